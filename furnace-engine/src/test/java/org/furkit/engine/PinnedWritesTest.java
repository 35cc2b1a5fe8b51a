package org.furkit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.RandomSong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the chips that VGM lacks to digests of two passes through random songs, in every pitch
 * mode. They were taken while such songs gave Furnace's own writes. After a change that is meant,
 * copy the new digest from the failure.
 */
class PinnedWritesTest {
  private static final int ROUNDS = 3;

  @ParameterizedTest
  @CsvSource({
    "C64_6581, 45f464bf",
    "C64_8580, 2dbed315",
    "C64_PCM, a59fcb02",
    "SNES, 395c700b",
    "VRC6, 4cb081aa",
    "MMC5, dc357795",
    "N163, 40bb3108",
    "VERA, d5f75d6e"
  })
  void randomSongsPlayAsTheyDid(ChipType type, String pinned) {
    CRC32 digest = new CRC32();
    long seed = type.key().hashCode();
    for (PitchMode mode : PitchMode.values()) {
      for (int round = 0; round < ROUNDS; round++) {
        for (Song song :
            List.of(
                RandomSong.usual(seed++, type),
                RandomSong.restarting(seed++, type),
                RandomSong.wild(seed++, type))) {
          Song inMode = song.toBuilder().compatibility(song.compatibility().with(mode)).build();
          digest.update(transcript(inMode).getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    assertEquals(pinned, Long.toHexString(digest.getValue()));
  }

  private static String transcript(Song song) {
    StringBuilder text = new StringBuilder();
    Player player = Player.of(song, PlayOptions.DEFAULT, text::append);
    for (MemoryImage memory : player.chips().get(0).memories()) {
      text.append(Arrays.hashCode(memory.data().toArray()));
    }
    while (player.next() && player.pass() < 2) {
      Writes writes = player.writes();
      for (int i = 0; i < writes.size(); i++) {
        text.append(' ').append(writes.register(i)).append('=').append(writes.value(i));
      }
      for (SampleFeed feed : player.feeds()) {
        text.append(List.of(feed.started(), feed.sample(), feed.offset(), feed.rate()));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
