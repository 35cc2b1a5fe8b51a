package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.cli.Songs;
import org.furkit.core.Furnace;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareExporter;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands for real machines share, tried with to-nsf and to-sid. */
class HardwareCommandsTest {
  private static final Path KITE = Path.of("../samples/kite.fur");
  private static final Path LOW_TIDE = Path.of("../samples/low-tide.fur");

  private Folder folder;

  @BeforeEach
  void openFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  private static byte[] library(Path file, HardwareFormat format, HardwareOptions options)
      throws IOException {
    Song song = Furnace.read(Files.readAllBytes(file)).song();
    return HardwareExporter.export(song, format, options, any -> {}).bytes().toArray();
  }

  private Path songOn(ChipType... chips) throws IOException {
    return folder.write("song.fur", Furnace.write(Songs.on(chips)));
  }

  @Test
  void theSamplesExportCleanlyWithAReport() throws IOException {
    Run.furkit("to-sid", LOW_TIDE, "-d", folder.root(), "--strict").expect(0);
    Run.furkit("to-nsf", KITE, "-d", folder.root(), "--strict", "--report")
        .expect(0)
        .expectOutput(
            "Size        " + folder.bytes("kite.nsf").length + " bytes",
            "Free  ",
            "DPCM samples: 448 bytes",
            " of 26845 cycles (");

    assertEquals(List.of("kite.nsf", "low-tide.sid"), folder.files());
  }

  @Test
  void theOptionsReachTheLibrary() throws IOException {
    HardwareOptions options =
        HardwareOptions.DEFAULT.withSubsong(0).withLoop(false).withChannels(Set.of(0, 2, 3, 4));

    assertArrayEquals(
        library(KITE, HardwareFormat.NSF, options),
        Run.furkit("to-nsf", KITE, "-o", "-", "--subsong", 0, "--no-loop", "--channels", "1,3-5")
            .output());
    assertArrayEquals(
        library(KITE, HardwareFormat.NSF, HardwareOptions.DEFAULT),
        Run.furkit("to-nsf", KITE, "-o", "-", "--subsong", "all").output());
  }

  @Test
  void aProgramIsAskedForByItsNameOrByAFlag() throws IOException {
    Run.furkit("to-sid", LOW_TIDE, "-o", folder.path("a.PRG")).expect(0);
    Run.furkit("to-sid", LOW_TIDE, "--prg", "--subsong", "all", "-d", folder.root()).expect(0);

    byte[] program = library(LOW_TIDE, HardwareFormat.PRG, HardwareOptions.DEFAULT);
    assertArrayEquals(program, folder.bytes("a.PRG"));
    assertArrayEquals(program, folder.bytes("low-tide-0.prg"));
    Run.furkit("to-sid", LOW_TIDE, "--prg", "-o", folder.path("b.sid")).expect(2, "in .prg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          to-nsf | --subsong  | 2   | 1 | kite.fur: there is no subsong 2; the last is 1
          to-nsf | --channels | 8-9 | 1 | kite.fur: there is no channel 9; the song has 8
          to-nsf | --channels | 3-1 | 2 | a range from low to high
          to-sid | --subsong  | 0   | 1 | SID cannot hold NES (Ricoh 2A03) or Konami VRC6
          """)
  void whatCannotBeDoneIsSaidAndWritesNothing(
      String command, String option, String value, int status, String message) throws IOException {
    Run.furkit(command, KITE, "-d", folder.root(), option, value).expect(status, message);

    assertEquals(List.of(), folder.files());
  }

  @Test
  void channelsPickAmongChipsThatShareASocket() throws IOException {
    Path song = songOn(ChipType.NES, ChipType.NES, ChipType.SMS);

    Run.furkit("to-nsf", song, "-o", "-")
        .expect(
            0,
            "chip 2 (NES (Ricoh 2A03)) is left out: NSF has no room for another",
            "chip 3 (TI SN76489) is left out: NSF cannot hold it");
    Run.furkit("to-nsf", song, "-o", "-", "--strict", "--channels", "6-10").expect(0);
  }

  @Test
  void infoAndChipsNameTheFormats() {
    Run.furkit("info", KITE).expectOutput("NSF         yes");
    Run.furkit("info", "--json", LOW_TIDE).expectOutput("\"nsf\":\"none\"", "\"sid\":\"all\"");
    Run.furkit("chips", "vrc7").expectOutput("VGM NSF");
  }

  @Test
  void toVgmNamesTheCommandForWhatItLeavesOut() throws IOException {
    Run.furkit("to-vgm", KITE, "-o", "-").expect(0, "for Konami VRC6, use 'furkit to-nsf'");
    Run.furkit("to-vgm", LOW_TIDE, "-o", "-").expect(1, "use 'furkit to-sid'");

    assertFalse(Run.furkit("to-vgm", songOn(ChipType.NES), "-o", "-").err().contains("to-nsf"));
  }
}
