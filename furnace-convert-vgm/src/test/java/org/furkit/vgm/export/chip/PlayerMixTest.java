package org.furkit.vgm.export.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recordings;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayerMixTest {
  /** A halving is 32 steps, and the header's lowest value stands for two of them. */
  @ParameterizedTest
  @CsvSource({
    "VBOY, -63",
    "YM2151, -32",
    "YM2608, -32",
    "OPL4, 0",
    "GB, 0",
    "NES, 0",
    "YM2612 SMS, 0"
  })
  void theFilesVolumeUndoesThePlayersDoublings(String chips, int steps) {
    assertEquals(steps, log(chips, VgmOptions.builder()).volume());
    assertEquals(0, log(chips, VgmOptions.builder().asFurnace(true)).volume());
  }

  @Test
  void twoChipsOfAKindAreListedTwiceAsLoud() {
    assertEquals(
        List.of(512, 512, 256), volumes(log("AY8910 AY8910 YM2151", VgmOptions.builder())));
    assertEquals(List.of(512), volumes(log("T6W28", VgmOptions.builder())));
  }

  @Test
  void theOpl4sFmHasAVolumeToo() {
    List<ChipVolume> listed = log("OPL4", VgmOptions.builder()).chipVolumes();
    assertEquals(List.of(false, true), listed.stream().map(ChipVolume::paired).toList());
  }

  /** An SN76489 is to be four times as loud as usual, and the player's doublings do just that. */
  @Test
  void withoutChipVolumesTheFilesVolumeCarriesTheGain() {
    assertEquals(0, log("SMS", VgmOptions.builder().version(VgmVersion.V1_61)).volume());
    assertEquals(-13, log("GB", VgmOptions.builder().version(VgmVersion.V1_61)).volume());
  }

  private static List<Integer> volumes(VgmLog log) {
    return log.chipVolumes().stream().map(ChipVolume::volume).toList();
  }

  private static VgmLog log(String chips, VgmOptions.Builder options) {
    List<Chip> list = Stream.of(chips.split(" ")).map(ChipType::valueOf).map(Chip::of).toList();
    return Recordings.of(Song.builder(list).build(), options.build()).log();
  }
}
