package org.furkit.engine.chip.lynx;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_SLIDE;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.SLIDE_IGNORES_ARPEGGIO;

import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.StereoLevels;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** A channel of the Lynx. Each note's instrument gives it to its oscillator or to its sampler. */
final class LynxVoice extends ChipVoice {
  private static final int MAX_VOLUME = Registers.MAX_VOLUME;
  private static final int VOLUME_BITS = 7;
  private static final int LOAD_EFFECT = 0x30;
  private static final MacroTarget LOAD_MACRO = MacroTarget.EX1;

  private final Lynx chip;
  private final Registers registers;
  private final Oscillator oscillator;
  private final Sampler sampler;
  private final MacroRange macroRange = new MacroRange(MAX_VOLUME);
  private final StereoLevels panning = new StereoLevels();
  private boolean sampled;

  LynxVoice(ChipContext context, Lynx chip, Registers registers, SampleStream stream) {
    super(context, chip.toneScale(0), MAX_VOLUME);
    addQuirks(
        NOTE_OFF_ENDS_ARPEGGIO,
        NOTE_OFF_ENDS_SLIDE,
        OLD_VOLUME_SKIPS_REPEATS,
        SLIDE_IGNORES_ARPEGGIO);
    this.chip = chip;
    this.registers = registers;
    oscillator = new Oscillator(registers);
    sampler = new Sampler(context, registers, stream, pitch, chip.sampleScale());
    registers.panning(panning.packed());
  }

  @Override
  public void noteOn(int writtenNote) {
    Instrument instrument = instrument();
    macroRange.follow(instrument);
    int note =
        SampleChoice.isSampled(instrument)
            ? startSample(instrument, writtenNote)
            : startTone(writtenNote);
    if (note != SAME_NOTE) {
      oscillator.restart();
    }
    super.noteOn(note);
    registers.volume(volume);
  }

  @Override
  public void noteOff() {
    super.noteOff();
    registers.stop();
    if (sampled) {
      sampler.stop();
    }
    sampled = false;
  }

  @Override
  public void setVolume(int level) {
    if (level != volume) {
      takeVolume(level);
      if (active && !sampled) {
        registers.volume(volume);
      }
    }
  }

  @Override
  public void legato(int note) {
    super.legato(note);
    if (sampled) {
      sampler.sound(legatoNote(note));
    }
  }

  @Override
  public boolean slide(int step, int targetNote) {
    boolean arrived = super.slide(step, targetNote);
    if (sampled) {
      sampler.followSlide();
    }
    return arrived;
  }

  @Override
  public void setPanning(int left, int right) {
    panning.set(left, right);
    registers.panning(panning.packed());
  }

  @Override
  public void setSampleOffset(int frame) {
    sampler.seek(frame);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    if (Digits.isWideEffect(code, LOAD_EFFECT)) {
      load(Digits.wideValue(code, value));
    }
  }

  @Override
  public void refresh() {
    if (active) {
      super.refresh();
    }
    registers.panning(panning.packed());
  }

  @Override
  protected int scaleVolume(int macroValue) {
    int level = volume & MAX_VOLUME;
    return sampled
        ? macroRange.scale(level, macroValue)
        : (level * Math.min(MAX_VOLUME, macroValue)) >> VOLUME_BITS;
  }

  @Override
  protected void outVolumeChanged() {
    registers.volume(outVolume);
  }

  @Override
  protected void soundArpeggio(int note) {
    super.soundArpeggio(note);
    if (sampled) {
      sampler.sound(note);
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (panning.follow(macros)) {
      registers.panning(panning.packed());
    }
    if (macros.stepped(LOAD_MACRO)) {
      load(macros.value(LOAD_MACRO));
    }
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      if (sampled) {
        sampler.restart();
      }
      oscillator.restart();
      pitch.setChanged(true);
    }
  }

  @Override
  protected void writeChanges() {
    boolean retuned = pitch.takeChange();
    boolean reshaped = macros.stepped(MacroTarget.DUTY) && !(sampled && retuned);
    if (reshaped) {
      oscillator.setDuty(macros.value(MacroTarget.DUTY));
      pitch.setScale(chip.toneScale(macros.value(MacroTarget.DUTY)));
    }
    if (sampled) {
      sampler.tick(retuned, outVolume);
    } else {
      writeTone(retuned, reshaped);
    }
  }

  void render(int samples) {
    if (sampled) {
      sampler.render(samples, outVolume);
    }
  }

  private int startSample(Instrument instrument, int note) {
    if (!sampled) {
      sampled = true;
      registers.bypass();
    }
    return sampler.play(instrument, note);
  }

  private int startTone(int note) {
    if (sampled) {
      sampled = false;
      sampler.forgetNote();
      oscillator.resume();
      if (!context.asFurnaceExports()) {
        sampler.stop();
      }
    }
    return note;
  }

  private void writeTone(boolean retuned, boolean reshaped) {
    if (retuned) {
      oscillator.writeRestart();
    }
    if (reshaped) {
      oscillator.writeTaps();
    }
    if (retuned || (reshaped && chip.isTuned())) {
      oscillator.writePeriod(pitch.register());
    } else if (reshaped) {
      oscillator.writeControl();
    }
  }

  private void load(int bits) {
    oscillator.load(bits);
    pitch.setChanged(true);
  }
}
