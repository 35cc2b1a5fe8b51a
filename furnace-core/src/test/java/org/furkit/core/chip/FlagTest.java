package org.furkit.core.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.furkit.core.model.ChipType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagTest {
  private static Flag flag(ChipType type, String key) {
    return ChipDescription.of(type).flag(key).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "SMS, customClock, 2e6, 2000000",
    "SMS, customClock, 2000000.0, 2000000",
    "SMS, customClock, 2MHz, 2000000",
    "SMS, customClock, 3.579545 mhz, 3579545",
    "SMS, customClock, 500 kHz, 500000",
    "SMS, customClock, 0, 0",
    "SMS, clockSel, pal, 1",
    "SMS, clockSel, half-NTSC, 3",
    "SMS, clockSel, 4MHz, 2",
    "SMS, clockSel, 1.0, 1",
    "SMS, clockSel, 01, 01",
    "SMS, noEasyNoise, True, true",
    "SMS, noEasyNoise, 1, 1",
    "AMIGA, chipMem, 512KB, 19",
    "SUPERVISION, swapDuty, false, 0",
    "SNES, echoFilter2, -128, -128",
    "MSM5232, vibDepth, 14.786000, 14.786000"
  })
  void readsNumbersByValueAndValuesByName(
      ChipType type, String key, String written, String stored) {
    assertEquals(Optional.of(stored), flag(type, key).parse(written));
  }

  @ParameterizedTest
  @CsvSource({
    "SMS, customClock, 2",
    "SMS, customClock, 2000000.5",
    "SMS, customClock, 2GHz",
    "SMS, customClock, MHz",
    "SMS, customClock, 1e999999999",
    "SMS, customClock, 1e-2147483648",
    "SMS, clockSel, 7",
    "SMS, clockSel, true",
    "SMS, clockSel, ١",
    "SMS, clockSel, ''",
    "SMS, noEasyNoise, yes",
    "SNES, echoDelay, 3Hz",
    "MSM5232, vibDepth, NaN"
  })
  void refusesWhatIsNoValue(ChipType type, String key, String written) {
    assertEquals(Optional.empty(), flag(type, key).parse(written));
  }

  @ParameterizedTest
  @CsvSource({
    "NES, clockSel, 2, Dendy",
    "NES, clockSel, 9, 9",
    "MSM6295, clockSel, 10, 875 kHz",
    "NES, customClock, 1789772, 1.789772 MHz",
    "NES, customClock, 0, none",
    "PCM_DAC, rate, 22050, 22050 Hz",
    "NES, dpcmMode, 0, false"
  })
  void showsAValueByItsName(ChipType type, String key, String stored, String shown) {
    assertEquals(shown, flag(type, key).show(stored));
  }
}
