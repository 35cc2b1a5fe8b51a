package org.furkit.json;

import static org.furkit.json.Tunes.BASE;
import static org.furkit.json.Tunes.edit;
import static org.furkit.json.Tunes.insertInstrument;
import static org.furkit.json.Tunes.instrument;
import static org.furkit.json.Tunes.pattern;
import static org.furkit.json.Tunes.plus;
import static org.furkit.json.Tunes.prependChip;
import static org.furkit.json.Tunes.row;
import static org.furkit.json.Tunes.sample;
import static org.furkit.json.Tunes.sampler;
import static org.furkit.json.Tunes.tune;
import static org.furkit.json.Tunes.withInstrument;
import static org.furkit.json.Tunes.withOrders;
import static org.furkit.json.Tunes.withPattern;
import static org.furkit.json.Tunes.withRow;
import static org.furkit.json.Tunes.withSettings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.junit.jupiter.api.Test;

class FurnaceMergeTest {
  @Test
  void aFlagThatOnlyStatesItsDefaultIsNoEdit() {
    assertEquals(
        withSettings(BASE, 4000000, true),
        clean(withSettings(BASE, 4000000, false), withSettings(BASE, 0, true)));
    assertConflict(
        BASE,
        withSettings(BASE, 4000000, false),
        withSettings(BASE, 3000000, false),
        "customClock");
  }

  @Test
  void mergesCellsOfOneRowAndFieldsOfOneMacro() {
    Instrument lead = BASE.instruments().get(0);
    Macro volume = lead.macro(MacroTarget.VOLUME);
    Song ours =
        withInstrument(
            withRow(BASE, 0, 0, 2, "F-4 00"),
            0,
            lead.toBuilder().macro(MacroTarget.VOLUME, volume.withLoop(1)).build());
    Song theirs =
        withInstrument(
            withRow(BASE, 0, 0, 2, "E-4 00 09 .... 0437"),
            0,
            lead.toBuilder().macro(MacroTarget.VOLUME, volume.withSpeed(2)).build());
    Song merged = clean(ours, theirs);

    assertEquals("F-4 00 09 .... 0437", row(merged, 0, 0, 2));
    assertEquals(
        volume.withLoop(1).withSpeed(2), merged.instruments().get(0).macro(MacroTarget.VOLUME));
  }

  @Test
  void aNumberThatNamesNothingMayMoveWithTheEndOfTheList() {
    Song base = withRow(withRow(BASE, 0, 0, 5, "C-4 20"), 0, 0, 6, "D-4 20");
    Song theirs = insertInstrument(base, 0, instrument("new", 9));
    Song merged = clean(base, withRow(base, 0, 0, 5, "C-4 00"), theirs);

    assertEquals("C-4 01 ..", row(merged, 0, 0, 5));
    assertEquals("D-4 21 ..", row(merged, 0, 0, 6));
    assertEquals(1, FurnaceDiff.between(base, theirs).changes().size());
  }

  @Test
  void aConflictHoldsThePreferredSideAndAllOtherEdits() {
    Song ours = withRow(BASE, 0, 0, 2, "F-4 00").toBuilder().title("Port").build();
    Song theirs = withRow(BASE, 0, 0, 2, "A-4 00 07");
    FurnaceMerge merge = FurnaceMerge.of(BASE, ours, theirs, Side.OURS);

    assertEquals(
        List.of(
            new Conflict(
                Area.PATTERN,
                "/subsongs/0/channels/0/patterns/0/rows/2/note",
                "subsong 0, channel 1 \"Pulse 1\", pattern 00, row 2 note",
                "was E-4, ours F-4, theirs A-4")),
        merge.conflicts());
    assertEquals(withRow(ours, 0, 0, 2, "F-4 00 07"), merge.file());
    assertEquals(
        withRow(ours, 0, 0, 2, "A-4 00 07"),
        FurnaceMerge.of(BASE, ours, theirs, Side.THEIRS).file());
  }

