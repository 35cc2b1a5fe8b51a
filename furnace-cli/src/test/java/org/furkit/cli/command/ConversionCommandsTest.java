package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.Furnace;
import org.furkit.core.model.Sample;
import org.furkit.json.FurnaceJson;
import org.furkit.vgm.VgmReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** upgrade, to-json and from-json, mostly on the songs in samples/. */
class ConversionCommandsTest {
  private static final Path SAMPLES = Path.of("../samples");
  private static final Path OLD = SAMPLES.resolve("lantern-v27.fur");

  private Folder folder;

  @BeforeEach
  void createFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void upgradeWritesJsonToANameThatSaysSo() throws IOException {
    Run.furkit("upgrade", OLD, "-o", folder.root().resolve("new.fur.json")).expect(0);
    assertArrayEquals(Run.furkit("to-json", OLD, "-o", "-").output(), folder.bytes("new.fur.json"));
  }

  @Test
  void upgradeSaysInOneLineWhatItConverted() throws IOException {
    Run run = Run.furkit("upgrade", OLD, "-d", folder.root());
    run.expect(0, OLD + ": upgraded from format 27 to 232 (old-");
    assertEquals(1, run.err().lines().count());
    assertEquals(232, Furnace.read(folder.bytes("lantern-v27.fur")).originalVersion());
  }

  @Test
  void verboseUpgradeListsEachStep() throws IOException {
    Run run = Run.furkit("upgrade", OLD, "-o", "-", "--verbose").expect(0, "\n  old-patterns: ");
    assertEquals(1 + Furnace.read(OLD).steps().size(), run.err().lines().count());
  }

  @Test
  void upgradeLeavesTheVersionOfCurrentAndNewerFiles() {
    Run.withInput(Furnace.write(Songs.SONG), "upgrade", "-").expect(0, "already in format 232");
    byte[] newer = Furnace.write(Songs.SONG.toBuilder().formatVersion(250).build());
    assertArrayEquals(
        newer, Run.withInput(newer, "upgrade", "-").expect(0, "kept in format 250").output());
  }

  @Test
  void upgradeReplacesItsInputOnlyInPlace() throws IOException {
    Path song = folder.write("song.fur", Files.readAllBytes(OLD));
    Run.furkit("upgrade", song, "--force").expect(1, "--in-place");
    assertArrayEquals(Files.readAllBytes(OLD), folder.bytes("song.fur"));
    Run.furkit("upgrade", song, "--in-place").expect(0);
    assertArrayEquals(Furnace.upgrade(Files.readAllBytes(OLD)), folder.bytes("song.fur"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour.fur", "night-bus.fur", "lantern-v27.fur"})
  void sampleSurvivesJsonAndExportsCleanly(String name) throws IOException {
    Path sample = SAMPLES.resolve(name);
    Run.furkit("to-json", "--strict", sample, "-d", folder.root()).expect(0);
    Run.furkit("from-json", "--strict", folder.root()).expect(0);
    assertArrayEquals(Run.furkit("upgrade", sample, "-o", "-").output(), folder.bytes(name));
    byte[] vgm = Run.furkit("to-vgm", "--strict", sample, "-o", "-").expect(0).output();
    assertEquals(List.of(), VgmReport.of(vgm).problems());
    assertArrayEquals(vgm, Run.furkit("to-vgm", folder.path(name + ".json"), "-o", "-").output());
  }

  @Test
  void convertsInstrumentsAndWavetables() throws IOException {
    folder.write("in/a.FUI", Furnace.write(Songs.INSTRUMENT));
    folder.write("in/b.fuw", Furnace.write(Songs.WAVETABLE));
    Run.furkit("to-json", folder.path("in"), "-d", folder.path("json")).expect(0);
    Run.furkit("from-json", folder.path("json"), "-d", folder.path("out")).expect(0);
    assertEquals(List.of("a.FUI.json", "b.fuw.json"), new Folder(folder.path("json")).files());
    assertArrayEquals(folder.bytes("in/a.FUI"), folder.bytes("out/a.FUI"));
    assertArrayEquals(folder.bytes("in/b.fuw"), folder.bytes("out/b.fuw"));
  }

  @Test
  void fromJsonGivesPlainNameTheEndingOfItsKind() throws IOException {
    Run.furkit(
            "from-json",
            folder.write("a.json", FurnaceJson.write(Songs.SONG)),
            folder.write("b.json", FurnaceJson.write(Songs.INSTRUMENT)),
            folder.write("c.json", FurnaceJson.write(Songs.WAVETABLE)))
        .expect(0);
    assertEquals(List.of("a.fur", "a.json", "b.fui", "b.json", "c.fuw", "c.json"), folder.files());
  }

  @Test
  void badInputGetsOneMessageAndNoOutput() throws IOException {
    Path page = folder.write("page.fur", "<!DOCTYPE html><html>");
    Path typo =
        folder.write("typo.fur.json", "{\"furkit\": 1, \"kind\": \"module\",\n\"titel\": \"\"}");
    Run run =
        Run.furkit("to-vgm", "-q", page, typo)
            .expect(1, page + ": ", "web page", typo + ": line 2");
    assertEquals(2, run.err().lines().count());
    assertEquals(List.of("page.fur", "typo.fur.json"), folder.files());
  }

  @Test
  void sizeLimitAppliesOnceInflated() {
    Sample silence = Sample.ofPcm8("silence", 8000, new byte[2 << 20]);
    byte[] small = Furnace.write(Songs.SONG.toBuilder().samples(List.of(silence)).build());
    Run.withInput(small, "upgrade", "-", "--max-size", "1").expect(1, "limit", "--max-size");
    Run.withInput(small, "upgrade", "-", "--max-size", "3").expect(0);
  }
}
