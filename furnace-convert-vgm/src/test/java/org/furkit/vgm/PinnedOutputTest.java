package org.furkit.vgm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.RandomSong;
import org.furkit.vgm.testing.VgmChips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the unoptimised export of seeded random songs to digests that were taken while the corpus
 * checks passed, so that any change in what a driver writes is noticed. After a change that is
 * meant, this renews them:
 *
 * <pre>
 * mvn test -pl furnace-convert-vgm -am -Dtest=PinnedOutputTest -Dsurefire.failIfNoSpecifiedTests=false \
 *     -Ddigests.renew=$PWD/furnace-convert-vgm/src/test/resources/org/furkit/vgm/digests.txt
 * </pre>
 */
class PinnedOutputTest {
  private static final int ROUNDS = 2;
  private static final List<String> PINNED = new ArrayList<>();

  static List<ChipType> chips() {
    return VgmChips.CHIPS;
  }

  @BeforeAll
  static void readOrRenew() throws IOException {
    String renewed = System.getProperty("digests.renew");
    if (renewed != null) {
      chips().forEach(type -> PINNED.addAll(digests(type)));
      Files.write(Path.of(renewed), PINNED);
      return;
    }
    try (InputStream in = PinnedOutputTest.class.getResourceAsStream("digests.txt")) {
      byte[] text = Objects.requireNonNull(in).readAllBytes();
      PINNED.addAll(new String(text, StandardCharsets.UTF_8).lines().toList());
    }
  }

  @ParameterizedTest
  @MethodSource("chips")
  void randomSongsExportAsTheyDid(ChipType type) {
    List<String> pinned = PINNED.stream().filter(line -> line.startsWith(type + " ")).toList();
    assertEquals(pinned, digests(type));
  }

  /** A line for each pitch mode, with a digest for each PCM mode. */
  private static List<String> digests(ChipType type) {
    List<String> lines = new ArrayList<>();
    for (PitchMode pitchMode : PitchMode.values()) {
      List<Song> songs = songs(type, pitchMode);
      StringBuilder line = new StringBuilder(type + " " + pitchMode);
      for (PcmMode pcm : PcmMode.values()) {
        line.append(" %s=%08x".formatted(pcm, digest(songs, pcm)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<Song> songs(ChipType type, PitchMode pitchMode) {
    long seed = (type + " " + pitchMode).hashCode();
    List<Song> songs = new ArrayList<>();
    for (int i = 0; i < ROUNDS; i++) {
      songs.add(RandomSong.usual(seed++, type));
      songs.add(RandomSong.restarting(seed++, type));
    }
    songs.add(RandomSong.usual(seed++, type, type));
    songs.add(RandomSong.wild(seed, type));
    songs.replaceAll(
        song -> song.toBuilder().compatibility(song.compatibility().with(pitchMode)).build());
    return songs;
  }

  private static long digest(List<Song> songs, PcmMode pcm) {
    VgmOptions options = VgmOptions.builder().asFurnace(true).optimize(false).pcm(pcm).build();
    CRC32 digest = new CRC32();
    for (Song song : songs) {
      digest.update(VgmExporter.export(song, options, warning -> {}));
    }
    return digest.getValue();
  }
}
