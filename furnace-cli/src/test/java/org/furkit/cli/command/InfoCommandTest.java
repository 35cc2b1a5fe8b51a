package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Song;
import org.furkit.json.FurnaceJson;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoCommandTest {
  private static Run info(FurnaceFile file, String option) {
    return Run.withInput(FurnaceJson.write(file), "info", option, "-").expect(0);
  }

  private static byte[] vgm(boolean gzip) {
    return VgmExporter.export(
        Songs.SONG, VgmOptions.builder().gzip(gzip).loop(false).build(), warning -> {});
  }

  @Test
  void describesModule() {
    assertEquals(
        """
        standard input
          Title       Harbour
          Format      module, version 232 (Furnace 0.6.8.3)
          Chips       1  TI SN76489, 4 channels
          Subsongs    0  1 order, length 0:01.60, loops to 0:00.00
          Assets      0 instruments, 0 wavetables, 0 samples
          VGM         yes
        """,
        info(Songs.SONG, "--").out());
  }

  @Test
  void describesModuleToScripts() {
    assertEquals(
        """
        {"file":"standard input","kind":"module","formatVersion":232,"furnaceVersion":"0.6.8.3",\
        "title":"Harbour","author":"","album":"","system":"",\
        "chips":[{"number":1,"type":"sn76489","name":"TI SN76489","channels":4,\
        "clock":3579545,"flags":{},"vgm":true}],\
        "subsongs":[{"number":0,"name":"","orders":1,"length":1.600,"loopStart":0.000}],\
        "instruments":0,"wavetables":0,"samples":0,"sampleBytes":0,"vgm":"all"}
        """,
        // HardwareCommandsTest looks at these.
        info(Songs.SONG, "--json")
            .out()
            .replaceAll(",\"(nsf|gbs|sid|spc|zsm)\":(false|\"none\")", ""));
  }

  @Test
  void saysWhichChipsVgmCannotHold() {
    Song some = Songs.on(ChipType.SMS, ChipType.AMIGA);
    info(some, "--").expectOutput("in part, without chip 2 (Amiga)");
    info(some, "--json").expectOutput("\"vgm\":false", "\"vgm\":\"some\"");
    info(Songs.on(ChipType.SMS, ChipType.AMIGA, ChipType.PET, ChipType.AMIGA), "--")
        .expectOutput("without chips 2, 4 (Amiga) and chip 3 (Commodore PET)");
    info(Songs.on(ChipType.AMIGA), "--").expectOutput("VGM         no");
  }

  @Test
  void namesTheFlagsThatAreNotAtTheirDefaults() {
    Chip chip =
        Chip.of(ChipType.SMS)
            .withFlag("clockSel", 1)
            .withFlag("chipType", 0)
            .withFlag("noPhaseReset", true)
            .withFlag("mystery", 7);
    Song song = Song.builder(List.of(chip)).build();

    info(song, "--")
        .expectOutput(
            """
              Chips       1  TI SN76489, 4 channels
                               clock PAL
                               unknown flag mystery=7
                               noise runs on when its period changes: true
              Subsongs\
            """);
    info(song, "--json")
        .expectOutput(
            "\"clock\":3546895,\"flags\":{\"chipType\":\"Sega VDP\",\"clockSel\":\"PAL\"");
  }

  @Test
  void saysWhenSongStops() {
    Song stopping = Songs.withRow(Songs.SONG, 1, 7, "... .. .. FF00");
    info(stopping, "--").expectOutput("no loop");
    info(stopping, "--json").expectOutput("\"loopStart\":null");
  }

  @Test
  void describesInstrumentsAndWavetables() {
    info(Songs.INSTRUMENT, "--").expectOutput("pluck", "instrument, version 232", "game-boy");
    info(Songs.INSTRUMENT, "--json").expectOutput("\"kind\":\"instrument\"", "\"name\":\"pluck\"");
    info(Songs.WAVETABLE, "--").expectOutput("4 steps from 0 to 15");
    info(Songs.WAVETABLE, "--json").expectOutput("\"length\":4,\"max\":15");
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    Song song = Songs.SONG.toBuilder().title("a\033[2J" + (char) 0x9B + "\177").build();
    info(song, "--").expectOutput("a\\x1B[2J\\u009B\\x7F");
    info(song, "--json").expectOutput("a\\u001B[2J\\u009B\\u007F");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void describesVgm(boolean gzip) {
    Run text = Run.withInput(vgm(gzip), "info", "-").expect(0);
    text.expectOutput("Harbour", "VGM 1.71", "SN76489 at 3579545 Hz", "70560 samples", "peak", "█");
    assertEquals(gzip, text.out().contains("compressed"));
    Run.withInput(vgm(gzip), "info", "--json", "-")
        .expect(0)
        .expectOutput("\"title\":\"Harbour\"", "\"lengthSamples\":70560", "\"problems\":[]");
  }

  @Test
  void onlyWarnsOfALengthThatIsOneSampleOut() {
    byte[] vgm = vgm(false);
    int totalSamples = 0x18;
    vgm[totalSamples]++;
    Run.withInput(vgm, "info", "-").expect(0, "warning: the header gives a length");
  }

  @Test
  void describesFaultyVgmAndFails() {
    byte[] vgm = vgm(false);
    int totalSamples = 0x18;
    vgm[totalSamples] += 2;
    Run.withInput(vgm, "info", "-")
        .expect(1, "standard input: the header gives a length")
        .expectOutput("SN76489");
  }
}
