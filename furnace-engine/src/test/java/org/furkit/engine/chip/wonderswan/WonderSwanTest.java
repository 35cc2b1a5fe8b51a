package org.furkit.engine.chip.wonderswan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class WonderSwanTest {
  private static final int CONTROL = 0x90;

  @Test
  void noteSwitchesItsChannelOn() {
    Take take = swan().rows(2, "A-2 .. .. 1001", "OFF").play();
    assertEquals(0x64C, take.word(0, 0x85, 0x84));
    assertEquals(0xFF00, take.word(0, 0x1020, 0x102F));
    assertEquals(List.of(4, 0), take.values(2, CONTROL));
  }

  @Test
  void volumeMacroAndPanningMultiply() {
    Take take =
        swan()
            .rows(0, "A-2 00 0A 08F6")
            .macro(MacroTarget.VOLUME, 15, 9)
            .macro(MacroTarget.PAN_LEFT, 15, 15, 5)
            .play();
    assertEquals(List.of(0xA4, 0x62, 0x22), take.values(3, 0x88));
  }

  @Test
  void phaseResetSwitchesTheChannelOffForAMoment() {
    Take take =
        swan().rows(0, "A-2").rows(2, "", "A-2 00").macro(MacroTarget.PHASE_RESET, 1).play();
    assertEquals(List.of(1, 5), take.written(1, CONTROL));
  }

  @Test
  void thirdChannelSweeps() {
    Take take = swan().rows(2, "", "... .. .. 1205", "... .. .. 13FE", "... .. .. 1200").play();
    assertEquals("8D=04 90=40", take.writes(1));
    assertEquals("8C=FE 90=40", take.writes(2));
    assertEquals("90=00", take.writes(3));
  }

  @Test
  void fourthChannelRestartsItsNoiseOnAChange() {
    Take take =
        swan()
            .rows(3, "A-2 00", "", "", "", "... .. .. 1108")
            .macro(MacroTarget.DUTY, 0, 3, 3, 0)
            .play();
    assertEquals("8E=1A 90=88", take.writes(1));
    assertEquals("90=88", take.writes(2));
    assertEquals("90=08", take.writes(3));
    assertEquals("8E=1F 90=88", take.writes(4));
  }

  @Test
  void speakerDoublesItsLoudnessInFourSteps() {
    Take take =
        swan()
            .rows(0, "... .. .. 2001", "... .. .. 2003", "... .. .. 2004", "... .. .. 2040")
            .play();
    assertEquals(List.of(0x0F, 0x0D, 0x0B, 0x09), take.values(4, 0x91));
  }

  @Test
  void secondChannelPlaysSamplesAtTwoVolumes() {
    Take take = sampled().rows(1, "", "A-2 00 0F 08F7", "OFF").play();
    assertEquals("play 100, rate 3522", take.feeds(1));
    assertEquals(0x0E, take.value(1, 0x94));
    assertEquals(List.of(0, 0x22, 0), take.values(3, CONTROL));
    assertEquals("stop", take.feeds(2));
  }

  @Test
  void legacyModeLastsUntilItIsSwitchedOff() {
    Take take = sampled().rows(1, "", "C-4 .. .. 1701", "... .. .. 1700").play();
    assertEquals("play 100, rate 8363", take.feeds(1));
    assertEquals("stop", take.feeds(2));
    assertEquals(List.of(0, 0x22, 0x02), take.values(3, CONTROL));
  }

  @Test
  void retriggerFindsTheSampleAfterTheModeWasSwitchedOff() {
    Take take = sampled().rows(1, "A-2 00", "... .. .. 1700", "... .. .. 0C01").play();
    assertEquals("play 100, rate 3522", take.feeds(2));
  }

  private static Tune sampled() {
    return swan().sample(Kit.sample(100)).instrument(Kit.sampler(0));
  }

  private static Tune swan() {
    return Tune.on(ChipType.SWAN).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
