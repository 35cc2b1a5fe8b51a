package org.furkit.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the zip of {@code -Pbundle} where no other Java can be used. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "furkit.bundle", matches = ".+")
class BundleIT {
  private static Installation furkit;
  private static Program shell;

  @BeforeAll
  static void unpack(@TempDir Path root) throws IOException {
    assumeTrue(Program.exists("unzip"), "needs unzip, which keeps the files' modes");
    Program.in(root).run("unzip", "-q", System.getProperty("furkit.bundle")).expect(0);
    furkit = new Installation(root.resolve("furkit-" + Installation.VERSION));
    shell = furkit.in(root).with("JAVA_HOME", "/nowhere");
  }

  @Test
  void convertsWithItsOwnJava() {
    Path song = furkit.sample("night-bus.fur");
    assertArrayEquals(
        Run.furkit("to-vgm", song, "-o", "-").output(),
        shell.run(furkit.launcher(), "to-vgm", song, "-o", "-").expect(0).output());
  }

  @Test
  void startsFromAnArchive() throws IOException {
    shell
        .with("FURKIT_OPTS", "-Xlog:class+load")
        .run(furkit.launcher(), "--version")
        .expectOutput("org.furkit.cli.Main source: shared objects file");
    assertEquals(1, furkit.archives().size());
  }

  @Test
  void startsOtherPrograms() {
    assumeTrue(Program.exists("git"), "needs git");
    shell.run("sh", "-ec", "git init -q songs; cd songs; furkit git-setup").expect(0);
    assertTrue(Files.exists(shell.folder().resolve("songs/.gitattributes")));
  }

  @Test
  void hasTheModulesThatImportNeeds() {
    String script =
        """
        furkit extract -q "$0" -d assets
        furkit import -q -d back assets/*/samples/*.wav
        """;
    shell.run("sh", "-ec", script, furkit.sample("night-bus.fur")).expect(0);
  }
}
