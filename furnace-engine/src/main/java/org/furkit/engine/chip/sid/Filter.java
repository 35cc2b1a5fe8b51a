package org.furkit.engine.chip.sid;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.math.Digits;

/** What the three voices share: the filter, and the volume, which lies in one of its registers. */
final class Filter {
  private static final int COARSE_CUTOFF_EFFECT = 0x11;
  private static final int RESONANCE_EFFECT = 0x13;
  private static final int MODE_EFFECT = 0x14;
  private static final int SLIDE_UP_EFFECT = 0x24;
  private static final int SLIDE_DOWN_EFFECT = 0x25;
  private static final int CUTOFF_EFFECT = 0x40;

  private static final MacroTarget CUTOFF_MACRO = MacroTarget.ALGORITHM;
  private static final MacroTarget MODE_MACRO = MacroTarget.EX1;
  private static final MacroTarget RESONANCE_MACRO = MacroTarget.EX2;
  private static final MacroTarget ROUTING_MACRO = MacroTarget.EX3;

  private static final int LOW_PASS = 1;
  private static final int BAND_PASS = 2;
  private static final int HIGH_PASS = 4;
  private static final int ALL_PASSES = LOW_PASS | BAND_PASS | HIGH_PASS;
  private static final int VOICE_3_OFF = 8;
  private static final int MAX_RESONANCE = 15;
  private static final int OLD_CUTOFF_STEP = 7;

  private final Registers registers;
  private final Settings settings;
  private int cutoff = Registers.MAX_CUTOFF;
  private int slide;
  private int resonance;
  private int routing;
  private int mode = ALL_PASSES;
  private int volume = Registers.MAX_VOLUME;
  private boolean due;

  Filter(Registers registers, Settings settings) {
    this.registers = registers;
    this.settings = settings;
  }

  /** Routes a voice as its instrument says, and takes the instrument's setup if it has one. */
  void load(int voice, C64Patch.Filter patch) {
    route(voice, patch.enabled());
    if (patch.init()) {
      cutoff = patch.cutoff();
      resonance = patch.resonance();
      mode =
          (patch.lowPass() ? LOW_PASS : 0)
              | (patch.bandPass() ? BAND_PASS : 0)
              | (patch.highPass() ? HIGH_PASS : 0)
              | (patch.channel3Off() ? VOICE_3_OFF : 0);
    }
    write();
  }

  /** Runs the effect if it is one of the filter's. */
  void effect(int code, int value) {
    switch (code) {
      case COARSE_CUTOFF_EFFECT -> setCutoff(coarseCutoff(value));
      case RESONANCE_EFFECT -> {
        resonance = Math.min(value, MAX_RESONANCE);
        write();
      }
      case MODE_EFFECT -> {
        mode = value & ALL_PASSES;
        write();
      }
      case SLIDE_UP_EFFECT -> slide = value;
      case SLIDE_DOWN_EFFECT -> slide = -value;
      default -> {
        if (Digits.isWideEffect(code, CUTOFF_EFFECT)
            && Digits.wideValue(code, value) <= Registers.MAX_CUTOFF) {
          setCutoff(Digits.wideValue(code, value));
        }
      }
    }
  }

  void setCutoff(int newCutoff) {
    cutoff = newCutoff;
    write();
  }

  /** Sets the volume at the end of the tick. */
  void setVolume(int level) {
    volume = level;
    due = true;
  }

  /** Mutes the third voice whenever the filter is next written. */
  void muteVoice3() {
    mode |= VOICE_3_OFF;
  }

  /** Takes one step of the cutoff slide. Each voice does that, so a tick has three. */
  void slide() {
    if (slide != 0) {
      moveCutoff(slide);
    }
  }

  /** Takes this tick's steps of one voice's macros. */
  void follow(int voice, Macros macros, C64Patch.Filter patch) {
    followCutoff(macros, patch.absoluteCutoff());
    if (macros.stepped(MODE_MACRO)) {
      mode = macros.value(MODE_MACRO) & (ALL_PASSES | VOICE_3_OFF);
      due = true;
    }
    if (macros.stepped(RESONANCE_MACRO)) {
      resonance = macros.value(RESONANCE_MACRO) & MAX_RESONANCE;
      due = true;
    }
    if (macros.stepped(ROUTING_MACRO)) {
      route(voice, (macros.value(ROUTING_MACRO) & 1) != 0);
      due = true;
    }
  }

  /** Ends a tick. */
  void writeChanges() {
    if (due) {
      write();
    }
  }

  void write() {
    registers.filter(cutoff, resonance, routing);
    registers.modeAndVolume(mode, volume);
    due = false;
  }

  /** DefleMask's cutoff, in percent. */
  private static int coarseCutoff(int percent) {
    return (Math.min(percent, 100) + 2) * Registers.MAX_CUTOFF / 102;
  }

  /** An absolute macro goes on holding the cutoff after its end, against the other voices'. */
  private void followCutoff(Macros macros, boolean absolute) {
    boolean holds = absolute && !settings.cutoffMacrosRace();
    if (holds ? !macros.isPresent(CUTOFF_MACRO) : !macros.stepped(CUTOFF_MACRO)) {
      return;
    }
    int step = macros.value(CUTOFF_MACRO);
    if (absolute) {
      cutoff = Math.min(step, Registers.MAX_CUTOFF);
      due = true;
    } else {
      moveCutoff(settings.relativeStep(step, OLD_CUTOFF_STEP));
    }
  }

  private void moveCutoff(int distance) {
    cutoff = Numbers.clamp(cutoff + distance, 0, Registers.MAX_CUTOFF);
    due = true;
  }

  private void route(int voice, boolean filtered) {
    routing = filtered ? routing | 1 << voice : routing & ~(1 << voice);
  }
}