  @Test
  void keepsBothNewInstrumentsAndCorrectsTheirRows() {
    Song ours = withRow(plus(BASE, instrument("pad", 3)), 1, 0, 0, "C-5 02");
    Song theirs = withRow(plus(BASE, instrument("hat", 9, 0)), 3, 0, 0, "C-6 02");
    Song merged = clean(ours, theirs);

    assertEquals(List.of("lead", "bass", "pad", "hat"), names(merged));
    assertEquals("C-5 02 ..", row(merged, 1, 0, 0));
    assertEquals("C-6 03 ..", row(merged, 3, 0, 0));
    assertEquals(
        List.of("instrument 02 \"hat\": added by theirs, is now instrument 03"),
        FurnaceMerge.of(BASE, ours, theirs, Side.OURS).notes());
  }

  @Test
  void whatBothSidesAddedAlikeIsKeptOnce() {
    Song both = plus(BASE, instrument("pad", 3));

    assertEquals(
        List.of("lead", "bass", "pad"),
        names(clean(withRow(both, 1, 0, 0, "C-5 02"), withRow(both, 3, 0, 0, "C-6 02"))));
  }

  @Test
  void theirEditsFollowAnInstrumentThatWeShifted() {
    Song theirs = withRow(withInstrument(BASE, 1, instrument("bass", 7, 7)), 1, 0, 0, "C-3 01");

    assertEquals(
        insertInstrument(theirs, 0, instrument("pad", 3)),
        clean(insertInstrument(BASE, 0, instrument("pad", 3)), theirs));
  }

  @Test
  void renumbersAWavetableInMacrosAndInTheEffectsThatNameOne() {
    Song base = prependChip(BASE, ChipType.YM2612);
    Instrument organ =
        instrument("organ", 15).toBuilder().macro(MacroTarget.WAVE, Macro.sequence(0, 1)).build();
    Song theirs = plus(plus(base, Wavetable.of(15, 1, 2)), organ);
    theirs = withRow(withRow(theirs, 8, 1, 0, "C-3 02 .. 1001"), 0, 0, 0, "... .. .. 1001");
    Song merged = clean(base, plus(base, Wavetable.of(15, 9, 8)), theirs);

    assertEquals(Wavetable.of(15, 1, 2), merged.wavetables().get(2));
    assertEquals(Macro.sequence(0, 2), merged.instruments().get(2).macro(MacroTarget.WAVE));
    assertEquals("C-3 02 .. 1002", row(merged, 8, 1, 0));
    assertEquals("... .. .. 1001", row(merged, 0, 0, 0), "on the YM2612, 10xy sets the LFO");
  }

  @Test
  void renumbersASampleInInstrumentsAndMaps() {
    SamplePatch map =
        SamplePatch.DEFAULT.withMap(SampleMap.NONE.with(48, SampleMap.Entry.of(0, 48)));
    Song ours = plus(plus(BASE, sample("kick", 10)), sampler("kick", 0));
    Song theirs =
        plus(
            plus(plus(BASE, sample("snare", 20)), sampler("snare", 0)),
            sampler("kit", 0).toBuilder().sample(map).build());
    Song merged = clean(ours, theirs);

    assertEquals(
        List.of("kick", "snare", "snare"),
        merged.instruments().stream()
            .skip(2)
            .map(each -> merged.samples().get(each.sample().sampleFor(48)).name())
            .toList());
  }

  @Test
  void renumbersTheSampleOfAnNesInstrumentOnlyIfItPlaysOne() {
    Song base =
        Song.builder(ChipType.NES)
            .instruments(List.of(Instrument.builder(InstrumentType.NES).name("pulse").build()))
            .build();
    BiFunction<String, Integer, Song> withDrum =
        (name, row) ->
            withRow(
                plus(
                    plus(base, sample(name, 10 + row)),
                    Instrument.builder(InstrumentType.NES).name(name).build()),
                4,
                0,
                row,
                "C-4 01");
    Song merged = clean(base, withDrum.apply("kick", 0), withDrum.apply("snare", 4));

    assertEquals(List.of("pulse", "kick", "snare"), names(merged));
    assertEquals(
        List.of(0, 0, 1),
        merged.instruments().stream().map(each -> each.sample().sample()).toList());
  }

