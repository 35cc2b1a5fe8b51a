package org.furkit.engine.mute;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterMapsTest {
  @ParameterizedTest
  @CsvSource({
    "MMC5, 0x5007, 1, 0x5015",
    "VRC6, 0xB002, 2, 0x9003",
    "C64_8580, 0x14, 2, 0x15",
    "VERA, 0x41, 16, 0x30000",
    "SNES, 0x77, 7, 0x7D"
  })
  void aRegisterIsOneChannelsOrTheWholeChips(ChipType type, int own, int channel, int shared) {
    RegisterMap map = RegisterMaps.of(Chip.of(type));
    assertEquals(1L << channel, map.channelsOf(own, 0));
    assertEquals(RegisterMap.ALL, map.channelsOf(shared, 0));
  }
}
