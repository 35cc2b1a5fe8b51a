package org.furkit.cli.merge;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.furkit.cli.Songs;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.junit.jupiter.api.Test;

class AncestorsTest {
  private static FurnaceFile playing(String note) {
    return Songs.withRow(Songs.SONG, 1, 0, note);
  }

  @Test
  void aThirdAncestorAddsItsOwnWayToSettleAConflict() {
    List<FurnaceFile> base = List.of(Songs.SONG);
    List<FurnaceFile> two = Ancestors.merge(base, List.of(playing("C-1")), List.of(playing("D-1")));
    assertEquals(
        Set.of(playing("C-1"), playing("D-1"), playing("E-1")),
        Set.copyOf(Ancestors.merge(base, two, List.of(playing("E-1")))));
  }

  @Test
  void anUnknownAncestorLeavesTheBaseUnknown() {
    assertEquals(
        List.of(), Ancestors.merge(List.of(Songs.SONG), List.of(), List.of(playing("C-1"))));
  }

  @Test
  void aBundleHoldsItsFilesAndIsRefusedIfCutShort() {
    byte[] bundle = Ancestors.pack(List.of(new byte[] {1}, new byte[] {2, 3}));
    assertArrayEquals(new byte[][] {{1}, {2, 3}}, Ancestors.unpack(bundle).toArray());
    assertThrows(
        FurnaceException.class, () -> Ancestors.unpack(Arrays.copyOf(bundle, bundle.length - 1)));
  }
}