  @Test
  void aWavetableThatIsPlayedForItsPlaceCannotFollow() {
    Song base = withPattern(BASE, 2, 0, Pattern.EMPTY).toBuilder().wavetables(List.of()).build();
    Song ours = plus(base, Wavetable.of(15, 1, 2));
    Song theirs = plus(base, Wavetable.of(15, 9, 0));

    assertConflict(
        base, ours, withRow(theirs, 2, 0, 0, "C-2 01"), "wavetable 0: its number changes");
    assertEquals(
        "C-2 01 .. 1001",
        row(clean(base, ours, withRow(theirs, 2, 0, 0, "C-2 01 .. 1000")), 2, 0, 0));

    Song blank = Song.builder(List.of(Chip.of(ChipType.VBOY).withFlag("romMode", true))).build();
    assertConflict(
        blank,
        plus(blank, Wavetable.of(15, 1, 2)),
        withRow(plus(blank, Wavetable.of(15, 9, 0)), 0, 0, 0, "C-2 .. .. 1000"),
        "wavetable 0: its number changes");
  }

  @Test
  void anEnvelopeWithoutAShapeCannotFollowTheFirstWavetable() {
    Song blank = Song.builder(ChipType.X1_010).build();
    assertConflict(
        blank,
        plus(blank, Wavetable.of(15, 1, 2)),
        withRow(plus(blank, Wavetable.of(15, 9, 0)), 0, 0, 0, "C-2 .. .. 1000 2201"),
        "wavetable 0: its number changes");
  }

  @Test
  void anX1010SampleCannotFollowTheWavetableThatItLoads() {
    Song base =
        plus(plus(Song.builder(ChipType.X1_010).build(), sample("kick", 8)), sampler("kick", 0));
    assertConflict(
        base,
        plus(base, Wavetable.of(15, 1, 2)),
        withRow(plus(base, Wavetable.of(15, 9, 0)), 0, 0, 0, "C-4 00"),
        "wavetable 0: its number changes");
  }

  @Test
  void aDualPcmNoteWithoutAnInstrumentCannotFollowItsSample() {
    Song base = Song.builder(ChipType.YM2612_DUALPCM).build();
    assertConflict(
        base,
        plus(base, sample("kick", 10)),
        withRow(plus(base, sample("snare", 20)), 6, 0, 0, "C-4"),
        "sample 0 \"snare\": its number changes");
  }

  @Test
  void renumbersAGrooveInEffect09() {
    Song ours = BASE.toBuilder().grooves(List.of(Groove.of(5, 3))).build();
    Song theirs =
        withRow(BASE, 1, 0, 0, "... .. .. 0900").toBuilder()
            .grooves(List.of(Groove.of(7, 4)))
            .build();

    assertEquals("... .. .. 0901", row(clean(ours, theirs), 1, 0, 0));
  }

  @Test
  void keepsBothNewSectionsAndCorrectsOrdersAndJumps() {
    Song ours = withRow(withOrders(BASE, 0, 1, 2, 3), 0, 3, 0, "C-5");
    Song theirs =
        withRow(withRow(withOrders(BASE, 0, 1, 2, 3), 0, 3, 0, "G-5 .. .. 0B03"), 2, 3, 0, "G-2");
    Song merged = clean(ours, theirs);

    assertEquals(5, tune(merged).orders().size());
    assertEquals(List.of("C-5 .. ..", "... .. .."), firstRows(merged, 3));
    assertEquals(List.of("G-5 .. .. 0B04", "G-2 .. .."), firstRows(merged, 4));
  }

  @Test
  void twoPartsForTheSameNewOrderPlayTogether() {
    Song longer = withOrders(BASE, 0, 1, 2, 3);
    Song ours = withRow(longer, 0, 3, 0, "C-5");

    assertEquals(withRow(ours, 2, 3, 0, "G-2"), clean(ours, withRow(longer, 2, 3, 0, "G-2")));
  }

  @Test
  void aJumpStaysOnItsOrder() {
    Song ours = withRow(withOrders(BASE, 0, 0, 1, 2), 0, 2, 2, "... .. .. 0B02");

    assertEquals(
        "... .. .. 0B03", row(clean(ours, withRow(BASE, 1, 1, 15, "... .. .. 0B02")), 1, 1, 15));
  }

