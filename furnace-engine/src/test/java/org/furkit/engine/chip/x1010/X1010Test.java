package org.furkit.engine.chip.x1010;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.X1010Patch;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class X1010Test {
  private static final int FIRST_STEP = 0x800;
  private static final int LAST_STEP = 0x87F;

  @Test
  void noteKeysOffAndOnAgain() {
    Take take = x1010().rows(1, "A-2", "A-2", "OFF").play();
    assertEquals(List.of(0, 3, 3), take.written(1, 8));
    assertEquals(0x39B, take.word(1, 0x0B, 0x0A));
    assertEquals(0, take.value(2, 8));
    assertEquals(0x376, x1010().flag("clockSel", 1).rows(0, "A-2").play().word(0, 3, 2));
  }

  @Test
  void newWaveformGoesIntoTheSpareSlot() {
    Take take = x1010().rows(1, "A-2", "... .. .. 1001").play();
    assertEquals(List.of(0x11, 0x01), take.values(2, 9));
    assertEquals(0x7F80, take.word(1, 0x1080, 0x10FF));
  }

  @Test
  void volumeIsAFlatEnvelopeThatOnlyStereoBoardsPan() {
    Tune tune = x1010().rows(0, "A-2 .. 0A 08F6");
    assertEquals(0xAAAA, tune.play().word(0, FIRST_STEP, LAST_STEP));
    assertEquals(0xA4A4, tune.flag("stereo", true).play().word(0, FIRST_STEP, LAST_STEP));
    assertEquals(0x10, tune.play().value(0, 5));
  }

  @Test
  void volumeMacroAloneRewritesTheEnvelope() {
    Take take = x1010().rows(0, "A-2 00").macro(MacroTarget.VOLUME, 15, 8, 4).play();
    assertEquals(List.of(0xFF, 0x88, 0x44), take.values(3, FIRST_STEP));
  }

  @ParameterizedTest
  @CsvSource({"01, FF00", "09, F00F", "11, F00F", "21, 0FF0", "41, 0FF0", "19, FF00", "08, FFFF"})
  void envelopeModeTurnsEachSide(String mode, String ends) {
    Take take = x1010().rows(0, "A-2 .. .. 1101 22" + mode).play();
    assertEquals(Integer.parseInt(ends, 16), take.word(0, FIRST_STEP, LAST_STEP));
  }

  @Test
  void splitEnvelopeHasAHalfForEachSide() {
    int[] halves = new int[Wavetable.MAX_LENGTH];
    Arrays.fill(halves, 0, 128, 3);
    Arrays.fill(halves, 128, 256, 9);
    Take take = x1010().wavetable(Wavetable.of(15, halves)).rows(0, "A-2 .. .. 1102 2205").play();
    assertEquals(0x3939, take.word(0, FIRST_STEP, LAST_STEP));
  }

  @Test
  void macrosSetTheEnvelope() {
    Take take =
        x1010().rows(0, "A-2 00").macro(MacroTarget.EX1, 1, 3).macro(MacroTarget.EX2, 0, 1).play();
    assertEquals(List.of(0x00, 0xFF), take.values(2, FIRST_STEP));
    assertEquals(List.of(3, 7), take.values(2, 0));
  }

  @Test
  void envelopeSpeedIsSetAndSlidInSixteenths() {
    Take take = x1010().rows(0, "A-2 .. .. 23FD", "... .. .. 2518", "", "... .. .. 2620").play();
    assertEquals(List.of(0xFD, 0xFE, 0xFF, 0xFD, 0xFB), take.values(5, 4));
  }

  @Test
  void automaticEnvelopeSpeedFollowsTheNote() {
    assertEquals(10, x1010().rows(0, "A-6 .. .. 2913").play().value(0, 4));
    assertEquals(18, x1010().rows(0, "A-6 00").macro(MacroTarget.ALGORITHM, 5).play().value(0, 4));
    assertEquals(1, x1010().rows(0, "A-6 00").macro(MacroTarget.EX3, 2).play().value(0, 4));
  }

  @Test
  void sampleIsAimedAtBeforeItIsKeyed() {
    Take take = sampled().rows(0, "", "C-4 00 0C", "... .. .. 2040").play();
    assertEquals(
        "00=00 04=02 05=FD 00=01 01=CC 02=04 00=01",
        take.only(write -> write.register() < 8).writes(1));
    assertEquals("02=40 00=01", take.writes(2));
    assertEquals(12_288, take.memories().get(0).data().size());
  }

  @Test
  void sampleVolumeMacroRunsTo64AndPhaseResetKeysAgain() {
    Take take =
        sampled()
            .macro(MacroTarget.VOLUME, 64, 32)
            .macro(MacroTarget.PHASE_RESET, 0, 1)
            .rows(0, "C-4 00")
            .play();
    assertEquals("00=00 00=01 01=77", take.writes(1));
  }

  @Test
  void waveInstrumentEndsTheSampleMode() {
    Take take = sampled().instrument(Instrument.DEFAULT).rows(0, "C-4 00", "A-2 01").play();
    assertEquals(List.of(1, 3), take.values(2, 0));
    assertEquals(0x0010, take.word(1, 4, 5));
  }

  @Test
  void bankSlotMovesTheAddressAndShowsTheSamplesBank() {
    Instrument slotted = Kit.sampler(1).toBuilder().x1010(new X1010Patch(2)).build();
    Take take = sampled().flag("isBanked", true).instrument(slotted).rows(0, "C-4 01").play();
    assertEquals(0x42BD, take.word(0, 4, 5));
    assertEquals(0, take.value(0, Bus.BANK + 2));
  }

  @Test
  void noteWithoutASampleReplaysTheLastIfTheLegacyBankHasOneForIt() {
    Take take = sampled().instrument(Kit.sampler(9)).rows(0, "C-4 00", "C#4 01", "D-4").play();
    assertEquals(List.of(1, 1, 0), take.values(3, 0));
    assertEquals(List.of(2, 2, 0), take.values(3, 4));
  }

  @Test
  void sampleDoesNotStartDuringASeek() {
    Tune tune = sampled().length(1).orders(0, 1).rows(0, "C-4 00").pattern(1, 1, "... .. .. 0B01");
    Take take =
        tune.compat(settings -> settings.with(Compatibility.LoopMode.RESET)).repeating(1).play();
    assertEquals(List.of(1, 1, 0), take.values(3, 0));
  }

  private static Tune sampled() {
    return x1010().sample(Kit.sample(5000)).sample(Kit.sample(100)).instrument(Kit.sampler(1));
  }

  private static Tune x1010() {
    return Tune.on(ChipType.X1_010).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
