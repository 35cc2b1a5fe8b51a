package org.furkit.engine.chip.opn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitChannelTest {
  @Test
  void eachOperatorHasItsOwnPitchAndKey() {
    Take take = split().rows(2, "", "A-4").rows(4, "", "", "A-5", "OFF").play();
    assertEquals(0x40, take.value(0, 0x27));
    assertEquals(
        "28=02 32=25 42=2A 52=1F 62=08 72=00 82=F3 92=00 B2=20 B6=C0 AD=24 A9=3B 28=12",
        take.writes(1));
    assertEquals(
        "28=12 36=21 46=30 56=1F 66=04 76=00 86=B1 96=00 AC=2C A8=3B 28=52", take.writes(2));
    assertEquals("28=12", take.writes(3));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"YM2203_EXT, 3", "YM2608_EXT, 3", "YM2610_EXT, 2", "YM2610B_EXT, 3"})
  void everyChipSplitsTheSameHardwareChannel(ChipType type, int secondOperator) {
    Take take = Tune.on(type).rows(secondOperator, "A-4").play();
    assertEquals(0x22, take.value(0, 0x28));
    assertEquals(0x24, take.value(0, 0xAE));
  }

  @Test
  void volumeMovesEvenAModulator() {
    assertEquals("42=2B", split().rows(2, "A-4", "... .. 7E").play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({"false, 0x20", "true, 0x08"})
  void feedbackIsTheFirstOperatorsUnlessAFlagSharesIt(boolean shared, int connection) {
    Instrument other = Instrument.DEFAULT.toBuilder().fm(FmPatch.DEFAULT.withFeedback(1)).build();
    Take take = split().flag("fbAllOps", shared).instrument(other).rows(3, "A-4 00").play();
    assertEquals(connection, take.value(0, 0xB2));
  }

  @ParameterizedTest
  @CsvSource({"false, 4E=09 28=02", "true, ''"})
  void oldSongsHaveNeitherMacrosNorRelease(boolean old, String writes) {
    Tune tune = split().flag("noExtMacros", old).macro(MacroTarget.VOLUME, 127, 120, 120);
    Take take = tune.rows(5, "A-4 00", "", "===").play();
    assertEquals(writes, (take.writes(1) + " " + take.writes(2)).strip());
  }

  @Test
  void anOperatorHeedsOnlyItsOwnOperatorMacros() {
    Instrument instrument =
        Instrument.DEFAULT.toBuilder()
            .operatorMacro(0, OperatorParameter.MULTIPLIER, Macro.sequence(5, 2))
            .operatorMacro(2, OperatorParameter.MULTIPLIER, Macro.sequence(1, 3))
            .build();
    assertEquals("3A=73", split().instrument(instrument).rows(3, "A-4 00").play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({"true, 0x80", "false, 0xC0"})
  void operatorsSharePanningExceptInOldSongs(boolean shared, int outputs) {
    Tune tune = split().compat(CompatFlag.SHARED_EXT_STAT, shared);
    Take take = tune.rows(2, "A-4 .. .. 08F0").rows(3, "", "A-4").play();
    assertEquals(outputs, take.value(1, 0xB6));
  }

  @Test
  void anyChannelCanJoinTheOperatorsAndSplitThemAgain() {
    Take take =
        split()
            .rows(8, "", "... .. .. 1800", "... .. .. 1801")
            .rows(3, "", "A-4", "A-5")
            .play()
            .only(write -> write.register() < 0x30 || (write.register() & 0xF0) == 0xA0);
    assertEquals("27=00 28=02 A6=24 A2=3B 28=F2", take.writes(1));
    assertEquals("27=40 28=02 AE=2C AA=3B 28=22", take.writes(2));
  }

  @Test
  void hardResetHoldsBackOnlyItsOwnOperator() {
    Take take = split().rows(2, "A-4", "A-4 .. .. 3001").rows(5, "A-4").play();
    assertEquals("82=0F 28=82 AD=24 A9=3B 28=82 82=F3 28=92", take.writes(1));
  }

  /** Timer A overflows every {@code cycles * (1024 - start)} clock cycles. */
  @ParameterizedTest(name = "{0}, prescaler {2}")
  @CsvSource({
    "YM2612_CSM, 9, 0, 144",
    "YM2612_DUALPCM_EXT, 10, 0, 144",
    "YM2203_CSM, 6, 0, 72",
    "YM2203_CSM, 6, 1, 36",
    "YM2608_CSM, 9, 0, 144",
    "YM2608_CSM, 9, 2, 48",
    "YM2610_CSM, 7, 0, 144",
    "YM2610B_CSM, 9, 0, 144"
  })
  void csmRunsTimerAAtTheNote(ChipType type, int channel, int prescaler, int cycles) {
    Take take = Tune.on(type).flag("prescale", prescaler).rows(channel, "A-4", "OFF").play();
    int start = take.value(0, 0x24) << 2 | take.value(0, 0x25);
    double hertz = (double) take.clock() / cycles / (1024 - start);
    assertEquals(440, hertz, 2);
    assertEquals(List.of(0x81, 0x40), take.values(2, 0x27));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"YM2612_CSM, 9", "YM2203_CSM, 6", "YM2608_CSM, 9", "YM2610B_CSM, 9"})
  void csmLiftsTheKeysOfTheOperatorsThatItIsToStrike(ChipType type, int timer) {
    Take take = Tune.on(type).rows(2, "A-4").rows(timer, "", "A-4", "OFF").play();
    assertEquals(List.of(0x12, 0xE2, 0x12), take.values(3, 0x28));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"YM2203_CSM, 7", "YM2608_CSM, 10", "YM2610_CSM, 8", "YM2610B_CSM, 10"})
  void theSsgFollowsTheTimersChannel(ChipType type, int channel) {
    assertEquals(0x0C, Tune.on(type).rows(channel, "A-4 .. 0C").play().value(0, 0x08));
  }

  private static Tune split() {
    return Tune.on(ChipType.YM2612_EXT);
  }
}
