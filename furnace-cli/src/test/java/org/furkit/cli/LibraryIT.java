package org.furkit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furkit.vgm.VgmReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the library jars as another project would, on the module path. */
class LibraryIT {
  /** The jars of the libraries, and of what they need. */
  private static final List<Path> JARS =
      Stream.of(
              "org.furkit.core.Furnace",
              "org.furkit.engine.Player",
              "org.furkit.hardware.HardwareOptions",
              "org.furkit.importer.FurnaceImport",
              "org.furkit.json.FurnaceJson",
              "org.furkit.vgm.VgmExporter",
              "com.fasterxml.jackson.core.JsonFactory",
              "com.github.difflib.DiffUtils",
              "org.jspecify.annotations.Nullable")
          .map(LibraryIT::jarOf)
          .toList();

  private static Path jarOf(String className) {
    try {
      return Path.of(
          Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ReflectiveOperationException | URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.furkit.core, org.furkit.core org.furkit.core.model",
    "org.furkit.engine, org.furkit.engine",
    "org.furkit.hardware, org.furkit.hardware",
    "org.furkit.importer, org.furkit.importer",
    "org.furkit.json, org.furkit.json",
    "org.furkit.vgm, org.furkit.vgm"
  })
  void exportsOnlyTheApi(String module, String packages) {
    ModuleReference found = ModuleFinder.of(JARS.toArray(Path[]::new)).find(module).orElseThrow();
    assertEquals(
        Set.of(packages.split(" ")),
        found.descriptor().exports().stream()
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet()));
  }

  @Test
  void readmeExampleCompilesAndRuns(@TempDir Path root) throws IOException {
    String readme = Files.readString(Path.of("../README.md"));
    int start = readme.indexOf("```java\n") + "```java\n".length();
    Folder folder = new Folder(root);
    folder.write("Example.java", readme.substring(start, readme.indexOf("```", start)));
    folder.write("samples/harbour.fur", Files.readAllBytes(Path.of("../samples/harbour.fur")));
    String modulePath =
        JARS.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Program.in(root)
        .run(
            java,
            "-p",
            modulePath,
            "--add-modules",
            "org.furkit.json,org.furkit.vgm",
            "Example.java")
        .expect(0)
        .expectOutput("Harbour");
    assertEquals(List.of(), VgmReport.of(folder.bytes("harbour.vgm")).problems());
    assertEquals(
        Run.furkit("to-json", folder.path("samples/harbour.fur"), "-o", "-").out(),
        folder.text("harbour.fur.json"));
  }
}
