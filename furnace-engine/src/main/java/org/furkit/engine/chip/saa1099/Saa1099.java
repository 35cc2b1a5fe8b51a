package org.furkit.engine.chip.saa1099;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.SLIDE_STOPS_AT_C1;
import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import java.util.List;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.StereoLevels;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The SAA1099: six stereo square waves, in two groups that each have a noise and an envelope. */
public final class Saa1099 extends ChipDriver {
  private static final int MODE_EFFECT = 0x10;
  private static final int NOISE_RATE_EFFECT = 0x11;
  private static final int ENVELOPE_EFFECT = 0x12;
  private static final MacroTarget MODE_MACRO = MacroTarget.WAVE;
  private static final MacroTarget NOISE_RATE_MACRO = MacroTarget.DUTY;
  private static final MacroTarget ENVELOPE_MACRO = MacroTarget.EX1;
  private static final int DIVIDER = 2;

  private final ChipContext context;
  private final Registers registers;
  private final PitchScale scale;

  public Saa1099(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    registers = new Registers(context.connect());
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    registers.rewriteGroups();
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    return voices(Registers.CHANNELS, Channel::new);
  }

  @Override
  protected void tick() {
    super.tick();
    registers.writeSwitches();
  }

  @Override
  protected void refresh() {
    super.refresh();
    registers.rewriteGroups();
  }

  private final class Channel extends ChipVoice {
    private final int index;
    private final StereoLevels panning = new StereoLevels();

    Channel(int index) {
      super(Saa1099.this.context, scale, Registers.MAX_VOLUME);
      addQuirks(
          NOTE_OFF_ENDS_ARPEGGIO,
          OLD_VOLUME_SKIPS_REPEATS,
          VOLUME_SLIDE_IGNORES_MACRO,
          SLIDE_STOPS_AT_C1);
      this.index = index;
    }

    @Override
    public void noteOn(int note) {
      super.noteOn(note);
      writeVolume(volume);
    }

    @Override
    public void setVolume(int level) {
      takeVolume(level);
      writeIfActive(volume);
    }

    @Override
    public void legato(int note) {
      pitch.sound(note);
    }

    /** Periods double with each octave down, so register slides go faster there. */
    @Override
    public boolean slide(int step, int targetNote) {
      int speedUp = context.tuning().isLinear() ? 1 : 1 + registers.octavesBelowTop(index);
      return super.slide(step * speedUp, targetNote);
    }

    @Override
    public void setPanning(int left, int right) {
      panning.set(left, right);
      writeIfActive(volume);
    }

    @Override
    public void effectAfterNote(int code, int value) {
      switch (code) {
        case MODE_EFFECT -> registers.setMode(index, Digits.switches(value));
        case NOISE_RATE_EFFECT -> registers.noiseRate(index, Digits.switches(value));
        case ENVELOPE_EFFECT -> registers.envelope(index, value);
        default -> {}
      }
    }

    @Override
    protected int scaleVolume(int macroValue) {
      return Math.max(0, scaleOn(context.linearVolumeUnlessOld(), macroValue));
    }

    @Override
    protected void outVolumeChanged() {
      writeVolume(outVolume);
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      if (macros.stepped(NOISE_RATE_MACRO)) {
        registers.noiseRate(index, macros.value(NOISE_RATE_MACRO));
      }
      if (macros.stepped(MODE_MACRO)) {
        registers.setMode(index, macros.value(MODE_MACRO));
      }
      if (panning.follow(macros)) {
        writeIfActive(macros.stepped(MacroTarget.VOLUME) ? outVolume : volume);
      }
      if (macros.stepped(ENVELOPE_MACRO)) {
        registers.envelope(index, macros.value(ENVELOPE_MACRO));
      }
    }

    @Override
    protected void writeChanges() {
      if (keyOff) {
        writeVolume(0);
      }
      if (takeChanges()) {
        registers.period(index, pitch.register());
      }
    }

    private void writeIfActive(int level) {
      if (active) {
        writeVolume(level);
      }
    }

    private void writeVolume(int level) {
      registers.volumes(index, panning.leftOf(level), panning.rightOf(level));
    }
  }
}
