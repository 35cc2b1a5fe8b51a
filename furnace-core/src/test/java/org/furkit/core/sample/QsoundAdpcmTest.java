package org.furkit.core.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The encoder's choices, on which an exact export depends. */
class QsoundAdpcmTest {
  private static int[] codes(int... signal) {
    short[] frames = new short[signal.length];
    for (int i = 0; i < signal.length; i++) {
      frames[i] = (short) signal[i];
    }
    byte[] data = new QsoundAdpcm().encode(frames, frames.length);
    return IntStream.range(0, frames.length)
        .map(i -> (byte) (data[i / 2] << 4 * (i % 2)) >> 4)
        .toArray();
  }

  /** The first step is 10, and a first frame is lifted by half of itself, rounded down. */
  @ParameterizedTest(name = "{0} is a gap of {1}")
  @CsvSource({
    "0, 0, 0",
    "13, 19, 0",
    "14, 21, 1",
    "26, 39, 1",
    "27, 40, 2",
    "93, 139, 6",
    "94, 141, 7",
    "-6, -9, 0",
    "-7, -11, -1",
    "-19, -29, -1",
    "-20, -30, -2",
    "-99, -149, -7",
    "-100, -150, -8"
  })
  void takesHalfOfTheWholeStepsInTheGapAndLeansDown(int frame, int gap, int code) {
    assertEquals(code, codes(frame, 0)[0], "a gap of " + gap);
  }

  @Test
  void theLiftStopsAtFullScale() {
    assertArrayEquals(new int[] {7, -8}, codes(32_767, -32_768));
  }

  @Test
  void silenceIsHeldByStepsOfOne() {
    short[] heard = new QsoundAdpcm().decode(new QsoundAdpcm().encode(new short[64], 64), 64);

    assertTrue(Math.abs(heard[63]) <= 1, () -> Arrays.toString(heard));
  }

  @Test
  void theLiftFadesByThreeQuartersInEachFrame() {
    assertArrayEquals(new int[] {7, 0, 0, 1, 0, 0}, codes(100, 100, 100, 100, 100, 100));
  }

  @Test
  void leavesItsInputAsItWas() {
    short[] frames = {100, -100};

    assertEquals(1, new QsoundAdpcm().encode(frames, 2).length);
    assertArrayEquals(new short[] {100, -100}, frames);
  }
}
