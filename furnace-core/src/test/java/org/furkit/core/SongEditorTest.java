package org.furkit.core;

import static org.furkit.core.model.AssetType.GROOVE;
import static org.furkit.core.model.AssetType.INSTRUMENT;
import static org.furkit.core.model.AssetType.SAMPLE;
import static org.furkit.core.model.AssetType.WAVETABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Patchbay.Connection;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.PlacedRow;
import org.furkit.core.model.Row;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.furkit.core.testing.RandomSongs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SongEditorTest {
  private static final List<Wavetable> WAVES =
      IntStream.range(0, 4).mapToObj(i -> Wavetable.of(15, i)).toList();
  private static final List<Sample> SAMPLES =
      IntStream.range(0, 4).mapToObj(i -> Sample.ofPcm8("", 8000, (byte) i)).toList();

  /** A song with four wavetables and four samples, and these rows in its first channel. */
  private static Song.Builder playing(ChipType type, String... rows) {
    Subsong subsong =
        Subsong.builder(type.channelCount()).pattern(0, 0, Pattern.parse(rows)).build();
    return Song.builder(type).wavetables(WAVES).samples(SAMPLES).subsongs(List.of(subsong));
  }

  private static SongEditor edit(Song.Builder song, Instrument.Builder... instruments) {
    return SongEditor.of(
        song.instruments(Stream.of(instruments).map(Instrument.Builder::build).toList()).build());
  }

  private static void assertRows(SongEditor editor, String... rows) {
    assertEquals(
        Stream.of(rows).map(Row::parse).toList(),
        editor.rows().stream().map(PlacedRow::row).toList());
  }

  private static void assertRefused(String reason, Executable edit) {
    String message = assertThrows(FurnaceException.class, edit).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aBadIndexSaysWhatThereIs() {
    SongEditor editor = edit(playing(ChipType.SMS));

    assertRefused("no channel 4; they go from 0 to 3", () -> editor.transposeChannel(4, 1));
    assertRefused("no channel -1", () -> editor.mapPatterns(-1, pattern -> pattern));
    assertRefused("no chip 1", () -> editor.removeChip(1));
    assertRefused("no groove 0; the song has none", () -> editor.remove(GROOVE, 0));
    assertRefused("no sample 4", () -> editor.move(SAMPLE, 0, 4));
    assertRefused("no wavetable 9", () -> editor.redirect(WAVETABLE, 9, 0));
    assertRefused("only chip", () -> editor.removeChip(0));
  }

  @Test
  void transposesPitchesOnlyAndNamesOneThatLeavesTheRange() {
    SongEditor editor = edit(playing(ChipType.SMS, "C-0", "OFF", "A#9"));

    assertRows(editor.transpose(-1), "B_1", "OFF", "A-9");
    assertRefused(
        "subsong 0, channel 0, pattern 0, row 2: A#9 cannot move by 2 semitones; notes end at B-9",
        () -> editor.transpose(2));
    assertRefused("row 0", () -> editor.transpose(Integer.MAX_VALUE));
  }

  @Test
  void aChipGoesWithItsChannelsOrdersAndCables() {
    Subsong subsong =
        Subsong.builder(4)
            .orders(List.of(Ints.of(1, 2, 3, 4)))
            .pattern(1, 2, Pattern.parse("C-4"))
            .pattern(3, 4, Pattern.parse("D-4"))
            .build();
    Connection metronome = new Connection(0xFFE0, 0);
    List<Connection> cables =
        List.of(new Connection(0, 0), new Connection(0x10, 0), new Connection(0x20, 1), metronome);
    Song.Builder song =
        Song.builder(ChipType.PET, ChipType.TIA, ChipType.PCSPKR)
            .patchbay(new Patchbay(false, cables))
            .subsongs(List.of(subsong, subsong));

    SongEditor edited = edit(song).removeChip(1).addChip(Chip.of(ChipType.GBA_DMA));

    assertEquals(List.of(Ints.of(1, 4, 0, 0)), edited.song().subsongs().get(1).orders());
    assertEquals(new PlacedRow(1, 1, 4, 0, Row.parse("D-4")), edited.rows().get(1));
    assertEquals(
        List.of(
            new Connection(0, 0),
            new Connection(0x10, 1),
            metronome,
            new Connection(0x20, 0),
            new Connection(0x21, 1)),
        edited.song().patchbay().connections());
  }

  @Test
  void effectsMacrosAndFoldersFollowAWavetable() {
    Folders folders = new Folders(List.of(), List.of(new Folder("a", Ints.of(3, 0))), List.of());
    SongEditor editor =
        edit(
            playing(ChipType.X1_010, "... .. .. 1003 1101 1203 1009").folders(folders),
            Instrument.builder(InstrumentType.X1_010).macro(MacroTarget.EX2, Macro.sequence(3)));

    SongEditor tidy = editor.removeUnused(WAVETABLE);

    assertEquals(List.of(0, 2), editor.unused(WAVETABLE));
    assertRows(tidy, "... .. .. 1001 1100 1203 1009");
    assertEquals(List.of(WAVES.get(1), WAVES.get(3)), tidy.song().wavetables());
    assertEquals(Macro.sequence(1), tidy.song().instruments().get(0).macro(MacroTarget.EX2));
    assertEquals(List.of(new Folder("a", Ints.of(1))), tidy.song().folders().wavetables());
  }

  @Test
  void instrumentsAndDrumEffectsFollowASample() {
    SongEditor moved =
        edit(
                playing(ChipType.SFX_BEEPER, "... .. .. 1701"),
                Instrument.builder(InstrumentType.SAMPLE).sample(SamplePatch.DEFAULT.withSample(3)))
            .move(SAMPLE, 3, 0);

    assertRows(moved, "... .. .. 1702");
    assertEquals(0, moved.song().instruments().get(0).sample().sample());
    assertEquals(SAMPLES.get(3), moved.song().samples().get(0));
  }

  @Test
  void whatIsPlayedForItsPlaceIsUsedAndCannotShift() {
    SongEditor unchosen = edit(playing(ChipType.PCE, "C-4"));
    SongEditor banked = edit(playing(ChipType.SEGAPCM, "D-4"));

    assertEquals(List.of(1, 2, 3), unchosen.unused(WAVETABLE));
    assertRefused("wavetable 0 is in use", () -> unchosen.remove(WAVETABLE, 0));
    assertRefused("wavetable 0 cannot become number 1", () -> unchosen.move(WAVETABLE, 2, 0));
    assertRefused("sample 2 cannot become number 1", () -> banked.remove(SAMPLE, 0));
    assertEquals(3, banked.remove(SAMPLE, 3).song().samples().size());
  }

  @Test
  void removingWhatIsUnusedLeavesWhatHoldsAnotherInPlace() {
    Song tidy = edit(playing(ChipType.SEGAPCM, "D-4")).removeUnused(SAMPLE).song();

    assertEquals(SAMPLES.subList(0, 3), tidy.samples());
  }

  @Test
  void aNumberPastTheEndOfAChipsRomStaysAsItIs() {
    Song.Builder song =
        playing(ChipType.VBOY, "C-4 .. .. 1009")
            .chips(List.of(Chip.of(ChipType.VBOY).withFlag("romMode", true)))
            .wavetables(Collections.nCopies(12, WAVES.get(0)));

    SongEditor tidy = edit(song).removeUnused(WAVETABLE);

    assertRows(tidy, "C-4 .. .. 1009");
    assertEquals(10, tidy.song().wavetables().size());
  }

  @Test
  void aSampleChannelThatPlaysWavetablesStartsOnTheFirst() {
    Instrument.Builder waves =
        Instrument.builder(InstrumentType.SAMPLE).sample(SamplePatch.DEFAULT.withUseWave(true));

    assertEquals(
        List.of(1, 2, 3), edit(playing(ChipType.AMIGA, "C-4 00"), waves).unused(WAVETABLE));
    assertEquals(
        List.of(0, 1, 3), edit(playing(ChipType.AMIGA, "C-4 00 .. 1302"), waves).unused(WAVETABLE));
  }

  @Test
  void theLastGrooveStaysWhereEffectsWouldBecomeSpeeds() {
    List<Groove> grooves = List.of(Groove.of(1), Groove.of(2));

    assertEquals(List.of(0, 1), edit(playing(ChipType.SMS).grooves(grooves)).unused(GROOVE));
    assertEquals(
        List.of(1), edit(playing(ChipType.SMS, "... .. .. 0906").grooves(grooves)).unused(GROOVE));
    assertRows(
        edit(playing(ChipType.SMS, "... .. .. 0901").grooves(grooves)).removeUnused(GROOVE),
        "... .. .. 0900");
  }

  @Test
  void movingAnInstrumentThereAndBackGivesTheSameSong() {
    int moved = 0;
    for (int seed = 0; seed < 40; seed++) {
      Song song = RandomSongs.song(seed);
      int last = song.instruments().size() - 1;
      if (last > 0) {
        SongEditor there = SongEditor.of(song).move(INSTRUMENT, 0, last);
        assertEquals(song.instruments().get(0), there.song().instruments().get(last));
        assertEquals(song, there.move(INSTRUMENT, last, 0).song());
        moved++;
      }
    }
    assertTrue(moved > 0);
  }
}
