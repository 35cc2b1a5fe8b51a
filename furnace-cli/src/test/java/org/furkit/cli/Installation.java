package org.furkit.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip that the build made, unpacked outside the checkout. */
record Installation(Path home) {
  static final String VERSION = System.getProperty("furkit.version");

  static Installation unpack(Path parent) throws IOException {
    Folder folder = new Folder(parent.resolve("my tools"));
    try (ZipFile zip = new ZipFile("target/furkit-" + VERSION + ".zip")) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          folder.write(entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    Installation installation = new Installation(folder.path("furkit-" + VERSION));
    assertTrue(installation.launcher().toFile().setExecutable(true));
    return installation;
  }

  Path launcher() {
    return home.resolve("bin/furkit");
  }

  Path jar() {
    return home.resolve("lib/furkit.jar");
  }

  Path sample(String name) {
    return home.resolve("samples").resolve(name);
  }

  /**
   * Returns a way to run programs in {@code folder}, with this furkit and the Java of the build.
   */
  Program in(Path folder) {
    return Program.in(folder)
        .with("JAVA_HOME", System.getProperty("java.home"))
        .with("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"))
        .with("XDG_CACHE_HOME", home.resolveSibling("cache").toString());
  }

  /** Returns the class-data archives that the launcher has made. */
  List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.walk(home.getParent())) {
      return files
          .filter(file -> file.endsWith("furkit.jsa") || file.endsWith("furkit.aot"))
          .toList();
    }
  }
}
