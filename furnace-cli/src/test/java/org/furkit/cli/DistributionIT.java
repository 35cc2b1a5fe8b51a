package org.furkit.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.furkit.cli.command.Commands;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the zip and the jar as a user would. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static Installation furkit;
  private Folder folder;
  private Program shell;

  @BeforeAll
  static void unpack(@TempDir Path parent) throws IOException {
    furkit = Installation.unpack(parent);
  }

  @BeforeEach
  void copySong(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    folder.write("song.fur", Files.readAllBytes(furkit.sample("night-bus.fur")));
    shell = furkit.in(root);
  }

  private Run sh(String script) {
    return shell.run("sh", "-ec", script);
  }

  /** The Java of the build, and any that FURKIT_TEST_JAVAS lists. */
  static Stream<String> javas() {
    String others = Objects.requireNonNullElse(System.getenv("FURKIT_TEST_JAVAS"), "");
    return Stream.concat(Stream.of(System.getProperty("java.home")), Stream.of(others.split(":")))
        .filter(home -> !home.isEmpty());
  }

  @ParameterizedTest
  @MethodSource("javas")
  void runsEveryCommand(String javaHome) throws IOException {
    shell = shell.with("JAVA_HOME", javaHome).with("SAMPLES", furkit.home() + "/samples");
    String script =
        """
        furkit upgrade -q song.fur -o new.fur
        furkit downgrade -q song.fur -o released.fur
        furkit to-json song.fur
        furkit from-json song.fur.json -o back.fur
        furkit to-vgm song.fur
        furkit to-nsf -q "$SAMPLES/kite.fur" -d machines
        furkit to-gbs -q "$SAMPLES/tide-pool.fur" -d machines
        furkit to-sid -q "$SAMPLES/low-tide.fur" -d machines
        furkit to-spc -q "$SAMPLES/glass-lake.fur" -d machines
        furkit to-zsm -q "$SAMPLES/switchyard.fur" -d machines
        furkit trace song.fur
        furkit chips
        furkit info -q song.fur song.vgm
        furkit diff song.fur back.fur
        furkit merge song.fur new.fur back.fur -o merged.fur
        furkit extract -q song.fur -d assets
        furkit extract -q "$SAMPLES/night-bus.fur" --as dmp -d patches 2>/dev/null
        furkit import -q patches -d imported
        furkit schema
        furkit git-text song.fur
        furkit completions zsh
        git init -q -b main && furkit git-setup 2>/dev/null
        """;
    for (Commands command : Commands.values()) {
      assertTrue(script.contains("furkit " + command.word()), command.word());
    }
    assertEquals("", sh(script).expect(0).err());
    assertArrayEquals(folder.bytes("new.fur"), folder.bytes("back.fur"));
    assertArrayEquals(folder.bytes("new.fur"), folder.bytes("merged.fur"));
    assertArrayEquals(
        Run.furkit("to-vgm", folder.path("song.fur"), "-o", "-").output(),
        folder.bytes("song.vgm"));
    sh("git add -N song.fur && git diff").expect(0).expectOutput("song.fur", "added");
  }

  @ParameterizedTest
  @MethodSource("javas")
  void batchHasItsOwnCollectorUnlessTheUserPicksOne(String javaHome) {
    shell = shell.with("JAVA_HOME", javaHome);
    String log = "FURKIT_OPTS='-Xlog:gc -XX:+AlwaysActAsServerClassMachine";
    sh("mkdir out; " + log + "' furkit to-vgm song.fur -d out").expect(0).expectOutput("Using G1");
    sh(log + "' furkit to-vgm . -d out").expect(0).expectOutput("Using Serial");
    sh(log + " -XX:+UseParallelGC' furkit to-vgm . -d out")
        .expect(0)
        .expectOutput("Using Parallel");
  }

  @Test
  void jarRunsByItself() {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertEquals(
        "furkit " + Installation.VERSION + "\n",
        shell.run(java, "-jar", furkit.jar(), "--version").out());
  }

  @Test
  void launcherWorksThroughLinks() throws IOException {
    Files.createSymbolicLink(folder.path("far"), furkit.launcher());
    Files.createSymbolicLink(folder.path("near"), Path.of("far"));
    sh("./near info song.fur").expect(0).expectOutput("Night Bus");
  }

  @Test
  void saysWhenJavaIsMissing() {
    shell.with("JAVA_HOME", "/nowhere").run(furkit.launcher()).expect(1, "Java not found");
  }

  @Test
  void outputDoesNotDependOnLocaleZoneOrCharset() {
    String script =
        "furkit to-json song.fur -o -; furkit to-vgm song.fur -o -; furkit info song.fur";
    byte[] usual = sh(script).expect(0).output();
    shell =
        shell.with(
            "FURKIT_OPTS",
            "-Duser.language=tr -Duser.language.format=ar -Duser.timezone=Asia/Tehran -Dfile.encoding=IBM037");
    assertArrayEquals(usual, sh(script).expect(0).output());
  }

  @ParameterizedTest
  @MethodSource("javas")
  void startsFromTheArchiveAndSurvivesDamagedOne(String javaHome) throws IOException {
    shell = shell.with("JAVA_HOME", javaHome);
    sh("furkit --version").expect(0);
    sh("FURKIT_OPTS=-Xlog:class+load furkit --version")
        .expectOutput("org.furkit.cli.Main source: shared objects file");
    for (Path archive : furkit.archives()) {
      Files.delete(archive);
      Files.writeString(archive, "damaged");
      Files.setLastModifiedTime(archive, Files.getLastModifiedTime(furkit.jar()));
    }
    Run damaged = sh("furkit --version").expect(0);
    assertEquals("furkit " + Installation.VERSION + "\n", damaged.out() + damaged.err());
    sh("touch '" + furkit.jar() + "'; FURKIT_OPTS=-Xlog:class+load furkit --version")
        .expectOutput("org.furkit.cli.Main source: shared objects file");
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() {
    String script =
        """
        source "$0"
        try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _furkit; echo "${COMPREPLY[*]}"; }
        try furkit to-; try furkit to-vgm --no-l; try furkit to-vgm --pcm w
        """;
    assertEquals(
        "to-json to-vgm to-nsf to-gbs to-sid to-spc to-zsm\n--no-loop\nwrites\n",
        shell.run("bash", "-c", script, furkit.home().resolve("completions/furkit.bash")).out());
  }

  @Test
  void zshAcceptsItsCompletions() {
    assumeTrue(Program.exists("zsh"), "needs zsh");
    String script = "_arguments() { print -l -- $@ }; words=(furkit to-vgm); CURRENT=3; source $1";
    shell
        .run("zsh", "-fc", script, "zsh", furkit.home().resolve("completions/_furkit"))
        .expect(0)
        .expectOutput("--no-loop[play the song once]", ":(auto streams writes)");
  }
}