  @Test
  void anEditFollowsARenumberedPattern() {
    Song ours =
        withPattern(
            withPattern(withOrders(BASE, 0, 7, 2), 0, 7, pattern(BASE, 0, 1)), 0, 1, Pattern.EMPTY);

    assertEquals(withRow(ours, 0, 7, 1, "G-4"), clean(ours, withRow(BASE, 0, 1, 1, "G-4")));
  }

  @Test
  void removingWhatTheOtherSideNeedsIsAConflict() {
    Song base = plus(BASE, instrument("pad", 3));
    Song uses = withRow(base, 1, 0, 0, "C-5 02");

    assertConflict(
        base,
        BASE,
        withInstrument(base, 2, instrument("pad", 4)),
        "instrument 02 \"pad\": ours removed it, theirs changed it");
    assertConflict(
        base, uses, BASE, "instrument 02 \"pad\": theirs removed it, ours uses it in new places");
    assertEquals(uses, FurnaceMerge.of(base, uses, BASE, Side.OURS).file());
    assertConflict(
        BASE,
        withPattern(withOrders(BASE, 0, 2), 0, 1, Pattern.EMPTY),
        withRow(BASE, 0, 1, 1, "G-4"),
        "pattern 01: ours removed it, theirs changed it");
  }

  @Test
  void oneSideMayChangeTheChips() {
    Song theirs = withRow(BASE, 0, 0, 2, "F-4 00");
    Song ours = withRow(prependChip(BASE, ChipType.SMS), 0, 0, 0, "C-3");

    assertEquals(withRow(ours, 4, 0, 2, "F-4 00"), clean(ours, theirs));
    assertTrue(
        tune(clean(ours, withOrders(BASE, 0, 1, 2, 1))).patternAt(3, 0).isEmpty(),
        "our new channel is silent in their new order");
  }

  @Test
  void bothSidesChangingTheChipsIsAConflict() {
    Song ours = prependChip(BASE, ChipType.SMS);
    Song theirs = prependChip(withRow(BASE, 0, 0, 2, "F-4 00"), ChipType.FDS);

    assertConflict(
        BASE, ours, theirs, "chips: was Game Boy, ours TI SN76489 + Game Boy, theirs Famicom");
    assertEquals(
        withRow(ours, 4, 0, 2, "F-4 00"), FurnaceMerge.of(BASE, ours, theirs, Side.OURS).file());
  }

  @Test
  void writingInAChannelThatTheOtherSideRemovedIsAConflict() {
    Song base = prependChip(BASE, ChipType.SMS);

    assertConflict(
        base,
        BASE,
        withRow(base, 1, 0, 0, "C-3"),
        "chips: ours removed channel 2 \"Square 2\", theirs changed it");
    Song played = withRow(base, 0, 1, 0, "C-3");
    assertConflict(played, BASE, withOrders(played, 0, 1, 2), "chips: ours removed channel 1");
  }

  @Test
  void rowsPastAShorterLengthAreAConflict() {
    Song shorter = edit(BASE, tune -> tune.patternLength(8));
    Song late = withRow(BASE, 0, 0, 12, "C-5");

    assertConflict(BASE, shorter, late, "pattern length: ours has 8 rows, theirs wrote in row 12");
    assertEquals(shorter, FurnaceMerge.of(BASE, shorter, late, Side.OURS).file());
    assertEquals(late, FurnaceMerge.of(BASE, shorter, late, Side.THEIRS).file());
  }

  @Test
  void referencesThatCannotFollowAreConflicts() {
    Song base = Song.builder(ChipType.YM2612).build();
    Song banked = withRow(plus(base, sample("snare", 20)), 5, 0, 0, "C-4 .. .. 1701");

    assertConflict(
        base, plus(base, sample("kick", 10)), banked, "sample 0 \"snare\": its number changes");
    assertConflict(
        BASE,
        BASE.toBuilder().grooves(List.of(Groove.of(5, 3))).build(),
        withRow(BASE, 1, 0, 0, "... .. .. 0904"),
        "theirs sets a speed with effect 09xx");
  }

