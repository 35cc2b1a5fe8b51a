package org.furkit.engine.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.WaveSynth;
import org.furkit.core.model.Wavetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WaveformTest {
  private static final List<Wavetable> TABLES =
      List.of(Wavetable.of(15, 0, 4, 8, 12), Wavetable.of(15, 14, 2, 14, 2));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "NONE,             2,   0 4 8 12,  0 4 8 12",
    "INVERT,           2,   15 11 7 3, 0 4 8 12",
    "ADD,              2,   2 6 10 14, 4 8 12 1",
    "SUBTRACT,         2,   13 2 6 10, 11 0 4 8",
    "AVERAGE,          128, 2 6 10 7,  4 8 9 6",
    "PHASE,            0,   0 4 8 12,  4 8 12 0",
    "CHORUS,           1,   0 4 8 12,  2 6 10 6",
    "WIPE,             0,   14 2 14 2, 0 4 8 12",
    "FADE,             255, 0 4 8 12,  7 3 11 7",
    "PING_PONG,        255, 0 4 8 12,  14 2 14 2",
    "OVERLAY,          0,   14 6 7 14, 13 8 6 1",
    "NEGATIVE_OVERLAY, 0,   1 2 9 10,  2 0 10 8",
    "SLIDE,            0,   0 4 8 12,  4 8 12 14",
    "MIX,              1,   7 3 11 7,  1 9 5 13",
    "PHASE_MODULATION, 50,  4 4 12 12, 0 4 8 12",
  })
  void synthesiserChangesTheWaveInEachPass(
      WaveSynth.Effect effect, int amount, String first, String second) {
    Waveform wave = new Waveform(TABLES, 4, 15);
    wave.startNote(new WaveSynth(true, effect, 0, 1, 1, 3, false, amount, 30, 0, 0), true);
    wave.advance();
    assertEquals(first, steps(wave, 4));
    wave.advance();
    assertEquals(second, steps(wave, 4));
  }

  @Test
  void globalSynthesiserRunsOnThroughNotesOfOneInstrument() {
    WaveSynth synth = new WaveSynth(true, WaveSynth.Effect.INVERT, 0, 0, 1, 0, true, 0, 0, 0, 0);
    Waveform wave = new Waveform(TABLES, 4, 15);
    wave.startNote(synth, true);
    wave.advance();
    wave.startNote(synth, false);
    wave.advance();
    assertEquals("15 11 8 12", steps(wave, 4));
  }

  @ParameterizedTest
  @EnumSource(WaveSynth.Effect.class)
  void manyStepsInOneTickEqualOneStepInManyTicks(WaveSynth.Effect effect) {
    Waveform fast = new Waveform(TABLES, 4, 15);
    Waveform slow = new Waveform(TABLES, 4, 15);
    fast.startNote(new WaveSynth(true, effect, 0, 1, 1, 14, false, 3, 30, 0, 0), true);
    slow.startNote(new WaveSynth(true, effect, 0, 1, 1, 0, false, 3, 30, 0, 0), true);
    for (int tick = 0; tick < 20; tick++) {
      boolean changed = false;
      for (int step = 0; step < 15; step++) {
        changed |= slow.advance();
      }
      assertEquals(changed, fast.advance());
      assertEquals(steps(slow, 4), steps(fast, 4));
    }
  }

  @Test
  void wavetableIsFittedAnewToAnotherWidth() {
    Waveform wave = new Waveform(TABLES, 4, 15);
    wave.select(0);
    wave.setWidth(8);
    wave.select(0);
    assertEquals("0 0 4 4 8 8 12 12", steps(wave, 8));
  }

  @Test
  void wavetableIsStretchedToTheChip() {
    Waveform wave = new Waveform(TABLES, 8, 30);
    wave.select(0);
    assertEquals("0 0 8 8 16 16 24 24", steps(wave, 8));
  }

  private static String steps(Waveform wave, int count) {
    return IntStream.range(0, count)
        .mapToObj(step -> "" + wave.get(step))
        .collect(Collectors.joining(" "));
  }
}
