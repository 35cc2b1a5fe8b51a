package org.furkit.cli.promise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.furkit.cli.Run;
import org.furkit.cli.command.Commands;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.json.FurnaceJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program written against a release keeps working, and what users stored with one still opens,
 * whole. The folder {@code release-0.1.0} records that release. It must never change: a later
 * release gets a folder of its own.
 */
class ReleasePromisesTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");
  private static final Path STORED = RELEASE.resolve("stored");
  private static final String INDENT = "  ";

  @Test
  void everyPublicSignatureRemains() throws IOException, ClassNotFoundException {
    List<String> broken = new ArrayList<>();
    for (Map.Entry<String, List<String>> type : sections("api.txt").entrySet()) {
      broken.addAll(missing(type, Signatures.of(Class.forName(type.getKey()))));
    }
    assertEquals(List.of(), broken);
  }

  @ParameterizedTest
  @CsvSource({
    "furnace-core, org.furkit.core",
    "furnace-core, org.furkit.core.model",
    "furnace-convert-json, org.furkit.json",
    "furnace-convert-vgm, org.furkit.vgm"
  })
  void everyPackageIsStillExportedToAll(String module, String exported) throws IOException {
    Path declaration = Path.of("..", module, "src/main/java/module-info.java");
    assertTrue(Files.readString(declaration).contains("exports " + exported + ";"));
  }

  @Test
  void everyCommandAndOptionRemains() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Map.Entry<String, List<String>> command : sections("options.txt").entrySet()) {
      broken.addAll(missing(command, OptionFacts.of(Commands.named(command.getKey()))));
    }
    assertEquals(List.of(), broken);
  }

  /** Each line has a status and a command, in which {@code @} is a folder of stored files. */
  @Test
  void aScriptGetsTheSameStatuses(@TempDir Path root) throws IOException {
    for (Path file : storedFiles()) {
      Files.copy(file, root.resolve(file.getFileName()));
    }
    for (String line : Files.readAllLines(RELEASE.resolve("script.txt"))) {
      List<String> words = List.of(line.split(" "));
      Run run =
          Run.furkit(
              words.stream().skip(1).map(word -> word.replace("@", root.toString())).toArray());
      assertEquals(Integer.parseInt(words.get(0)), run.status(), line + "\n" + run.err());
    }
  }

  /** Saving it again shows that nothing was lost, which two readers that agree would not. */
  @ParameterizedTest
  @MethodSource("storedBinaries")
  void aStoredFileAndItsJsonOpenWhole(Path binary) throws IOException {
    ReadResult read = Furnace.read(binary);
    assertEquals(List.of(), read.warnings());
    assertEquals(read.file(), FurnaceJson.read(Files.readAllBytes(Path.of(binary + ".json"))));
    assertArrayEquals(inflated(Files.readAllBytes(binary)), inflated(Furnace.write(read.file())));
  }

  private static byte[] inflated(byte[] file) throws IOException {
    boolean compressed = file[0] == 0x78;
    return compressed
        ? new InflaterInputStream(new ByteArrayInputStream(file)).readAllBytes()
        : file;
  }

  private static Stream<Path> storedBinaries() throws IOException {
    return storedFiles().stream().filter(file -> !file.toString().endsWith(".json"));
  }

  private static List<Path> storedFiles() throws IOException {
    try (Stream<Path> files = Files.list(STORED)) {
      return files.sorted().toList();
    }
  }

  /** Reads a list in which each heading is followed by its indented facts. */
  private static Map<String, List<String>> sections(String name) throws IOException {
    Map<String, List<String>> sections = new LinkedHashMap<>();
    List<String> facts = new ArrayList<>();
    for (String line : Files.readAllLines(RELEASE.resolve(name))) {
      if (line.startsWith(INDENT)) {
        facts.add(line.strip());
      } else {
        facts = new ArrayList<>();
        sections.put(line, facts);
      }
    }
    assertFalse(sections.isEmpty());
    return sections;
  }

  private static List<String> missing(Map.Entry<String, List<String>> promised, Set<String> now) {
    return promised.getValue().stream()
        .filter(fact -> !now.contains(fact))
        .map(fact -> promised.getKey() + ": " + fact)
        .toList();
  }
}
