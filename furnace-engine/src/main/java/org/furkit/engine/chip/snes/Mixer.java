package org.furkit.engine.chip.snes;

import org.furkit.core.chip.ComputerPcmChips;
import org.furkit.core.model.Flags;

/** What the voices share: the noise, the echo and the output volume, with their effects. */
final class Mixer {
  private static final int ECHO_EFFECT = 0x18;
  private static final int ECHO_DELAY_EFFECT = 0x19;
  private static final int ECHO_LEFT_EFFECT = 0x1A;
  private static final int ECHO_RIGHT_EFFECT = 0x1B;
  private static final int FEEDBACK_EFFECT = 0x1C;
  private static final int DRY_LEFT_EFFECT = 0x1E;
  private static final int DRY_RIGHT_EFFECT = 0x1F;
  private static final int FIRST_TAP_EFFECT = 0x30;
  private static final int TAPS = 8;
  private static final int MAX_DELAY = 15;

  final Switches noise;
  final Switches pitchModulation;
  final Switches echo;

  private final Registers registers;
  private final int[] taps = new int[TAPS];
  private boolean echoes;
  private int delay;
  private int feedback;
  private int echoLeft;
  private int echoRight;
  private int dryLeft = Registers.MAX_VOLUME;
  private int dryRight = Registers.MAX_VOLUME;
  private int noiseRate;
  private boolean noiseRateDue;

  /** Starts as the chip's flags say. */
  Mixer(Registers registers, Flags flags) {
    this.registers = registers;
    noise = new Switches(registers, Registers.NOISE, 0);
    pitchModulation = new Switches(registers, Registers.PITCH_MODULATION, 0);
    echo = new Switches(registers, Registers.ECHO, ComputerPcmChips.SNES_ECHO_CHANNELS.get(flags));
    echoes = ComputerPcmChips.SNES_ECHO.get(flags);
    delay = initialDelay(flags);
    feedback = ComputerPcmChips.SNES_ECHO_FEEDBACK.get(flags);
    echoLeft = ComputerPcmChips.SNES_ECHO_LEFT.get(flags);
    echoRight = ComputerPcmChips.SNES_ECHO_RIGHT.get(flags);
    for (int tap = 0; tap < TAPS; tap++) {
      taps[tap] = ComputerPcmChips.snesEchoFilter(tap).get(flags);
    }
  }

  static int initialDelay(Flags flags) {
    return ComputerPcmChips.SNES_ECHO_DELAY.get(flags) & MAX_DELAY;
  }

  /** Runs the effect if it is one of these. The echo's settings wait while it is off. */
  void effect(int code, int value) {
    switch (code) {
      case ECHO_EFFECT -> {
        echoes = value != 0;
        writeEcho();
      }
      case DRY_LEFT_EFFECT, DRY_RIGHT_EFFECT -> {
        dryLeft = code == DRY_LEFT_EFFECT ? value : dryLeft;
        dryRight = code == DRY_RIGHT_EFFECT ? value : dryRight;
        registers.dryVolume(dryLeft, dryRight);
      }
      default -> {
        if (setEcho(code, value) && echoes) {
          writeEchoSettings();
        }
      }
    }
  }

  void setNoiseRate(int rate) {
    noiseRate = rate & Registers.MAX_RATE;
    noiseRateDue = true;
  }

  /** Writes everything, now or in {@link #writeChanges}. */
  void refresh() {
    registers.dryVolume(dryLeft, dryRight);
    writeEcho();
    noise.refresh();
    pitchModulation.refresh();
    echo.refresh();
  }

  void writeChanges() {
    if (noiseRateDue) {
      registers.flags(echoes, noiseRate);
      noiseRateDue = false;
    }
    noise.writeChanges();
    pitchModulation.writeChanges();
    echo.writeChanges();
  }

  /** Returns whether the effect is one of the echo's settings. */
  private boolean setEcho(int code, int value) {
    switch (code) {
      case ECHO_DELAY_EFFECT -> delay = value & MAX_DELAY;
      case ECHO_LEFT_EFFECT -> echoLeft = value;
      case ECHO_RIGHT_EFFECT -> echoRight = value;
      case FEEDBACK_EFFECT -> feedback = value;
      default -> {
        if (code < FIRST_TAP_EFFECT || code >= FIRST_TAP_EFFECT + TAPS) {
          return false;
        }
        taps[code - FIRST_TAP_EFFECT] = value;
      }
    }
    return true;
  }

  /** The DSP may write to the echo buffer only while that is in its place. */
  private void writeEcho() {
    if (echoes) {
      writeEchoSettings();
      registers.flags(true, noiseRate);
    } else {
      registers.echoVolume(0, 0);
      registers.flags(false, noiseRate);
      registers.echoBuffer(AudioRam.IDLE_ECHO_BUFFER, 0);
    }
  }

  private void writeEchoSettings() {
    registers.echoBuffer(AudioRam.echoBuffer(delay), delay);
    registers.echoFeedback(feedback);
    registers.echoVolume(echoLeft, echoRight);
    for (int tap = 0; tap < TAPS; tap++) {
      registers.echoFilter(tap, taps[tap]);
    }
  }
}
