package org.furkit.vgm;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    Digests.check(
        type,
        songs ->
            Stream.of(PcmMode.values())
                .map(pcm -> digest(songs, pcm))
                .collect(Collectors.joining(" ")));
  }

  private static String digest(List<Song> songs, PcmMode pcm) {
    VgmOptions options = VgmOptions.builder().asFurnace(true).optimize(false).pcm(pcm).build();
    CRC32 digest = new CRC32();
    for (Song song : songs) {
      digest.update(VgmExporter.export(song, options, warning -> {}));
    }
    return "%s=%08x".formatted(pcm, digest.getValue());
  }
}
