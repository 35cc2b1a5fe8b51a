package org.furkit.engine.mute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.Player;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChannelFilterTest {
  /** A note on the Virtual Boy loads the waves of the other channels too. */
  static List<ChipType> chips() {
    return Kit.CHIPS.stream()
        .filter(type -> type.channelCount() > 1 && type != ChipType.VBOY)
        .toList();
  }

  /** Were a map to give one of a channel's registers to others, muting those would spoil it. */
  @ParameterizedTest
  @MethodSource("chips")
  void aChannelByItselfKeepsAllThatItsNotesWrite(ChipType type) {
    for (int channel = 0; channel < type.channelCount(); channel++) {
      Song song =
          Tune.on(type)
              .sample(Kit.sample(100))
              .rows(channel, "", "", "C-4", "... .. 03", "E-5", "OFF")
              .song();
      int heard = channel;
      Set<Integer> others =
          IntStream.range(0, type.channelCount())
              .filter(other -> other != heard)
              .boxed()
              .collect(Collectors.toSet());
      List<String> needed = writes(song, Set.of());
      needed.removeAll(writes(Tune.on(type).sample(Kit.sample(100)).song(), Set.of()));
      needed.removeAll(writes(song, others));
      assertEquals(List.of(), needed, type.channelName(channel));
    }
  }

  @Test
  void mutedChannelsAreNotEvenReset() {
    List<String> writes =
        writes(Tune.on(ChipType.SMS).rows(1, "C-4").rows(2, "E-4").song(), Set.of(0, 2, 3));
    assertFalse(writes.isEmpty());
    assertTrue(
        writes.stream().allMatch(write -> write.matches(".*=([ab].|[0-3]?.)")), writes::toString);
  }

  @Test
  void aChipWithNoChannelLeftIsNotWritten() {
    assertEquals(List.of(), writes(Tune.on(ChipType.GB).rows(0, "C-4").song(), Set.of(0, 1, 2, 3)));
  }

  private static List<String> writes(Song song, Set<Integer> muted) {
    Player player =
        Player.of(song, PlayOptions.builder().mutedChannels(muted).build(), warning -> {});
    List<String> writes = new ArrayList<>();
    while (player.next() && player.pass() == 0) {
      for (int i = 0; i < player.writes().size(); i++) {
        writes.add(
            "%d:%x=%x"
                .formatted(player.tick(), player.writes().register(i), player.writes().value(i)));
      }
    }
    return writes;
  }
}
