package org.furkit.core.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TyposTest {
  @ParameterizedTest
  @CsvSource({
    "lop, 2, loop",
    "VOLUME, 0, volume",
    "vloume, 2, volume",
    "vloume, 1,",
    "looks, 2, loop",
    "lo, 1,"
  })
  void findsTheNearestWordWithinTheAllowance(String typed, int allowed, String expected) {
    assertEquals(expected, Typos.nearest(typed, List.of("volume", "loop", "loot"), allowed));
  }
}
