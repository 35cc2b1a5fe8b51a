package org.furkit.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.json.FurnaceJson;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No accident may lose a file or leave half of one. These are the real accidents, not mocks. */
@EnabledOnOs(OS.LINUX)
class FileSafetyIT {
  private static Installation furkit;

  /** A module of a megabyte that does not compress, as JSON in a development format. */
  private static byte[] large;

  private static byte[] downgraded;

  private Folder folder;
  private Program shell;

  @BeforeAll
  static void unpack(@TempDir Path parent) throws IOException {
    furkit = Installation.unpack(parent);
    furkit.in(parent).run(furkit.launcher(), "--version").expect(0);
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    Song song =
        Songs.SONG.toBuilder().samples(List.of(Sample.ofPcm8("noise", 8000, noise))).build();
    large = FurnaceJson.write(song.toBuilder().formatVersion(250).build());
    downgraded = FurnaceJson.write(song);
  }

  @BeforeEach
  void writeSong(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    folder.write("song.fur.json", large);
    shell = furkit.in(root);
  }

  private Run sh(String script) {
    return shell.run("sh", "-c", script);
  }

  private void assertUntouched() throws IOException {
    assertEquals(List.of("song.fur.json"), folder.files());
    assertArrayEquals(large, folder.bytes("song.fur.json"));
  }

  @Test
  void runningOutOfRoomKeepsTheOldFile() throws IOException {
    sh("ulimit -f 64; furkit downgrade --in-place song.fur.json")
        .expect(1, "song.fur.json: cannot write");
    assertUntouched();
  }

  @Test
  void fullDeviceIsReported() {
    sh("furkit from-json song.fur.json -o - >/dev/full").expect(1, "no space left on device");
  }

  @Test
  void readOnlyFolderIsReported() throws IOException {
    Files.setPosixFilePermissions(folder.root(), PosixFilePermissions.fromString("r-x------"));
    // Root ignores permissions unless it gives up that power.
    boolean root = Files.isWritable(folder.root());
    String asUser = root ? "setpriv --bounding-set=-dac_override " : "";
    assumeTrue(sh(asUser + "true").status() == 0, "root needs setpriv for this");
    sh(asUser + "furkit downgrade --in-place song.fur.json")
        .expect(1, "cannot write", "permission denied");
    assertUntouched();
  }

  @Test
  void closedPipeEndsTheRunQuietly() {
    Run run = sh("furkit to-json song.fur.json -o - | head -n 1");
    assertEquals("{\n", run.out() + run.err());
  }

  @ParameterizedTest(name = "forcibly: {0}")
  @ValueSource(booleans = {false, true})
  void killDuringInPlaceLeavesEachFileOldOrNew(boolean forcibly) throws Exception {

    List<Object> command = new ArrayList<>(List.of(furkit.launcher(), "downgrade", "--in-place"));
    for (int i = 0; i < 40; i++) {
      command.add(folder.write(i + ".fur.json", large));
    }
    Process process = shell.prepare(command.toArray()).start();
    // The first message tells that one file is done, and so that others are under way.
    assertNotEquals(-1, process.getErrorStream().read());
    if (forcibly) {
      process.toHandle().destroyForcibly();
    } else {
      process.toHandle().destroy();
    }
    process.waitFor();
    int whole = 0;
    for (String name : folder.files()) {
      if (forcibly && name.startsWith(".furkit-")) {
        continue;
      }
      byte[] content = folder.bytes(name);
      assertTrue(Arrays.equals(large, content) || Arrays.equals(downgraded, content), name);
      whole++;
    }
    assertEquals(41, whole);
  }

  @Test
  void namesOutsideAsciiWorkInTheCLocale() {
    String script = "n=$(printf 'h\\303\\244fen'); mkdir $n; mv song.fur.json $n/$n.fur.json; ";
    sh(script
            + "LC_ALL=C furkit to-vgm $n/$n.fur.json && LC_ALL=C furkit from-json $n && ls $n | wc -l; rm -r $n")
        .expect(0)
        .expectOutput("3\n");
  }

  @Test
  void bareJarInTheCLocaleNamesTheCause() {
    String script =
        "LC_ALL=C \"$JAVA_HOME/bin/java\" -jar \"$0\" info \"$(printf 'h\\303\\244fen')\"";
    shell.run("sh", "-c", script, furkit.jar()).expect(1, "LC_ALL=C.UTF-8");
  }
}
