package org.furkit.json;

import static org.furkit.json.Tunes.BASE;
import static org.furkit.json.Tunes.edit;
import static org.furkit.json.Tunes.instrument;
import static org.furkit.json.Tunes.pattern;
import static org.furkit.json.Tunes.pick;
import static org.furkit.json.Tunes.plus;
import static org.furkit.json.Tunes.rearranged;
import static org.furkit.json.Tunes.replaced;
import static org.furkit.json.Tunes.row;
import static org.furkit.json.Tunes.sample;
import static org.furkit.json.Tunes.sampler;
import static org.furkit.json.Tunes.swapped;
import static org.furkit.json.Tunes.tune;
import static org.furkit.json.Tunes.withCell;
import static org.furkit.json.Tunes.withChannels;
import static org.furkit.json.Tunes.withInstrument;
import static org.furkit.json.Tunes.withOrders;
import static org.furkit.json.Tunes.withPattern;
import static org.furkit.json.Tunes.withRow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.core.SongEditor;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit follows what it was made to, or is a conflict. Every merge is run from both sides. */
class MergeIdentityTest {
  private static final Song FOUR_ORDERS = MergeCases.read("swap-orders", "base");
  private static final Song MELODY =
      withPattern(
          BASE,
          0,
          0,
          Pattern.parse("C-4 00", "", "E-4 00", "", "G-4 00", "", "A-4 00", "", "D-5 00"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "swap-orders",
        "insert-order-edit-next",
        "renumber-and-insert",
        "swap-channels",
        "swap-twin-chips",
        "shift-rows",
        "clone-replaces"
      })
  void anEditFollows(String name) {
    assertMerge(
        MergeCases.read(name, "want"),
        MergeCases.read(name, "base"),
        MergeCases.read(name, "ours"),
        MergeCases.read(name, "theirs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete-add-instrument", "delete-add-instrument-edit"})
  void anInstrumentInTheOldOnesPlaceIsNotTheOldOne(String name) {
    Song ours = MergeCases.read(name, "ours");
    Song theirs = MergeCases.read(name, "theirs");
    Settled settled =
        assertConflict("01 \"bell\": ours removed it", MergeCases.read(name, "base"), ours, theirs);
    assertEquals(ours.instruments(), settled.forUs().instruments());
    assertEquals(
        plus(theirs, ours.instruments().get(1)).instruments(), settled.forThem().instruments());
    assertEquals("C-5 02 ..", row(settled.forThem(), 3, 0, 0));
  }

  @Test
  void norIsItIfTheOldRowsNowPlayIt() {
    Song replaced = withInstrument(BASE, 1, instrument("drum", 15, 0));
    assertConflict(
        "theirs uses it in new places", BASE, replaced, withRow(BASE, 1, 0, 0, "C-3 01"));
    Song elsewhere = withRow(BASE, 1, 0, 0, "C-3 00");
    assertMerge(withRow(replaced, 1, 0, 0, "C-3 00"), BASE, replaced, elsewhere);
  }

  @Test
  void aSampleInTheOldOnesPlaceIsNotTheOldOne() {
    Song base = plus(BASE, sample("kick", 10));
    assertConflict(
        "sample 0 \"kick\": ours removed it",
        base,
        plus(BASE, sample("cymbal", 10)),
        plus(base, sampler("drum", 0)));
  }

  @Test
  void aSectionBehindTheOtherSidesLoopIsAConflictThatEitherSideCanWin() {
    String name = "both-append-loop";
    Settled settled =
        assertConflict(
            "order 02: theirs wrote this, but with the edits of ours it is never played",
            MergeCases.read(name, "base"),
            MergeCases.read(name, "ours"),
            MergeCases.read(name, "theirs"));
    assertEquals("... .. .. 0B01", tune(settled.forUs()).patternAt(2, 0).row(15).toString());
    assertEquals(Row.EMPTY, tune(settled.forThem()).patternAt(2, 0).row(15));
    assertEquals("... .. .. 0B01", tune(settled.forThem()).patternAt(3, 0).row(15).toString());
  }

  @Test
  void anEditToAPatternThatIsNoLongerPlayedIsAConflictThatEitherSideCanWin() {
    Song theirs = withRow(BASE, 0, 1, 1, "F-4 .. 07");
    for (Song ours :
        List.of(
            withOrders(BASE, 0, 2),
            edit(BASE, tune -> withCell(tune(BASE), 1, 0, 0).toBuilder()))) {
      Settled settled = assertConflict("pattern 01, row 1: theirs wrote this", BASE, ours, theirs);
      assertEquals(tune(ours).orders(), tune(settled.forUs()).orders());
      assertEquals(tune(theirs).orders(), tune(settled.forThem()).orders());
    }
  }

  @Test
  void anEditBehindANewBreakOrStopIsAConflict() {
    Song theirs = withRow(BASE, 0, 0, 4, "G-4 00 07");
    assertConflict(
        "row 4: theirs wrote this", BASE, withRow(BASE, 1, 0, 3, "... .. .. 0D00"), theirs);
    assertConflict(
        "row 4: theirs wrote this", BASE, withRow(BASE, 1, 0, 3, "... .. .. FF00"), theirs);
    assertMerge(
        withRow(theirs, 1, 0, 4, "... .. .. 0D00"),
        BASE,
        withRow(BASE, 1, 0, 4, "... .. .. 0D00"),
        theirs);
  }

  @Test
  void anEditToAnInstrumentThatIsNoLongerPlayedIsAConflict() {
    Song ours =
        rearranged(
            plus(BASE, instrument("bass 2", 8, 8, 5)),
            plus(BASE, instrument("bass 2", 8, 8, 5)).instruments(),
            number -> 2 * number);
    assertConflict(
        "instrument 01 \"bass\": theirs wrote this",
        BASE,
        ours,
        withInstrument(BASE, 1, instrument("bass", 7)));
  }

  @Test
  void aNewJumpFollowsAMovedOrderButNotARemovedOne() {
    Song theirs = withRow(FOUR_ORDERS, 0, 3, 15, "... .. .. 0B02");
    Song swapped = arranged(FOUR_ORDERS, 0, 2, 1, 3);
    assertMerge(withRow(swapped, 0, 3, 15, "... .. .. 0B01"), FOUR_ORDERS, swapped, theirs);
    assertConflict(
        "ours removed it, theirs jumps to it", FOUR_ORDERS, arranged(FOUR_ORDERS, 0, 1, 3), theirs);
  }

  @Test
  void movesOfBothSidesCombineUnlessTheyClash() {
    Song ours = arranged(FOUR_ORDERS, 1, 0, 2, 3);
    assertMerge(
        arranged(FOUR_ORDERS, 1, 0, 3, 2), FOUR_ORDERS, ours, arranged(FOUR_ORDERS, 0, 1, 3, 2));
    Song theirs = arranged(FOUR_ORDERS, 0, 2, 1, 3);
    assertEquals(
        new Settled(ours, theirs),
        assertConflict("moved it to different places", FOUR_ORDERS, ours, theirs));
  }

  @Test
  void aNewOrderGoesWithItsNeighboursUnlessTheyPart() {
    Song theirs = arranged(FOUR_ORDERS, 0, 3, 1, 2, 3);
    assertMerge(
        arranged(FOUR_ORDERS, 2, 3, 0, 3, 1),
        FOUR_ORDERS,
        arranged(FOUR_ORDERS, 2, 3, 0, 1),
        theirs);
    assertConflict(
        "theirs added it between orders", FOUR_ORDERS, arranged(FOUR_ORDERS, 0, 2, 1, 3), theirs);
  }

  @Test
  void anEditToOneOfTwoEqualOrdersOfWhichOneIsGoneIsAConflict() {
    Song base = arranged(FOUR_ORDERS, 0, 1, 1, 2);
    for (int order : List.of(1, 2)) {
      Song theirs = edit(base, tune -> withCell(tune(base), order, 1, 5).toBuilder());
      assertConflict("theirs changed it", base, arranged(FOUR_ORDERS, 0, 1, 2), theirs);
    }
  }

  @Test
  void aDeepCloneInItsOriginalsPlaceIsStillTheClone() {
    Song cloned = withPattern(FOUR_ORDERS, 0, 4, pattern(FOUR_ORDERS, 0, 1));
    List<Ints> orders = tune(arranged(cloned, 0, 1, 2, 3, 1)).orders();
    Song ours = edit(cloned, tune -> tune.orders(replaced(orders, 1, Ints.of(4, 0, 0, 0))));
    assertMerge(
        withRow(ours, 0, 1, 2, "B-4"), FOUR_ORDERS, ours, withRow(FOUR_ORDERS, 0, 1, 2, "B-4"));
  }

  @Test
  void anEditStaysOutOfAPatternThatOnlyDeduplicationHasJoined() {
    Song base = withPattern(FOUR_ORDERS, 0, 2, pattern(FOUR_ORDERS, 0, 1));
    Song ours = edit(base, tune -> PatternOperations.deduplicate(tune(base)).toBuilder());
    Song theirs = withRow(base, 0, 1, 4, "F-4 00 05");
    assertMerge(theirs, base, ours, theirs);
  }

  @Test
  void aNewNoteFollowsShiftedRowsUnlessItLiesWhereTheyPart() {
    Song ours =
        withPattern(
            MELODY,
            0,
            0,
            PatternOperations.moveRows(pattern(MELODY, 0, 0), row -> row < 4 ? row : row + 2, 16));
    assertMerge(withRow(ours, 0, 0, 7, "B-4"), MELODY, ours, withRow(MELODY, 0, 0, 5, "B-4"));
    Song between = withRow(MELODY, 0, 0, 3, "B-4");
    assertEquals(
        new Settled(ours, between), assertConflict("ours moved its rows", MELODY, ours, between));
  }

  @Test
  void movingOneNoteLeavesTheRowsAroundItAlone() {
    Song ours = withRow(withRow(MELODY, 0, 0, 4, ""), 0, 0, 5, "G-4 00");
    Song theirs = withRow(withRow(MELODY, 0, 0, 3, "B-4"), 0, 0, 4, "G-4 00 07");
    assertMerge(withRow(withRow(ours, 0, 0, 3, "B-4"), 0, 0, 5, "G-4 00 07"), MELODY, ours, theirs);
  }

  @Test
  void aVolumeForANoteThatIsGoneIsAConflict() {
    Song theirs = withRow(MELODY, 0, 0, 2, "E-4 00 07");
    assertConflict("ours removed its note", MELODY, withRow(MELODY, 0, 0, 2, ""), theirs);
    Song flipped =
        withPattern(
            MELODY, 0, 0, PatternOperations.moveRows(pattern(MELODY, 0, 0), row -> 8 - row, 16));
    assertConflict("pattern 00", MELODY, flipped, theirs);
    Song rewritten =
        withPattern(
            MELODY,
            0,
            0,
            Pattern.parse("F-2 00", "", "F#6 00", "", "C-3 00", "", "B-5 00", "", "C-2 00"));
    assertConflict("ours rewrote this passage", MELODY, rewritten, theirs);
  }

  @Test
  void aNoteInASilenceIsAConflictIfAllOtherChannelsWereShifted() {
    Song ours = BASE;
    for (int channel : List.of(0, 2)) {
      ours =
          withPattern(
              ours,
              channel,
              0,
              PatternOperations.moveRows(pattern(BASE, channel, 0), row -> row + 1, 16));
    }
    assertConflict(
        "moved the rows of all the other channels", BASE, ours, withRow(BASE, 1, 0, 2, "C-5"));
  }

  @Test
  void anEditBetweenTheRowsThatCollapsingKeepsIsAConflict() {
    Song ours =
        edit(
            FOUR_ORDERS,
            tune ->
                PatternOperations.stretch(tune(FOUR_ORDERS), 1, 2)
                    .apply(tune(FOUR_ORDERS))
                    .toBuilder());
    assertMerge(
        withRow(ours, 0, 0, 3, "B-4"), FOUR_ORDERS, ours, withRow(FOUR_ORDERS, 0, 0, 6, "B-4"));
    Song odd = withRow(FOUR_ORDERS, 0, 0, 5, "B-4");
    assertEquals(
        new Settled(ours, odd), assertConflict("ours stretched the rows", FOUR_ORDERS, ours, odd));
  }

  @Test
  void musicMovedToAChannelThatTheOtherSideWroteInSwapsOnlyWithItsOwnKind() {
    Song theirs = withRow(FOUR_ORDERS, 2, 0, 0, "C-6");
    assertMerge(swapChannels(theirs, 0, 2), FOUR_ORDERS, swapChannels(FOUR_ORDERS, 0, 2), theirs);
    Song ours = swapChannels(FOUR_ORDERS, 0, 3);
    Song drums = withRow(FOUR_ORDERS, 3, 0, 0, "C-6");
    assertEquals(
        new Settled(ours, drums),
        assertConflict("ours moved other music into its place", FOUR_ORDERS, ours, drums));
  }

  @Test
  void channelSwapsOfBothSidesCombineUnlessTheyClash() {
    Song base = withRow(withRow(FOUR_ORDERS, 2, 0, 1, "B-6"), 3, 0, 3, "F#2");
    Song ours = swapChannels(base, 0, 1);
    assertMerge(swapChannels(ours, 2, 3), base, ours, swapChannels(base, 2, 3));
    Song theirs = swapChannels(base, 1, 2);
    assertEquals(
        new Settled(ours, theirs),
        assertConflict("moved them in ways that clash", base, ours, theirs));
  }

  @Test
  void aPatternThatWentToAnotherChannelCannotTakeAnEdit() {
    Song ours =
        withPattern(
            withPattern(FOUR_ORDERS, 0, 1, Pattern.parse("G-2 00")),
            2,
            0,
            pattern(FOUR_ORDERS, 0, 1));
    assertConflict(
        "moved its music to another channel",
        FOUR_ORDERS,
        ours,
        withRow(FOUR_ORDERS, 0, 1, 0, "D-4 00 05"));
  }

  @Test
  void transposingAProgressionMovesNoPattern() {
    Song ours = SongEditor.of(FOUR_ORDERS).transposeChannel(0, 7).song();
    assertMerge(
        withRow(ours, 0, 2, 0, "D-5 00 05"),
        FOUR_ORDERS,
        ours,
        withRow(FOUR_ORDERS, 0, 2, 0, "G-4 00 05"));
  }

  /** What a conflict gives with either side preferred. */
  private record Settled(Song forUs, Song forThem) {}

  private static Song arranged(Song song, Integer... orders) {
    return edit(song, tune -> tune.orders(pick(tune(song).orders(), List.of(orders))));
  }

  private static Song swapChannels(Song song, int one, int other) {
    return edit(
        song,
        tune -> withChannels(tune(song), swapped(song.channelCount(), one, other)).toBuilder());
  }

  private static void assertMerge(Song expected, Song base, Song ours, Song theirs) {
    for (FurnaceMerge merge :
        List.of(
            FurnaceMerge.of(base, ours, theirs, Side.OURS),
            FurnaceMerge.of(base, theirs, ours, Side.OURS))) {
      assertEquals(List.of(), merge.conflicts());
      assertEquals("", FurnaceDiff.between(expected, merge.file()).text(false));
      assertEquals(expected, merge.file());
    }
  }

  private static Settled assertConflict(String text, Song base, Song ours, Song theirs) {
    FurnaceMerge forUs = FurnaceMerge.of(base, ours, theirs, Side.OURS);
    FurnaceMerge forThem = FurnaceMerge.of(base, ours, theirs, Side.THEIRS);
    assertTrue(forUs.conflicts().toString().contains(text), forUs.conflicts()::toString);
    assertFalse(forThem.conflicts().isEmpty());
    assertFalse(FurnaceMerge.of(base, theirs, ours, Side.OURS).conflicts().isEmpty());
    return new Settled((Song) forUs.file(), (Song) forThem.file());
  }
}
