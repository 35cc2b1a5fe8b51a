package org.furkit.engine.chip.sid;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.math.Digits;

/** One voice's pulse width, with its effects, its slide and its macro. */
final class PulseWidth {
  private static final int PERCENT_EFFECT = 0x12;
  private static final int RESET_EFFECT = 0x1C;
  private static final int SLIDE_UP_EFFECT = 0x22;
  private static final int SLIDE_DOWN_EFFECT = 0x23;
  private static final int WIDTH_EFFECT = 0x30;
  private static final int OLD_STEP = 4;
  private static final int BITS = 12;

  private final Registers registers;
  private final Settings settings;
  private final int voice;
  private int width;
  private int slide;
  private boolean everyNoteResets;

  PulseWidth(Registers registers, Settings settings, int voice) {
    this.registers = registers;
    this.settings = settings;
    this.voice = voice;
  }

  /** Starts a note, which is {@code fresh} if its instrument is new or has a waveform macro. */
  void startNote(C64Patch patch, boolean fresh) {
    if (everyNoteResets || (fresh && patch.resetDuty())) {
      set(patch.duty());
    }
  }

  /** Runs the effect if it is one of the pulse width's. Up means towards 0. */
  void effect(int code, int value, C64Patch patch) {
    switch (code) {
      case PERCENT_EFFECT -> set(value * Registers.MAX_PULSE_WIDTH / 100);
      case SLIDE_UP_EFFECT -> slide = -value;
      case SLIDE_DOWN_EFFECT -> slide = value;
      case RESET_EFFECT -> {
        everyNoteResets = Digits.x(value) != 0;
        if (Digits.y(value) != 0) {
          set(patch.duty());
        }
      }
      default -> {
        if (Digits.isWideEffect(code, WIDTH_EFFECT)) {
          set(Digits.wideValue(code, value));
        }
      }
    }
  }

  /** Takes a step of the slide. Like Furnace, it puts a volume in the bits that the SID ignores. */
  void slide(int volume) {
    if (slide != 0) {
      width = Numbers.clamp(width + slide, 0, Registers.MAX_PULSE_WIDTH);
      registers.pulseWidth(voice, volume << BITS | width);
    }
  }

  /** Takes this tick's step of the duty macro, which wraps round where a slide stops. */
  void follow(Macros macros, C64Patch patch) {
    if (macros.stepped(MacroTarget.DUTY)) {
      int step = macros.value(MacroTarget.DUTY);
      int wanted = patch.absoluteDuty() ? step : width - settings.relativeStep(step, OLD_STEP);
      set(wanted & Registers.MAX_PULSE_WIDTH);
    }
  }

  private void set(int newWidth) {
    width = newWidth;
    registers.pulseWidth(voice, width);
  }
}
