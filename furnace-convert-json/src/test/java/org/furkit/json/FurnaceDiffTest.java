package org.furkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.furkit.json.Tunes.BASE;
import static org.furkit.json.Tunes.edit;
import static org.furkit.json.Tunes.insertInstrument;
import static org.furkit.json.Tunes.inserted;
import static org.furkit.json.Tunes.instrument;
import static org.furkit.json.Tunes.pattern;
import static org.furkit.json.Tunes.plus;
import static org.furkit.json.Tunes.prependChip;
import static org.furkit.json.Tunes.rearranged;
import static org.furkit.json.Tunes.replaced;
import static org.furkit.json.Tunes.row;
import static org.furkit.json.Tunes.sample;
import static org.furkit.json.Tunes.tune;
import static org.furkit.json.Tunes.withInstrument;
import static org.furkit.json.Tunes.withOrders;
import static org.furkit.json.Tunes.withPattern;
import static org.furkit.json.Tunes.withRow;
import static org.furkit.json.Tunes.withSettings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Effect;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;
import org.junit.jupiter.api.Test;

class FurnaceDiffTest {
  private static final String LEAD = "subsong 0, channel 1 \"Pulse 1\", pattern ";

  @Test
  void theSampleOfAnInstrumentThatPlaysNoneIsUnheard() {
    Instrument lead = BASE.instruments().get(0);
    Instrument renumbered = lead.toBuilder().sample(lead.sample().withSample(-1)).build();
    Instrument sampling = lead.toBuilder().sample(lead.sample().withUseSample(true)).build();
    Song after = withInstrument(BASE, 0, renumbered);

    assertEquals(Area.EDITOR, FurnaceDiff.between(BASE, after).changes().get(0).area());
    assertEquals(
        Area.INSTRUMENT,
        FurnaceDiff.between(withInstrument(BASE, 0, sampling), BASE).changes().get(0).area());
  }

  @Test
  void flagsThatOnlyStateTheirDefaultsAreOneUnheardChange() {
    assertDiff(
        BASE,
        withSettings(BASE, 0, false),
        "chip 1 \"Game Boy\": flags at their defaults added, customClock noAntiClick");
    assertEquals(
        List.of(Area.CHIP, Area.EDITOR),
        FurnaceDiff.between(withSettings(BASE, 0, true), BASE).changes().stream()
            .map(Change::area)
            .toList());
  }

  @Test
  void showsAChangedRowInTrackerNotation() {
    Song after = withRow(BASE, 0, 0, 2, "C#4 01 7F 0A0F");

    assertEquals(
        List.of(
            new Change(
                Change.Kind.CHANGED,
                Area.PATTERN,
                "/subsongs/0/channels/0/patterns/0/rows/2",
                LEAD + "00",
                "row 2",
                "E-4 00 .. ....",
                "C#4 01 7F 0A0F")),
        FurnaceDiff.between(BASE, after).changes());
    assertDiff(BASE, after, LEAD + "00: row 2 E-4 00 .. .... → C#4 01 7F 0A0F (volume slide)");
  }

  @Test
  void numbersOperatorsAsTheEditorDoes() {
    Function<Integer, Song> withLevel =
        level -> {
          FmPatch fm =
              FmPatch.DEFAULT.withOperator(
                  2, FmOperator.ZERO.with(OperatorParameter.TOTAL_LEVEL, level));
          return withInstrument(
              BASE, 1, Instrument.builder(InstrumentType.OPN).name("bass").fm(fm).build());
        };

    assertDiff(
        withLevel.apply(24), withLevel.apply(30), "instrument 01 \"bass\": operator 2 TL 24 → 30");
  }

  @Test
  void anInsertedInstrumentIsOneChange() {
    assertDiff(
        BASE,
        insertInstrument(BASE, 0, instrument("pad", 3)),
        "instrument 00 \"pad\": added, type game-boy");
  }

  @Test
  void aCopyThatTakesOverTheRowsIsStillANewInstrument() {
    Song after =
        rearranged(
            BASE,
            inserted(BASE.instruments(), 2, instrument("bass", 8, 8, 5)),
            number -> 2 * number);

    assertDiff(
        BASE,
        after,
        "instrument 02 \"bass\": added, type game-boy",
        "subsong 0, channel 3 \"Wavetable\", pattern 00: instrument 01 replaced by 02");
  }

  @Test
  void aMovedInstrumentIsOneChange() {
    Song three = plus(BASE, instrument("pad", 3));
    List<Instrument> old = three.instruments();
    Song after =
        rearranged(three, List.of(old.get(1), old.get(2), old.get(0)), number -> (number + 2) % 3);

    assertDiff(three, after, "instrument 02 \"lead\": moved from 00 to 02");
  }

  @Test
  void anInsertedWavetableIsOneChangeIfTheEffectsFollow() {
    Song after =
        withRow(BASE, 2, 0, 0, "C-2 01 .. 1001").toBuilder()
            .wavetables(inserted(BASE.wavetables(), 0, Wavetable.of(7, 7, 1)))
            .build();

    assertDiff(BASE, after, "wavetable 0: added, 2 steps from 0 to 7");
  }

