package org.furkit.engine.sequencer;

import java.util.Random;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.PitchMode;

/** A channel's detune: the fine pitch, and the vibrato that swings around it. */
final class Vibrato {
  private static final int MAX_DEPTH = 15;

  private final Voice voice;
  private final Rules rules;
  private final Random noise;
  private VibratoShape shape = VibratoShape.SINE;
  private int finePitch;
  private int range;
  private int rate;
  private int depth;
  private int phase;
  private int lastSetting;

  Vibrato(Voice voice, Rules rules, Random noise) {
    this.voice = voice;
    this.rules = rules;
    this.noise = noise;
    // A register unit is a much larger step than the 128th of a semitone of the linear modes.
    range = rules.pitchMode() == PitchMode.NON_LINEAR ? 4 : 15;
  }

  /** Runs the effect if it is about vibrato or fine pitch. */
  void effect(int code, int value) {
    switch (code) {
      case Effects.VIBRATO -> start(value);
      case Effects.VOLUME_SLIDE_WITH_VIBRATO -> start(value == 0 ? 0 : lastSetting);
      case Effects.VIBRATO_SHAPE -> shape = VibratoShape.of(value);
      case Effects.VIBRATO_RANGE -> range = value;
      case Effects.FINE_PITCH -> {
        finePitch = voice.finePitch(value - Effects.PITCH_CENTRE);
        sendBetweenTicks();
      }
      default -> {}
    }
  }

  void startNote() {
    if (!rules.has(CompatFlag.CONTINUOUS_VIBRATO)) {
      phase = 0;
    }
    sendBetweenTicks();
  }

  boolean isIdle() {
    return depth == 0;
  }

  void tick() {
    phase = (phase + rate) % VibratoShape.PERIOD;
    send(shape.at(phase, shape == VibratoShape.RANDOM ? noise.nextInt(256) : 0));
  }

  private void start(int setting) {
    if (setting != 0) {
      lastSetting = setting;
    }
    rate = setting >> 4;
    depth = setting & 15;
    sendBetweenTicks();
  }

  /** Outside the tick, Furnace takes the sine whatever shape is chosen. */
  private void sendBetweenTicks() {
    send(VibratoShape.SINE.at(phase, 0));
  }

  private void send(int height) {
    voice.setDetune(finePitch + ((depth * height * range) >> 4) / MAX_DEPTH);
  }
}
