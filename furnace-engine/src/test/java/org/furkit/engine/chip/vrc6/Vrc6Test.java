package org.furkit.engine.chip.vrc6;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Vrc6Test {
  private static Tune vrc6() {
    return Tune.on(ChipType.VRC6);
  }

  @Test
  void pulseHasADutyAndIsDisabledByANoteOff() {
    Take take = vrc6().rows(1, "", "A-4 .. 0C", "... .. .. 1205", "OFF").play();
    assertEquals("A000=0C A001=7E A002=80", take.writes(1));
    assertEquals("A000=5C", take.writes(2));
    assertEquals("A002=00", take.writes(3));
  }

  @Test
  void sawHasSixBitsOfVolumeAndFourteenSteps() {
    assertEquals("B000=2A B001=90 B002=80", vrc6().rows(2, "", "A-4 .. 2A").play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({"0, VOLUME, 0x03", "0, DUTY, 0x6A", "2, VOLUME, 0x00", "2, DUTY, 0x0A"})
  void macros(int channel, MacroTarget target, int value) {
    Take take =
        vrc6().rows(channel, "A-4 00 0A").macro(target, target == MacroTarget.DUTY ? 6 : 5).play();
    assertEquals(value, take.value(0, 0x9000 + channel * 0x1000));
  }

  @Test
  void thePeriodStopsAtTwelveBits() {
    assertEquals(0x8FFF, vrc6().rows(0, "c_1").play().word(0, 0x9002, 0x9001));
  }

  @Test
  void aSampleSilencesThePulseAndIsFed() {
    Tune tune = vrc6().sample(Kit.sample(100)).instrument(Kit.sampler(0));
    Take take = tune.rows(0, "A-4", "C-4 00", "... .. 08", "OFF").play();
    assertEquals(List.of(0x0F, 0x80, 0x80), take.values(3, 0x9000));
    assertEquals("play 100, volume 94%, rate 8402", take.feeds(1));
    assertEquals("volume 50%", take.feeds(2));
    assertEquals("stop", take.feeds(3));
  }

  @Test
  void theLegacyModePlaysSamplesAtTheirOwnRate() {
    Take take = vrc6().sample(Kit.sample(100, 11_025)).rows(0, "", "C-4 .. .. 1701").play();
    assertEquals("play 100, rate 11025", take.feeds(1));
  }
}
