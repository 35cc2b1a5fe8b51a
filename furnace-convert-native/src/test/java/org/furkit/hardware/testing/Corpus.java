package org.furkit.hardware.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furkit.core.Furnace;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareFormat;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** Replays every module in the folders that {@code -Dfurkit.songs=DIR,DIR} names. */
public final class Corpus {
  /** Tests that use this class run only if the property is set. */
  public static final String PROPERTY = "furkit.songs";

  private Corpus() {}

  /** Returns a test for each module. One for which the format has no chip is skipped. */
  public static Stream<DynamicTest> replays(
      HardwareFormat format, Function<Exported, Machine> load) {
    return Stream.of(System.getProperty(PROPERTY).split(","))
        .flatMap(folder -> modules(Path.of(folder)).stream())
        .map(
            path ->
                DynamicTest.dynamicTest(
                    path.getFileName().toString(),
                    () -> {
                      Song song = Furnace.read(Files.readAllBytes(path)).song();
                      Assumptions.assumeFalse(format.exportableChips(song).isEmpty());
                      Exported exported = Exported.of(song, format);
                      exported.replayOn(load.apply(exported));
                    }));
  }

  private static List<Path> modules(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(path -> path.toString().endsWith(".fur")).sorted().toList();
    } catch (IOException e) {
      throw new AssertionError("cannot list " + folder, e);
    }
  }
}
