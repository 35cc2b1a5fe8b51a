package org.furkit.engine.chip.lynx;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_SLIDE;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.SLIDE_IGNORES_ARPEGGIO;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.Playhead;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.StereoLevels;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** A channel of the Lynx. */
final class LynxVoice extends ChipVoice {
  private static final int MAX_VOLUME = Registers.MAX_VOLUME;
  private static final int VOLUME_BITS = 7;
  private static final int LOAD_EFFECT = 0x30;
  private static final MacroTarget LOAD_MACRO = MacroTarget.EX1;
  private static final int SHIFT_REGISTER_MASK = 0xFFF;

  /** Of the frames that fall on one sample of time, only the last is heard. */
  private static final int MAX_WRITES_AT_ONCE = 4;

  private final Lynx chip;
  private final Registers registers;
  private final SampleStream stream;
  private final SampleChoice choice;
  private final PitchScale sampleScale;
  private final Playhead playhead = new Playhead();
  private final MacroRange macroRange = new MacroRange(MAX_VOLUME);
  private final StereoLevels panning = new StereoLevels();
  private int duty;
  private int period;

  private int shiftRegister;
  private boolean shiftRegisterDue;
  private boolean sampled;

  /** The note on the sample's scale, which slides move only in the linear mode. */
  private int sampleBase;

  LynxVoice(ChipContext context, Lynx chip, Registers registers, SampleStream stream) {
    super(context, chip.toneScale(0), MAX_VOLUME);
    addQuirks(
        NOTE_OFF_ENDS_ARPEGGIO,
        NOTE_OFF_ENDS_SLIDE,
        OLD_VOLUME_SKIPS_REPEATS,
        SLIDE_IGNORES_ARPEGGIO);
    this.chip = chip;
    this.registers = registers;
    this.stream = stream;
    choice = new SampleChoice(context, pitch);
    sampleScale = chip.sampleScale();
    registers.panning(panning.packed());
  }

  @Override
  public void noteOn(int writtenNote) {
    macroRange.follow(instrument());
    setSampled(SampleChoice.isSampled(instrument()));
    int note = writtenNote;
    if (sampled) {
      note = choice.pickAgain(instrument(), writtenNote);
      sampleBase = writtenNote == SAME_NOTE ? sampleBase : sampleScale.base(note);
      if (context.rendersPcm()) {
        playhead.load(choice.sample(), context.samples().pcm8(choice.number()));
      }
      rewind();
      stream.play(choice.number());
    }
    shiftRegisterDue |= note != SAME_NOTE;
    super.noteOn(note);
    registers.volume(volume);
  }

  @Override
  public void noteOff() {
    super.noteOff();
    registers.stop();
    if (sampled) {
      stream.stop();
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
      sampleBase = sampleScale.base(legatoNote(note));
    }
  }

  @Override
  public boolean slide(int step, int targetNote) {
    boolean arrived = super.slide(step, targetNote);
    sampleBase = sampled && context.tuning().isLinear() ? pitch.base() : sampleBase;
    return arrived;
  }

  @Override
  public void setPanning(int left, int right) {
    panning.set(left, right);
    registers.panning(panning.packed());
  }

  @Override
  public void setSampleOffset(int frame) {
    playhead.cue(frame);
    stream.seek(frame);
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
    sampleBase = sampled ? sampleScale.base(note) : sampleBase;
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
      if (sampled && choice.exists()) {
        rewind();
      }
      load(shiftRegister);
    }
  }

  @Override
  protected void writeChanges() {
    if (sampled) {
      stream.setVolume((double) outVolume / (1 << VOLUME_BITS));
    }
    boolean retuned = pitch.takeChange();
    boolean reshaped = macros.stepped(MacroTarget.DUTY) && !(sampled && retuned);
    if (reshaped) {
      duty = macros.value(MacroTarget.DUTY);
      pitch.setScale(chip.toneScale(duty));
    }
    if (!sampled) {
      writeTone(retuned, reshaped);
    } else if (retuned) {
      int rate =
          Numbers.truncate(choice.frequencyFactor() * pitch.registerOn(sampleScale, sampleBase));
      stream.setRate(rate);
      playhead.setRate(Math.min(rate, SampleChoice.MAX_RENDERED_RATE));
    }
  }

  void render(int samples) {
    for (int at = 0; at < samples && sampled && choice.exists(); at++) {
      for (int due = playhead.elapse(Bus.SAMPLE_RATE); due > 0; due--) {
        if (due <= MAX_WRITES_AT_ONCE) {
          registers.outputAt(at, level());
        }
        playhead.advance(1);
        if (!playhead.isPlaying()) {
          choice.select(SampleChoice.NONE);
        }
      }
    }
  }

  private int level() {
    int level = playhead.isPastEnd() ? 0 : (playhead.frame() * outVolume) >> VOLUME_BITS;
    return Numbers.clamp(level, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  private void writeTone(boolean retuned, boolean reshaped) {
    if (retuned && shiftRegisterDue) {
      shiftRegisterDue = false;
      registers.shiftRegister(shiftRegister);
    }
    if (reshaped) {
      registers.feedback(duty);
    }
    if (retuned || (reshaped && chip.isTuned())) {
      period = pitch.register();
      registers.control(period, duty);
      registers.period(period);
    } else if (reshaped) {
      registers.control(period, duty);
    }
  }

  private void setSampled(boolean nowSampled) {
    if (nowSampled && !sampled) {
      registers.bypass();
    } else if (sampled && !nowSampled) {
      choice.forgetNote();
      registers.feedback(duty);
      registers.control(period, duty);
      registers.period(period);
    }
    sampled = nowSampled;
  }

  private void rewind() {
    playhead.rewind();
    playhead.skipWait(Bus.SAMPLE_RATE);
  }

  private void load(int bits) {
    shiftRegister = bits & SHIFT_REGISTER_MASK;
    shiftRegisterDue = true;
    pitch.setChanged(true);
  }
}