  @Test
  void aTransposedPatternIsOneChange() {
    Song after =
        withPattern(BASE, 0, 0, Pattern.parse("D-4 00 0F", "", "F#4 00", "", "A-4 00", "OFF"));

    assertDiff(BASE, after, LEAD + "00: transposed up by 2 semitones");
    assertEquals(Change.Kind.TRANSPOSED, FurnaceDiff.between(BASE, after).changes().get(0).kind());
  }

  @Test
  void namesOtherBulkEdits() {
    assertDiff(
        BASE,
        withPattern(BASE, 0, 0, Pattern.parse("C-4 01 0F", "", "E-4 01", "", "G-4 01", "OFF")),
        LEAD + "00: instrument 00 replaced by 01");
    assertDiff(
        BASE,
        withPattern(BASE, 0, 0, Pattern.parse("C-4 00 0F", "", "", "E-4 00", "", "G-4 00", "OFF")),
        LEAD + "00: rows 2 to 5 moved down by 1");
    assertDiff(
        BASE,
        withPattern(
            BASE, 0, 0, pattern(BASE, 0, 0).mapRows(row -> row.withEffect(0, new Effect(4, 0x27)))),
        LEAD + "00: rows 0 2 4 5: effect 1 .... → 0427 (vibrato)");
  }

  @Test
  void aRowAfterABulkEditShowsTheCellsThatItReallyHad() {
    Song before =
        withPattern(BASE, 0, 1, Pattern.parse("D-4 00 01", "F-4 00 02", "A-4 00 03", "B-4 00 04"));
    assertDiff(
        before,
        withPattern(BASE, 0, 1, Pattern.parse("D-4 00 0F", "G-4 00 10", "A-4 00 11", "B-4 00 12")),
        LEAD + "01:",
        "  volume up by 14",
        "   row 1 F-4 00 02 → G-4 00 10");
  }

  @Test
  void namesAChipsFlagAndItsValues() {
    Song ntsc = Song.builder(ChipType.NES).build();
    Song pal =
        ntsc.toBuilder().chips(List.of(Chip.of(ChipType.NES).withFlag("clockSel", 1))).build();
    assertDiff(ntsc, pal, "chip 1 \"" + ChipType.NES.displayName() + "\": clock NTSC → PAL");
    assertEquals("/chips/0/flags/clockSel", FurnaceDiff.between(ntsc, pal).changes().get(0).path());
  }

  @Test
  void aMovedOrderIsOneChangeEvenIfAJumpFollowed() {
    assertDiff(
        BASE,
        withRow(withOrders(BASE, 1, 0, 2), 0, 2, 2, "... .. .. 0B00"),
        "subsong 0, order 01: moved from 00 to 01");
  }

  @Test
  void swappedChannelsAndTwinChipsAreMoves() {
    assertDiff(
        MergeCases.read("swap-channels", "base"),
        MergeCases.read("swap-channels", "ours"),
        "subsong 0, channel 1 \"Square 1\": moved from 2 to 1",
        "subsong 0, channel 2 \"Square 2\": moved from 1 to 2");
    assertDiff(
        MergeCases.read("swap-twin-chips", "base"),
        MergeCases.read("swap-twin-chips", "ours"),
        "chip 2 \"TI SN76489\": moved from 1 to 2");
  }

  @Test
  void anExpandedSongIsOneMove() {
    assertDiff(
        BASE,
        edit(
            BASE,
            tune -> PatternOperations.stretch(tune(BASE), 2, 1).apply(tune(BASE)).toBuilder()),
        "subsong 0: speeds [6] → [3]",
        "subsong 0: pattern length 16 → 32",
        "subsong 0: rows expanded by 2");
  }

  @Test
  void shiftedRowsAreAMoveBesideOtherEdits() {
    Song after =
        withPattern(
            BASE, 0, 0, Pattern.parse("", "C-4 00 0F", "", "E-4 00 07", "", "G-4 00", "OFF"));
    assertDiff(
        BASE,
        after,
        LEAD + "00:",
        "  rows 0 to 5 moved down by 1",
        "   row 3 E-4 00 .. → E-4 00 07");
    assertEquals(Change.Kind.MOVED, FurnaceDiff.between(BASE, after).changes().get(0).kind());
  }

