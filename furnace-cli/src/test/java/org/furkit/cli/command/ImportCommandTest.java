package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.cli.Folder;
import org.furkit.cli.Run;
import org.furkit.core.Furnace;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.Zlib;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Song;
import org.furkit.importer.PatchFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final byte[] TFI = PatchFormat.TFI.write(Instrument.DEFAULT, warning -> {});

  private final Folder folder;

  ImportCommandTest(@TempDir Path root) {
    folder = new Folder(root);
  }

  /** A Master System module of format 24 whose four channels hold one row of C-4. */
  private static byte[] dmf() {
    BlockWriter out = new BlockWriter();
    out.tag(".DelekDefleMask.\30\3\4Tide\0");
    out.bytes(new byte[] {4, 16, 0, 6, 6, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0});
    for (int channel = 0; channel < 4; channel++) {
      out.u8(1);
      IntStream.of(12, 3, -1, -1, -1, -1).forEach(out::s16);
    }
    out.u8(0);
    return Zlib.deflate(out.toByteArray());
  }

  private static String voice(String name) {
    Instrument instrument = Instrument.builder(InstrumentType.OPM).name(name).build();
    return new String(PatchFormat.OPM.write(instrument, warning -> {}), StandardCharsets.UTF_8);
  }

  @Test
  void convertsACollectionAndGoesOnAfterABadFile() throws IOException {
    folder.write("in/song.DMF", dmf());
    folder.write("in/fm/bass.tfi", TFI);
    folder.write("in/fm/bad.vgi", TFI);
    folder.write("in/gm.opm", voice("../../up") + voice("CON") + voice("CON"));
    folder.write("in/notes.txt", "not looked at");
    Run.furkit("import", folder.path("in"), "-d", folder.path("out"))
        .expect(1, "bad.vgi: ", "seems to be a .tfi file", "3 files converted, 1 failed");
    assertEquals(
        List.of(
            "fm/bass.fui",
            "gm/0000-.._.._up.fui",
            "gm/0001-CON.fui",
            "gm/0002-CON.fui",
            "song.fur"),
        new Folder(folder.path("out")).files());
    assertEquals("Tide", Furnace.read(folder.bytes("out/song.fur")).song().title());
  }

  @Test
  void keepsABankWithinTheOutputFolder() throws IOException {
    Run.furkit("import", folder.write("...opm", voice("a")), "-d", folder.path("out")).expect(0);
    assertEquals(List.of("...opm", "out/unnamed/0000-a.fui"), folder.files());
  }

  @Test
  void readsStandardInputInAGivenFormat() {
    Run.withInput(TFI, "import", "-").expect(1, "tells its format");
    Run run = Run.withInput(TFI, "import", "-", "--from", "tfi").expect(0);
    assertEquals(
        FmPatch.DEFAULT, ((InstrumentFile) Furnace.read(run.output()).file()).instrument().fm());
  }

  @Test
  void writesABankToOneFileOnlyIfItHasOneInstrument() throws IOException {
    Path out = folder.path("a.fui");
    Run.furkit("import", folder.write("two.opm", voice("a") + voice("b")), "-o", out)
        .expect(1, "2 instruments cannot share one file");
    Run.furkit("import", folder.write("one.opm", voice("a")), "-o", out).expect(0);
    assertEquals(List.of("a.fui", "one.opm", "two.opm"), folder.files());
  }

  @Test
  void otherCommandsTakeADefleMaskModuleByName() throws IOException {
    Path song = folder.write("song.dmf", dmf());
    Run.furkit("to-vgm", folder.root()).expect(1, "no file here ends in");
    Run.furkit("to-vgm", song).expect(0);
    Run.furkit("to-json", song).expect(0);
    Run.furkit("info", song).expect(0).expectOutput("Format      DefleMask module\n");
    Run.furkit("info", "--json", song)
        .expectOutput("\"importedFrom\":\"deflemask\",\"formatVersion\":null");
    Run.furkit("upgrade", song).expect(0, "converted to format 232");
    Run.furkit("diff", song, folder.path("song.fur")).expect(0);
    assertEquals(List.of("song.dmf", "song.fur", "song.fur.json", "song.vgm"), folder.files());
  }

  @Test
  void neverOverwritesADefleMaskModule() throws IOException {
    Path song = folder.write("song.dmf", dmf());
    Run.furkit("upgrade", "--in-place", song).expect(1, "furkit import");
    Run.furkit("merge", song, song, song, "--in-place").expect(2, "use -o FILE");
    assertArrayEquals(dmf(), folder.bytes("song.dmf"));
  }

  @Test
  void extractsPatchesThatComeBack() throws IOException {
    Instrument bass =
        Instrument.builder(InstrumentType.OPN).name("bass").fm(FmPatch.DEFAULT.withFms(3)).build();
    List<Instrument> instruments =
        List.of(
            Instrument.builder(InstrumentType.SN76489).build(),
            bass,
            Instrument.builder(InstrumentType.OPL).build());
    Path song =
        folder.write(
            "song.fur",
            Furnace.write(Song.builder(ChipType.YM2612).instruments(instruments).build()));
    Run.furkit("extract", song, "--as", "tfi", "--strict")
        .expect(1, "instrument 01: .tfi cannot hold its FMS", "instrument 02: left out");
    Run.furkit("extract", song, "--as", "vgi").expect(0, "extracted 1 instrument");
    Run.furkit(
            "import",
            folder.path("song-assets/instruments/01-bass.vgi"),
            "-o",
            folder.path("b.fui"))
        .expect(0);
    assertEquals(
        bass.fm(), ((InstrumentFile) Furnace.read(folder.bytes("b.fui")).file()).instrument().fm());
    Run.furkit("extract", folder.path("b.fui"), "--as", "sbi")
        .expect(1, "cannot hold an instrument");
    Run.furkit("extract", folder.path("b.fui"), "--as", "dmp").expect(0);
    assertEquals(
        List.of(
            "b-assets/instruments/b.dmp",
            "b.fui",
            "song-assets/instruments/01-bass.vgi",
            "song.fur"),
        folder.files());
  }
}
