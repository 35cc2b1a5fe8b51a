package org.furkit.core.format;

import org.furkit.core.common.Words;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SnesPatch;
import org.furkit.core.model.WaveSynth;
import org.jspecify.annotations.Nullable;

/** Turns the numbers in asset blocks into the model's constants, and replaces unknown ones. */
public final class Codes {
  private Codes() {}

  /**
   * Returns the constant whose ordinal is {@code code}, or else {@code otherwise} with a warning.
   */
  static <T extends Enum<T>> T byOrdinal(
      BlockReader in, T[] constants, int code, T otherwise, String what) {
    return code < constants.length ? constants[code] : replace(in, code, otherwise, what);
  }

  /** Returns the instrument type with this number. */
  public static InstrumentType instrumentType(BlockReader in, int code) {
    return byOrdinal(in, InstrumentType.values(), code, InstrumentType.SN76489, "instrument type");
  }

  /**
   * Returns the sample depth with this number, or null with a warning. Furnace reads no data for a
   * depth that it does not know.
   */
  public static @Nullable SampleDepth sampleDepth(BlockReader in, int code, int version) {
    for (SampleDepth depth : SampleDepth.values()) {
      if (depth.code() == code && (depth != SampleDepth.PCM_4 || version > FormatVersion.RELEASE)) {
        return depth;
      }
    }
    in.warn("dropped the audio, which has the unknown depth " + code);
    return null;
  }

  /** Returns the SNES gain mode in a number's low three bits. The unused ones are direct. */
  public static SnesPatch.GainMode gainMode(int bits) {
    for (SnesPatch.GainMode mode : SnesPatch.GainMode.values()) {
      if (mode.code() == (bits & 7)) {
        return mode;
      }
    }
    return SnesPatch.GainMode.DIRECT;
  }

  static WaveSynth.Effect waveEffect(BlockReader in, int code) {
    for (WaveSynth.Effect effect : WaveSynth.Effect.values()) {
      if (effect.code() == code) {
        return effect;
      }
    }
    boolean dual = code >= WaveSynth.Effect.NONE_DUAL.code();
    return replace(
        in,
        code,
        dual ? WaveSynth.Effect.NONE_DUAL : WaveSynth.Effect.NONE,
        "wavetable synthesiser effect");
  }

  private static <T extends Enum<T>> T replace(
      BlockReader in, int code, T replacement, String what) {
    in.warn("replaced the unknown " + what + " " + code + " by " + Words.of(replacement));
    return replacement;
  }

  /** Furnace passes over a step whose command it does not know, and so does a jump to the next. */
  static int nextStep(BlockReader in, int step, int command) {
    in.warn(
        "replaced the unknown command " + command + " of its sequence by a jump to the next step");
    return step + 1;
  }
}
