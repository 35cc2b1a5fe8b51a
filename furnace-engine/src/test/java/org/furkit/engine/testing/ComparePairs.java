package org.furkit.engine.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.Furnace;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Song;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.Ensemble;
import org.furkit.engine.sequencer.Score;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.sequencer.TickClock;
import org.furkit.engine.sequencer.Voice;

/**
 * Checks {@code downgrade} on songs that exist in an old and a new revision, such as {@code
 * tune-v70.fur} and {@code tune-v236.fur}: both must strike the same notes at the same times.
 *
 * <p>Its arguments are a folder, and how many pairs must agree. Composers edit their songs between
 * revisions, so some pairs differ for good reason.
 */
public final class ComparePairs {
  private static final int SAMPLE_RATE = 44_100;

  private ComparePairs() {}

  /** Prints each pair that differs and a count, and fails if too few agree. */
  public static void main(String[] args) throws IOException {
    int same = 0;
    int pairs = 0;
    for (TreeMap<Integer, Path> revisions : revisionsBySong(Path.of(args[0])).values()) {
      Map.Entry<Integer, Path> old = revisions.floorEntry(FormatVersion.RELEASE);
      if (old != null) {
        for (Path newer : revisions.tailMap(FormatVersion.RELEASE, false).values()) {
          pairs++;
          same += agree(old.getValue(), newer) ? 1 : 0;
        }
      }
    }
    System.out.println(same + " of " + pairs + " pairs play the same notes at the same times");
    System.exit(same >= Integer.parseInt(args[1]) ? 0 : 1);
  }

  private static Map<String, TreeMap<Integer, Path>> revisionsBySong(Path folder)
      throws IOException {
    Map<String, TreeMap<Integer, Path>> songs = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String[] parts = file.getFileName().toString().split("-v(?=\\d+\\.fur$)|\\.fur$");
        if (parts.length == 2) {
          songs
              .computeIfAbsent(parts[0], name -> new TreeMap<>())
              .put(Integer.valueOf(parts[1]), file);
        }
      }
    }
    return songs;
  }

  private static boolean agree(Path old, Path newer) throws IOException {
    int first = Arrays.mismatch(new Listener(old).play(), new Listener(newer).play());
    if (first >= 0) {
      System.out.println(
          old.getFileName() + " and " + newer.getFileName() + " part at note " + first);
    }
    return first < 0;
  }

  /** Notes down what the first subsong strikes and stops, whatever its chips. */
  private static final class Listener implements Ensemble {
    private final Song song;
    private final List<String> notes = new ArrayList<>();
    private long time;

    Listener(Path file) throws IOException {
      song = Furnace.downgrade(Furnace.read(file).song()).file();
    }

    Object[] play() {
      TickClock clock = new TickClock(SAMPLE_RATE);
      Sequencer sequencer = new Sequencer(new Score(song, 0), clock, new Tuning(song), this);
      while (sequencer.tick() == Sequencer.Progress.PLAYING) {
        time += clock.tickSamples();
      }
      return notes.toArray();
    }

    @Override
    public List<Voice> reset() {
      return IntStream.range(0, song.channelCount()).mapToObj(this::voice).toList();
    }

    private Voice voice(int channel) {
      return new Voice() {
        @Override
        public void noteOn(int note) {
          notes.add(time + " " + channel + " " + note);
        }

        @Override
        public void noteOff() {
          notes.add(time + " " + channel + " off");
        }
      };
    }

    @Override
    public void tick() {}

    @Override
    public void beginSeek() {}

    @Override
    public void endSeek() {}
  }
}
