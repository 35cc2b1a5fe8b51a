package org.furkit.vgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class VgmExporterTest {
  private static final int TICK = Take.SAMPLES_PER_TICK;

  /** Sixteen ticks, with a note on the fifth. */
  private static final Song SONG = Tune.on(ChipType.SMS).rows(0, "", "", "", "", "C-4").song();

  private final List<String> warnings = new ArrayList<>();

  @Test
  void automaticTrailRunsUntilEveryChannelHasStruckAgain() {
    VgmReport file = export(SONG, options -> options);
    assertEquals(21 * TICK, file.samples());
    assertEquals(OptionalLong.of(5 * TICK), file.loopStart());
  }

  @Test
  void trailCanBeSetInTicksOrBeAWholeLoop() {
    assertEquals(17 * TICK, export(SONG, options -> options.trail(Trail.ticks(0))).samples());
    assertEquals(19 * TICK, export(SONG, options -> options.trail(Trail.ticks(2))).samples());
    assertEquals(33 * TICK, export(SONG, options -> options.trail(Trail.ONE_LOOP)).samples());
  }

  @Test
  void fileWithoutALoopEndsWithTheSong() {
    VgmReport file = export(SONG, options -> options.loop(false));
    assertEquals(16 * TICK, file.samples());
    assertEquals(OptionalLong.empty(), file.loopStart());
  }

  @Test
  void songThatStopsDoesNotLoop() {
    Song song = Tune.on(ChipType.SMS).rows(0, "C-4", "... .. .. FF00").song();
    assertEquals(OptionalLong.empty(), export(song, options -> options).loopStart());
    assertEquals(Optional.empty(), VgmExporter.playTime(song, 0).loopStart());
  }

  @Test
  void playTimeHasTheLoopPointOfAJump() {
    Song song =
        Tune.on(ChipType.SMS).length(6).orders(0, 1).pattern(0, 1, "", "", "... .. .. 0B01").song();
    assertEquals(
        new PlayTime(Duration.ofMillis(150), Optional.of(Duration.ofMillis(100))),
        VgmExporter.playTime(song, 0));
  }

  @Test
  void playerRateRescalesTheWaits() {
    assertEquals(
        16 * 800, export(SONG, options -> options.loop(false).playerRate(48_000)).samples());
  }

  @Test
  void exportsTheChosenSubsong() {
    Subsong first = SONG.subsongs().get(0);
    Song song =
        SONG.toBuilder().subsongs(List.of(first, first.toBuilder().speeds(2).build())).build();
    assertEquals(32 * TICK, export(song, options -> options.subsong(1).loop(false)).samples());
    assertEquals(
        "there is no subsong 2; the song has subsongs 0 to 1",
        refusal(song, options -> options.subsong(2)));
  }

  @Test
  void tagsComeFromTheSongUnlessGiven() {
    Song song = SONG.toBuilder().title("Harbour").build();
    assertEquals("Harbour", export(song, options -> options).tags().get(VgmTag.TITLE));
    assertEquals(
        "港", export(song, options -> options.tag(VgmTag.TITLE, "港")).tags().get(VgmTag.TITLE));
  }

  @Test
  void namesEachChipThatIsLeftOut() {
    Song song = Tune.on(ChipType.SMS, ChipType.SNES, ChipType.SMS, ChipType.SMS).song();
    assertEquals(2, export(song, options -> options).chips().size());
    assertEquals(List.of(0, 2), VgmExporter.exportableChips(song));
    assertEquals(2, warnings.size());
    assertEquals("chip 2 (SNES) is left out: VGM has no such chip", warnings.get(0));
    assertTrue(warnings.get(1).startsWith("chip 4 (TI SN76489) is left out"), warnings.get(1));
  }

  @Test
  void warnsWhenTwoChipsMustShareOneModel() {
    export(Tune.on(ChipType.T6W28).song(), options -> options);
    assertEquals(List.of(), warnings);
    export(Tune.on(ChipType.SMS, ChipType.SMS).flag("chipType", 1).song(), options -> options);
    assertEquals(
        List.of(
            "the second SN76489 plays as the same model as the first; VGM has one setting for both"),
        warnings);
  }

  @Test
  void separateChipsHaveOneLengthWithoutATrail() {
    Song song = Tune.on(ChipType.SMS, ChipType.AY8910).rows(0, "C-4").rows(4, "", "", "C-4").song();
    VgmReport first = export(song, options -> options.chips(Set.of(0)).trail(Trail.ticks(0)));
    VgmReport second = export(song, options -> options.chips(Set.of(1)).trail(Trail.ticks(0)));
    assertEquals(List.of("AY-3-8910"), second.chips().stream().map(VgmReport.Chip::name).toList());
    assertEquals(first.samples(), second.samples());
  }

  @Test
  void refusesASongWithNothingToExport() {
    assertEquals(
        "nothing to export, since VGM cannot hold SNES",
        refusal(Tune.on(ChipType.SNES).song(), options -> options));
  }

  @Test
  void loopThatTakesNoTimeIsLeftOut() {
    Song song = Tune.on(ChipType.SMS).timing(t -> t.withTickRate(1e9f)).song();
    assertEquals(OptionalLong.empty(), export(song, options -> options).loopStart());
    assertTrue(warnings.get(0).contains("does not loop"));
  }

  @Test
  void refusesASongPastTheLimitOnLength() {
    Song song = Tune.on(ChipType.SMS).length(256).speeds(255).timing(t -> t.withTickRate(1)).song();
    assertTrue(refusal(song, options -> options).contains("within the limit of 2 hours"));
  }

  private VgmReport export(Song song, UnaryOperator<VgmOptions.Builder> options) {
    return VgmReport.of(
        VgmExporter.export(song, options.apply(VgmOptions.builder()).build(), warnings::add));
  }

  private String refusal(Song song, UnaryOperator<VgmOptions.Builder> options) {
    return assertThrows(FurnaceException.class, () -> export(song, options)).getMessage();
  }
}
