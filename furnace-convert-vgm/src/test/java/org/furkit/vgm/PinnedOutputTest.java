package org.furkit.vgm;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Digests;
import org.furkit.vgm.testing.VgmChips;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the unoptimised export, as Furnace makes it, to its {@link Digests} in each PCM mode. */
class PinnedOutputTest {
  static List<ChipType> chips() {
    return VgmChips.CHIPS;
  }

  @ParameterizedTest
  @MethodSource("chips")
  void randomSongsExportAsTheyDid(ChipType type) throws IOException {
    Digests.check(type, PinnedOutputTest::digests);
  }

  /** Furnace's own export in each PCM mode, then the default and the smallest file. */
  private static String digests(List<Song> songs) {
    StringJoiner line = new StringJoiner(" ");
    for (PcmMode pcm : PcmMode.values()) {
      line.add(
          pcm + "=" + digest(songs, VgmOptions.builder().asFurnace(true).optimize(false).pcm(pcm)));
    }
    line.add("default=" + digest(songs, VgmOptions.builder()));
    line.add("smallest=" + digest(songs, VgmOptions.builder().smallest(true)));
    return line.toString();
  }

  private static String digest(List<Song> songs, VgmOptions.Builder options) {
    CRC32 digest = new CRC32();
    for (Song song : songs) {
      digest.update(VgmExporter.export(song, options.build(), warning -> {}));
    }
    return "%08x".formatted(digest.getValue());
  }
}
