package org.furkit.hardware.zsm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.engine.testing.RandomSong;
import org.furkit.hardware.HardwareExporter;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays the files of random songs, and holds each tick to the engine's writes. */
class ZsmProperties {
  private static final int VERA = 0;
  private static final int REPEATS = 2;

  private record Write(int chip, int register, int value) {}

  private record Tick(List<Write> writes, int length) {}

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theFileSoundsAsTheSongDoes(long seed) {
    Song song =
        seed % 3 == 0
            ? RandomSong.wild(seed, ChipType.VERA, ChipType.YM2151)
            : RandomSong.usual(seed, ChipType.VERA, ChipType.YM2151);
    HardwareOptions options = HardwareOptions.DEFAULT.withRate(seed % 2 == 0 ? 60 : 200);
    X16 x16 =
        new X16(
            HardwareExporter.export(song, HardwareFormat.ZSM, options, warning -> {})
                .bytes()
                .toArray());
    Player player =
        Player.of(song, PlayOptions.builder().timerRate(options.rate()).build(), warning -> {});
    int[] tones = new int[x16.tones.length];
    int[] fm = new int[x16.fm.length];
    int[] struck = new int[FmChannels.COUNT];

    List<Tick> ticks = withRepeats(player, x16.loops());
    for (int number = 0; number < ticks.size(); number++) {
      for (Write write : ticks.get(number).writes()) {
        if (write.chip() == VERA && write.register() < tones.length) {
          tones[write.register()] = write.value();
        } else if (write.chip() != VERA) {
          fm[write.register()] = write.value();
          if (FmChannels.strikes(write.register(), write.value())) {
            struck[write.value() % FmChannels.COUNT]++;
          }
        }
      }
      for (int left = ticks.get(number).length(); left > 0; left--) {
        x16.tick();
        assertEquals(X16.heard(tones), X16.heard(x16.tones), "tick " + number);
        for (int register = FmChannels.FIRST_OF_A_CHANNEL; register < fm.length; register++) {
          // In a repeat, the file knows better than a replay of the first pass.
          if (number < player.length() && struck[register % FmChannels.COUNT] > 0) {
            assertEquals(fm[register], x16.fm[register]);
          }
        }
      }
    }
  }

  /** The first pass, and then its loop again, each time after the writes that start a repeat. */
  private static List<Tick> withRepeats(Player player, boolean loops) {
    List<Tick> ticks = new ArrayList<>();
    while (player.next() && player.pass() == 0) {
      ticks.add(new Tick(copy(player.writes()), player.timerSteps()));
    }
    if (loops) {
      List<Tick> loop = List.copyOf(ticks.subList(player.loopTick().orElseThrow(), ticks.size()));
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        ticks.add(new Tick(copy(player.writes()), 0));
        ticks.addAll(loop);
      }
    }
    return ticks;
  }

  private static List<Write> copy(Writes writes) {
    List<Write> copy = new ArrayList<>();
    for (int i = writes.setupCount(); i < writes.size(); i++) {
      copy.add(new Write(writes.chip(i), writes.register(i), writes.value(i)));
    }
    return copy;
  }
}
