package org.furkit.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Digests;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Write;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds all that the drivers say in two passes through a song to its {@link Digests}. */
class PinnedWritesTest {
  static List<ChipType> chips() {
    return Kit.CHIPS;
  }

  @ParameterizedTest
  @MethodSource("chips")
  void randomSongsPlayAsTheyDid(ChipType type) throws IOException {
    Digests.check(type, songs -> new Listener(songs).toString());
  }

  /** Keeps a hash each of the chips' side, the channels' side, and the writes that are rendered. */
  private static final class Listener {
    private int chips;
    private int channels;
    private int rendered;

    Listener(List<Song> songs) {
      for (Song song : songs) {
        Player player = Player.of(song, PlayOptions.DEFAULT, warning -> {});
        player.chips().forEach(chip -> chip.memories().forEach(this::hear));
        while (player.next() && player.pass() < 2) {
          hearTick(player);
        }
        if (!player.feeds().isEmpty()) {
          for (Write write : Take.rendered(song, player.loopTick().isPresent() ? 20 : 0).writes()) {
            rendered = mix(rendered, write.time(), write.register(), write.value());
          }
        }
      }
    }

    private void hearTick(Player player) {
      Writes writes = player.writes();
      for (int i = 0; i < writes.size(); i++) {
        hear(writes.chip(i), writes.register(i), writes.value(i), rounded(writes.delay(i)));
      }
      for (SampleFeed feed : player.feeds()) {
        hear(
            feed.started() ? 1 : 0,
            feed.sample(),
            feed.offset(),
            feed.rate(),
            feed.reversed() ? 1 : 0,
            rounded(feed.volume()));
      }
      hear(player.timerSteps());
      for (int channel = 0; channel < player.song().channelCount(); channel++) {
        ChannelState state = player.channel(channel);
        channels =
            mix(channels, state.key().name().hashCode(), rounded(state.pitch()), state.volume());
      }
    }

    private void hear(MemoryImage memory) {
      hear(memory.address(), Arrays.hashCode(memory.data().toArray()));
    }

    private void hear(int... facts) {
      chips = mix(chips, facts);
    }

    private static int mix(int hash, int... facts) {
      return hash * 1_000_003 + Arrays.hashCode(facts);
    }

    private static int rounded(double value) {
      return (int) Math.round(value * 100_000);
    }

    @Override
    public String toString() {
      return "chips=%08x channels=%08x rendered=%08x".formatted(chips, channels, rendered);
    }
  }
}
