package org.furkit.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.furkit.core.Furnace;
import org.furkit.core.model.Song;
import org.furkit.core.testing.Dice;
import org.furkit.json.MergeTrial.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Rearranges a song on one side and edits it on the other; see {@link MergeTrial}. */
class RearrangementProperties {
  private static final String SONGS = "furkit.songs";
  private static final int TRIALS_A_SONG = 4;

  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
  private final List<String> wrong = new ArrayList<>();

  @Test
  void oneRearrangementIsNeverWrongAndNearlyAlwaysClean() {
    runSketches(1, 250);
    assertNoneWrong(90);
  }

  @Test
  void severalRearrangementsAreNeverWrong() {
    runSketches(3, 150);
    assertNoneWrong(80);
  }

  /** Runs on real modules, given {@code -Dfurkit.songs=FOLDER}. */
  @Test
  @EnabledIfSystemProperty(named = SONGS, matches = ".+")
  void soIsOneRearrangementOfARealSong() throws IOException {
    try (Stream<Path> folder = Files.list(Path.of(System.getProperty(SONGS)))) {
      int seed = 0;
      for (Path path : folder.sorted().toList()) {
        Song song = (Song) Furnace.read(path).file();
        for (int trial = 0; trial < TRIALS_A_SONG; trial++) {
          run(path.getFileName().toString(), MergeTrial.of(song, 1, dice(seed++, 1)));
        }
      }
    }
    System.out.println(counts);
    assertNoneWrong(90);
  }

  private void runSketches(int rearrangements, int trials) {
    for (int seed = 0; seed < trials; seed++) {
      Dice dice = dice(seed, rearrangements);
      run("seed " + seed, MergeTrial.of(Sketch.song(dice), rearrangements, dice));
    }
  }

  private void run(String name, MergeTrial trial) {
    Outcome outcome = trial.run();
    counts.merge(outcome, 1, Integer::sum);
    if (outcome == Outcome.WRONG) {
      wrong.add(name + ": " + trial.steps());
    }
  }

  private void assertNoneWrong(int percentClean) {
    assertEquals(List.of(), wrong);
    int all = counts.values().stream().mapToInt(Integer::intValue).sum();
    assertTrue(100 * counts.getOrDefault(Outcome.CLEAN, 0) >= percentClean * all, counts::toString);
  }

  /** Seeds that follow each other would start with much the same throws. */
  private static Dice dice(int seed, int rearrangements) {
    return new Dice(seed * 7919L + rearrangements);
  }
}
