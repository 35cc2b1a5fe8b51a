package org.furkit.engine.chip.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.core.model.Sample;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.testing.Kit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayheadTest {
  private static final Sample TEN = Kit.sample(10);
  private static final Sample LOOPED = TEN.withLoop(Sample.Loop.of(4, 8));

  @Test
  void framesFallDueAtTheRate() {
    Playhead head = playing(TEN);
    head.setRate(250);
    assertEquals(
        List.of(2, 3, 2, 3),
        List.of(head.elapse(100), head.elapse(100), head.elapse(100), head.elapse(100)));
  }

  @Test
  void theFirstFrameNeedNotWait() {
    Playhead head = playing(TEN);
    head.setRate(1);
    assertEquals(0, head.elapse(100));
    head.skipWait(100);
    assertEquals(1, head.elapse(100));
  }

  @Test
  void itStopsAfterTheLastFrame() {
    Playhead head = playing(TEN);
    head.advance(9);
    assertTrue(head.isPlaying());
    assertEquals(9, head.frame());
    head.advance(1);
    assertFalse(head.isPlaying());
  }

  @ParameterizedTest(name = "{0} frames")
  @CsvSource({"7, 7", "8, 4", "11, 7", "4001, 5"})
  void itGoesRoundTheLoop(int frames, int reached) {
    Playhead head = playing(LOOPED);
    head.advance(frames);
    assertEquals(reached, head.frame());
  }

  @Test
  void aReversedSampleDoesNotLoop() {
    Playhead head = playing(LOOPED);
    head.setReversed(true);
    head.advance(9);
    assertEquals(0, head.frame());
    head.advance(1);
    assertFalse(head.isPlaying());
  }

  @Test
  void aCueOutlastsOneRewind() {
    Playhead head = playing(TEN);
    head.cue(6);
    head.rewind();
    assertEquals(6, head.frame());
    head.rewind();
    assertEquals(0, head.frame());
  }

  private static Playhead playing(Sample sample) {
    Playhead head = new Playhead();
    head.load(sample, SampleData.pcm8(sample));
    return head;
  }
}
