package org.furkit.engine.sequencer;

/** The waveforms of the vibrato, in the order of effect E3. They swing between ±128. */
enum VibratoShape {
  SINE,
  SINE_UP,
  SINE_DOWN,
  TRIANGLE,
  RAMP_UP,
  RAMP_DOWN,
  SQUARE,
  RANDOM,
  SQUARE_UP,
  SQUARE_DOWN,
  HALF_SINE_UP,
  HALF_SINE_DOWN;

  static final int PERIOD = 64;

  private static final int HALF = PERIOD / 2;
  private static final int PEAK = 127;
  private static final VibratoShape[] ALL = values();
  private static final int[] SINE_WAVE = new int[PERIOD];

  static {
    for (int phase = 0; phase < PERIOD; phase++) {
      SINE_WAVE[phase] = (int) (PEAK * StrictMath.sin(2 * Math.PI * phase / PERIOD));
    }
  }

  static VibratoShape of(int number) {
    return number < ALL.length ? ALL[number] : SINE;
  }

  /** The height at a phase. {@code noise} is a random byte, which only {@link #RANDOM} uses. */
  int at(int phase, int noise) {
    return switch (this) {
      case SINE -> SINE_WAVE[phase];
      case SINE_UP -> Math.max(0, SINE_WAVE[phase]);
      case SINE_DOWN -> Math.min(0, SINE_WAVE[phase]);
      case TRIANGLE -> (phase < HALF ? 8 : -8) * (HALF / 2 - Math.abs(phase % HALF - HALF / 2));
      case RAMP_UP -> 2 * phase;
      case RAMP_DOWN -> -2 * phase;
      case SQUARE -> phase < HALF ? PEAK : -PEAK;
      case RANDOM -> noise - 128;
      case SQUARE_UP -> phase < HALF ? PEAK : 0;
      case SQUARE_DOWN -> phase < HALF ? -PEAK : 0;
      case HALF_SINE_UP -> SINE_WAVE[phase / 2];
      case HALF_SINE_DOWN -> SINE_WAVE[HALF + phase / 2];
    };
  }
}