  @Test
  void loopPointsForAReplacedSampleAreAConflict() {
    assertConflict(
        plus(BASE, sample("pad", 100)),
        plus(BASE, sample("pad", 10)),
        plus(BASE, sample("pad", 100).withLoop(Sample.Loop.of(50, 100))),
        "sample 0 \"pad\"");
  }

  @Test
  void anEnvelopeCannotCrossIntoNewUnits() {
    Instrument swell =
        instrument("swell").toBuilder()
            .macro(MacroTarget.VOLUME, Macro.of(new Macro.Adsr(0, 15, 9, 0, 0, 0, 0, 0, 0)))
            .build();

    assertConflict(
        BASE,
        BASE.toBuilder().formatVersion(245).build(),
        plus(BASE, swell),
        "instrument 02 \"swell\": an envelope or LFO macro");
  }

  @Test
  void anAdditionWithNoRoomLeftIsAConflict() {
    Song base =
        BASE.toBuilder()
            .wavetables(IntStream.range(0, 255).mapToObj(i -> Wavetable.of(255, i)).toList())
            .build();

    assertConflict(
        base,
        plus(base, Wavetable.of(1, 1)),
        plus(base, Wavetable.of(2, 2)),
        "wavetable 255: theirs added it, but there is room for only 256");
  }

  @Test
  void foldersTakeTheNewAssetsOfBothSides() {
    BiFunction<Song, Ints, Song> filed =
        (song, entries) ->
            song.toBuilder()
                .folders(new Folders(List.of(new Folder("all", entries)), List.of(), List.of()))
                .build();
    Song base = filed.apply(BASE, Ints.of(1, 0));
    Song merged =
        clean(
            base,
            filed.apply(plus(base, instrument("pad", 3)), Ints.of(1, 0, 2)),
            filed.apply(plus(base, instrument("hat", 9)), Ints.of(2, 1, 0)));

    assertEquals(List.of(new Folder("all", Ints.of(3, 1, 0, 2))), merged.folders().instruments());
  }

  @Test
  void anEditFollowsASubsongThatWasShifted() {
    Subsong jingle = Subsong.builder(4).pattern(1, 0, Pattern.parse("A-5")).build();
    Song theirs = withRow(BASE, 0, 0, 2, "F-4 00");

    assertEquals(
        List.of(jingle, tune(theirs)),
        clean(BASE.toBuilder().subsongs(List.of(jingle, tune(BASE))).build(), theirs).subsongs());
  }

  @Test
  void mergesInstrumentFilesAndRefusesUnrelatedOnes() {
    Function<Instrument, InstrumentFile> file =
        each -> new InstrumentFile(232, each, List.of(), List.of());

    assertEquals(
        file.apply(instrument("b", 2)),
        FurnaceMerge.of(
                file.apply(instrument("a", 1)),
                file.apply(instrument("b", 1)),
                file.apply(instrument("a", 2)),
                Side.OURS)
            .file());
    assertConflict(null, BASE, withOrders(BASE, 0), "both sides added this file");
    assertThrows(
        FurnaceException.class,
        () -> FurnaceMerge.of(BASE, BASE, file.apply(instrument("a", 1)), Side.OURS));
  }

  private static Song clean(Song ours, Song theirs) {
    return clean(BASE, ours, theirs);
  }

  private static Song clean(Song base, Song ours, Song theirs) {
    FurnaceMerge merge = FurnaceMerge.of(base, ours, theirs, Side.OURS);
    assertEquals(List.of(), merge.conflicts());
    return (Song) merge.file();
  }

  private static void assertConflict(Song base, Song ours, Song theirs, String text) {
    List<Conflict> conflicts = FurnaceMerge.of(base, ours, theirs, Side.OURS).conflicts();
    assertTrue(
        conflicts.size() == 1 && conflicts.get(0).toString().contains(text), conflicts.toString());
  }

  private static List<String> names(Song song) {
    return song.instruments().stream().map(Instrument::name).toList();
  }

  private static List<String> firstRows(Song song, int order) {
    return Stream.of(0, 2)
        .map(channel -> tune(song).patternAt(order, channel).row(0).toString())
        .toList();
  }
}
