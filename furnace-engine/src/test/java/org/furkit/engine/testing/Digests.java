package org.furkit.engine.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Song;

/**
 * Holds what is made of seeded random songs to a file of digests, with a line for each chip and
 * pitch mode. They were taken while the corpus checks passed, so that any change in what a driver
 * writes is noticed. After a change that is meant, this renews them all:
 *
 * <pre>
 * mvn test -Dtest='Pinned*' -Dsurefire.failIfNoSpecifiedTests=false -Ddigests.renew
 * </pre>
 */
public final class Digests {
  /** From the folder of a module, in which its tests run. */
  private static final Path FILE = Path.of("src/test/resources/digests.txt");

  private static final int ROUNDS = 2;

  private Digests() {}

  /** Compares the digests of a chip's songs with the module's pinned ones, or renews those. */
  public static void check(ChipType type, Function<List<Song>, String> digest) throws IOException {
    List<String> lines = new ArrayList<>();
    for (PitchMode mode : PitchMode.values()) {
      lines.add(type + " " + mode + " " + digest.apply(songs(type, mode)));
    }
    List<String> all = new ArrayList<>(Files.readAllLines(FILE));
    List<String> pinned = all.stream().filter(line -> line.startsWith(type + " ")).toList();
    if (System.getProperty("digests.renew") == null) {
      assertEquals(pinned, lines);
      return;
    }
    int place = pinned.isEmpty() ? all.size() : all.indexOf(pinned.get(0));
    all.removeAll(pinned);
    all.addAll(place, lines);
    Files.writeString(FILE, String.join("\n", all) + "\n");
  }

  private static List<Song> songs(ChipType type, PitchMode mode) {
    long seed = (type + " " + mode).hashCode();
    List<Song> songs = new ArrayList<>();
    for (int i = 0; i < ROUNDS; i++) {
      songs.add(RandomSong.usual(seed++, type));
      songs.add(RandomSong.restarting(seed++, type));
    }
    songs.add(RandomSong.usual(seed++, type, type));
    songs.add(RandomSong.wild(seed, type));
    songs.replaceAll(
        song -> song.toBuilder().compatibility(song.compatibility().with(mode)).build());
    return songs;
  }
}
