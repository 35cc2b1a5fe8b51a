package org.furkit.engine.pitch;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Song;

/** The song's concert pitch and pitch mode, which all voices share. */
public final class Tuning {
  /** The fine steps in a semitone, in the linear modes. */
  public static final int STEPS_PER_SEMITONE = 128;

  private static final int STEPS_PER_OCTAVE = 12 * STEPS_PER_SEMITONE;
  private static final int STEPS_FROM_A_TO_C = 3 * STEPS_PER_SEMITONE;
  private static final int UNITY = 1024;
  private static final int MAX_BEND = 2048;

  private final double concertPitch;
  private final PitchMode mode;
  private final boolean linearPitchMacro;
  private final boolean linear;
  private final boolean addsArpeggio;
  private final double[] ratios = new double[STEPS_PER_OCTAVE];
  private int globalShift;

  /** The tuning that a song starts with. */
  public Tuning(Song song) {
    concertPitch = song.tuning();
    mode = song.compatibility().pitchMode();
    linearPitchMacro = song.compatibility().has(CompatFlag.PITCH_MACRO_IS_LINEAR);
    linear = mode == PitchMode.LINEAR;
    addsArpeggio = linear && !song.compatibility().has(CompatFlag.OLD_ARP_STRATEGY);
  }

  /** The frequency of A-4 in hertz. */
  public double concertPitch() {
    return concertPitch;
  }

  public PitchMode mode() {
    return mode;
  }

  public boolean isLinear() {
    return linear;
  }

  /** Whether the arpeggio macro is added on top of slides, where otherwise a slide suspends it. */
  public boolean addsArpeggio() {
    return addsArpeggio;
  }

  /** The frequency, five octaves up, of a pitch given in fine steps from C-0. */
  public double hertz(int steps) {
    return concertPitch * ratio(steps + STEPS_FROM_A_TO_C);
  }

  /** Adds to the shift of all channels, which only the partly linear mode heeds. */
  public void shiftAll(int amount) {
    globalShift += amount;
  }

  /** Undoes every {@link #shiftAll}. */
  public void reset() {
    globalShift = 0;
  }

  /** Applies detune and pitch macro to a period, in the partly linear mode. */
  int bendPeriod(Pitch pitch) {
    int bent = pitch.base() * scaledRatio(-bend(pitch)) / globalRatio();
    return linearPitchMacro ? bent : bent - pitch.macroOffset();
  }

  /** Applies detune and pitch macro to a frequency, in the partly linear mode. */
  int bendFrequency(int base, Pitch pitch) {
    int bent = ((base * scaledRatio(bend(pitch))) >> 10) * globalRatio() / UNITY;
    return linearPitchMacro ? bent : bent + pitch.macroOffset();
  }

  private int bend(Pitch pitch) {
    int steps = pitch.detune() + (linearPitchMacro ? pitch.macroOffset() : 0);
    return Numbers.clamp(steps, -MAX_BEND, MAX_BEND - 1);
  }

  private int scaledRatio(int steps) {
    return Numbers.round(UNITY * ratio(steps));
  }

  /** DefleMask's rough 6% a semitone, with its slightly different slope downwards. */
  private int globalRatio() {
    return Math.max(1, UNITY + (globalShift < 0 ? 63 * globalShift + 6 : 64 * globalShift));
  }

  private double ratio(int steps) {
    int octave = Math.floorDiv(steps, STEPS_PER_OCTAVE);
    int withinOctave = steps - octave * STEPS_PER_OCTAVE;
    if (ratios[withinOctave] == 0) {
      ratios[withinOctave] = StrictMath.pow(2, (double) withinOctave / STEPS_PER_OCTAVE);
    }
    boolean usual = octave >= 0 && octave < Integer.SIZE - 1;
    return usual ? ratios[withinOctave] * (1 << octave) : Math.scalb(ratios[withinOctave], octave);
  }
}