  @Test
  void thePageCountsPatternsAndGivesANewOneNoBefore() throws IOException {
    Song after = withPattern(BASE, 1, 7, Pattern.parse("C-5", "D-5", "E-5"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FurnaceDiff.between(BASE, after).writeHtml("a", "b", out);
    String page = out.toString(UTF_8);
    assertTrue(page.contains("patterns <b>1</b>") && page.contains("<th>new</th>"));
    assertFalse(page.contains("<th>before</th>") || page.contains("<del class"));
  }

  @Test
  void showsOrdersInsertedRemovedAndChanged() {
    assertDiff(BASE, withOrders(BASE, 0, 0, 1, 2), "subsong 0, order 01: inserted, 00 00 00 00");
    assertDiff(BASE, withOrders(BASE, 0, 2), "subsong 0, order 01: removed, 01 01 01 01");
    assertDiff(
        BASE,
        edit(BASE, tune -> tune.orders(replaced(tune(BASE).orders(), 1, Ints.of(1, 1, 0, 1)))),
        "subsong 0, order 01: channel 3 \"Wavetable\" pattern 01 → 00");
  }

  @Test
  void tellsANewPatternByTheOneThatItCopies() {
    Song after = withPattern(BASE, 0, 5, pattern(BASE, 0, 0).withRow(5, Row.parse("===")));

    assertDiff(
        BASE,
        after,
        LEAD + "05:",
        "  added, a copy of pattern 00",
        "   row 5 OFF .. .. → === .. ..");
  }

  @Test
  void aReplacedSampleShowsItsLengthAndRate() {
    assertDiff(
        plus(BASE, sample("kick", 100)),
        plus(BASE, sample("kick", 250).withCenterRate(16000)),
        "sample 0 \"kick\": replaced, 100 frames of pcm-8 at 8000 Hz → 250 frames of pcm-8 at 16000 Hz");
  }

  @Test
  void anInsertedChipLeavesTheOtherChannelsAlone() {
    assertDiff(BASE, prependChip(BASE, ChipType.SMS), "chip 1 \"TI SN76489\": added, 4 channels");
  }

  @Test
  void aNewerFormatsUnitsAreNoChangeToAnEnvelope() {
    Function<Macro.Adsr, Song> with =
        adsr ->
            withInstrument(
                BASE,
                0,
                BASE.instruments().get(0).toBuilder()
                    .macro(MacroTarget.VOLUME, Macro.of(adsr))
                    .build());
    Song after =
        with.apply(new Macro.Adsr(0, 15, 3840, 0, 150, 10, 0, 0, 0)).toBuilder()
            .formatVersion(245)
            .build();

    assertDiff(
        with.apply(new Macro.Adsr(0, 15, 255, 0, 10, 180, 0, 0, 0)),
        after,
        "song: format version 232 → 245");
  }

  @Test
  void manyChangesToTheEditorAreOnlyCounted() {
    Song after =
        edit(
            BASE,
            tune ->
                tune.channels(
                    tune(BASE).channels().stream()
                        .map(each -> each.withEffectColumns(3))
                        .toList()));

    assertDiff(
        BASE,
        after,
        "editor: 4 changes to folding, unused settings and the like (--json lists them)");
  }

  @Test
  void saysWhichFolderAnAssetWentTo() {
    Folders folders =
        new Folders(
            List.of(new Folder("", Ints.of(0)), new Folder("low", Ints.of(1))),
            List.of(),
            List.of());

    assertTrue(
        FurnaceDiff.between(BASE, BASE.toBuilder().folders(folders).build())
            .text(false)
            .contains("instrument folders: \"low\" instruments added, 01\n"));
  }

  @Test
  void comparesWavetableFilesAndMissingFiles() {
    WavetableFile file = new WavetableFile(232, Wavetable.of(15, 0, 15));

    assertDiff(
        file, new WavetableFile(232, Wavetable.of(15, 0, 9)), "wavetable: values [0 15] → [0 9]");
    assertDiff(
        null,
        BASE,
        "song: added, module \"Harbour\" for Game Boy, 1 subsong, 2 instruments, 1 wavetable");
    assertDiff(file, null, "wavetable: removed, 2 steps from 0 to 15");
    assertThrows(FurnaceException.class, () -> FurnaceDiff.between(BASE, file));
  }

  @Test
  void countsTheChangesInEachArea() {
    Song after = plus(withRow(withRow(BASE, 0, 0, 1, "D-4"), 0, 0, 3, "F-4"), instrument("pad", 3));

    assertEquals(
        "instruments     1 #   1 added\npatterns        2 ##  1 changed\n3 changes\n",
        FurnaceDiff.between(BASE, after).summary(false));
  }

  @Test
  void thePageDrawsPatternsAndGraphsAndKeepsTextAsText() throws IOException {
    String hostile = "<script>alert(1)</script>&\u001B[2J";
    Song after =
        plus(
            plus(
                withInstrument(withRow(BASE, 0, 0, 2, "F-4 00"), 0, instrument(hostile, 15, 1)),
                sample(hostile, 600)),
            Wavetable.of(3, 3, 0));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FurnaceDiff diff = FurnaceDiff.between(BASE, after);
    diff.writeHtml(hostile, "b.fur", out);
    String page = out.toString(UTF_8);

    assertTrue(
        page.contains("<del class=\"n\">E-4</del>") && page.contains("<ins class=\"n\">F-4</ins>"));
    assertEquals(4, page.split("<svg", -1).length - 1, "the macro twice, a wavetable and a sample");
    assertTrue(page.contains("&lt;script&gt;alert(1)&lt;/script&gt;&amp;\\u001B[2J"));
    assertFalse(page.contains("<script") || page.contains("http:") || page.contains("https:"));
    assertFalse(diff.text(false).contains("\u001B"));
  }

  private static void assertDiff(FurnaceFile before, FurnaceFile after, String... lines) {
    assertEquals(String.join("\n", lines) + "\n", FurnaceDiff.between(before, after).text(false));
  }
}
