package org.furkit.engine.chip.snes;

import org.furkit.core.model.SnesPatch;
import org.furkit.core.model.SnesPatch.GainMode;
import org.furkit.core.model.SnesPatch.SustainMode;

/** One voice's envelope: an ADSR or a gain, as its instrument, effects and gain macro set it. */
final class Envelope {
  private static final int MODE_EFFECT = 0x15;
  private static final int GAIN_EFFECT = 0x16;
  private static final int ATTACK_EFFECT = 0x20;
  private static final int DECAY_EFFECT = 0x21;
  private static final int SUSTAIN_EFFECT = 0x22;
  private static final int RELEASE_EFFECT = 0x23;

  /** In the order in which {@link #MODE_EFFECT} counts them from 1. */
  private static final GainMode[] GAIN_MODES = GainMode.values();

  private static final int MODE_SHIFT = 5;
  private static final int MAX_ATTACK = 15;
  private static final int MAX_DECAY = 7;
  private static final int MAX_SUSTAIN = 7;
  private static final int MAX_LEVEL = 127;

  private final Registers registers;
  private final int voice;
  private boolean adsr;
  private int attack;
  private int decay;
  private int sustain;
  private int sustainRate;
  private int release;
  private SustainMode sustainMode = SustainMode.DIRECT;
  private GainMode gainMode = GainMode.DIRECT;
  private int gain;
  private boolean due;

  Envelope(Registers registers, int voice) {
    this.registers = registers;
    this.voice = voice;
    load(SnesPatch.DEFAULT);
  }

  /** Takes an instrument's envelope, without asking for a write. */
  void load(SnesPatch patch) {
    adsr = patch.useEnvelope();
    attack = patch.attack();
    decay = patch.decay();
    sustain = patch.sustain();
    sustainRate = patch.sustainRate();
    release = patch.release();
    sustainMode = patch.sustainMode();
    gainMode = patch.gainMode();
    gain = patch.gain();
  }

  /** Whether a note ends by a change of the envelope, rather than by the DSP's abrupt key off. */
  boolean hasRelease() {
    return sustainMode != SustainMode.DIRECT;
  }

  /** Runs the effect if it is one of the envelope's. */
  void effect(int code, int value) {
    switch (code) {
      case MODE_EFFECT -> setMode(value);
      case GAIN_EFFECT -> {
        gain = value & maxGain(gainMode);
        due |= !adsr;
      }
      case ATTACK_EFFECT -> attack = value & MAX_ATTACK;
      case DECAY_EFFECT -> decay = value & MAX_DECAY;
      case SUSTAIN_EFFECT -> sustain = value & MAX_SUSTAIN;
      case RELEASE_EFFECT -> release = value & Registers.MAX_RATE;
      default -> {}
    }
    due |= adsr && code >= ATTACK_EFFECT && code <= RELEASE_EFFECT;
  }

  /** Takes a step of the gain macro, which is a value of the gain register. */
  void setGain(int register) {
    gainMode = GainMode.DIRECT;
    for (GainMode mode : GAIN_MODES) {
      gainMode = mode.code() == (register & 0xFF) >> MODE_SHIFT ? mode : gainMode;
    }
    gain = register & maxGain(gainMode);
    due = true;
  }

  /** Has the next {@link #writeChanges} write the envelope. */
  void invalidate() {
    due = true;
  }

  /** Fades the voice out as fast as the DSP can, until the envelope is written again. */
  void fadeOut() {
    registers.useGain(voice);
    writeGain(GainMode.DECREASE_LINEAR, Registers.MAX_RATE);
    due = true;
  }

  /** Writes the envelope of a note that is held, or of one that has been let go, if it is due. */
  void writeChanges(boolean held) {
    if (!due) {
      return;
    }
    due = false;
    if (!adsr) {
      registers.useGain(voice);
      writeGain(gainMode, gain);
    } else if (held || !hasRelease()) {
      registers.useAdsr(voice, attack, decay);
      registers.sustain(voice, sustain, hasRelease() ? sustainRate : release);
    } else if (sustainMode == SustainMode.DELAYED) {
      registers.sustain(voice, sustain, release);
    } else {
      boolean linear = sustainMode == SustainMode.LINEAR;
      writeGain(linear ? GainMode.DECREASE_LINEAR : GainMode.DECREASE_EXPONENTIAL, release);
      registers.useGain(voice);
    }
  }

  private void setMode(int mode) {
    adsr = mode == 0;
    if (mode > 0 && mode <= GAIN_MODES.length) {
      gainMode = GAIN_MODES[mode - 1];
    }
    due = true;
  }

  private void writeGain(GainMode mode, int value) {
    registers.gain(voice, mode.code() << MODE_SHIFT | (value & maxGain(mode)));
  }

  private static int maxGain(GainMode mode) {
    return mode == GainMode.DIRECT ? MAX_LEVEL : Registers.MAX_RATE;
  }
}
