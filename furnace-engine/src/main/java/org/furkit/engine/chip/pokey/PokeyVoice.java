package org.furkit.engine.chip.pokey;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_WRITES_VOLUME;

import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** A channel of the POKEY. Of a joined pair, only the first plays. */
final class PokeyVoice extends ChipVoice {
  private static final int WAVEFORM_EFFECT = 0x10;
  private static final int LAYOUT_EFFECT = 0x11;
  private static final int TWO_TONE_EFFECT = 0x12;
  private static final MacroTarget LAYOUT_MACRO = MacroTarget.DUTY;

  private static final int SQUARE = 5;

  /** The chip's last waveform, of which songs have two. See {@link Distortion}. */
  private static final int BASS = 6;

  private final Registers registers;
  private final int channel;
  private int waveform = SQUARE;
  private boolean controlDue;

  PokeyVoice(ChipContext context, PitchScale scale, Registers registers, int channel) {
    super(context, scale, Registers.MAX_VOLUME);
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO, NOTE_WRITES_VOLUME);
    this.registers = registers;
    this.channel = channel;
  }

  @Override
  public void legato(int note) {
    pitch.play(note);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case WAVEFORM_EFFECT -> setWaveform(value);
      case LAYOUT_EFFECT -> registers.setLayout(value);
      case TWO_TONE_EFFECT -> registers.setTwoTone(value != 0);
      default -> {}
    }
  }

  @Override
  public void refresh() {
    controlDue = true;
    pitch.setChanged(true);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return scaleOn(context.linearVolume(), macroValue);
  }

  @Override
  protected void outVolumeChanged() {
    controlDue |= active;
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(LAYOUT_MACRO)) {
      registers.setLayout(macros.value(LAYOUT_MACRO));
    }
    if (macros.stepped(MacroTarget.WAVE)) {
      setWaveform(macros.value(MacroTarget.WAVE));
    }
  }

  @Override
  protected void writeChanges() {
    boolean plays = channel % 2 == 0 || !registers.isJoined(channel);
    controlDue |= keyOff;
    if (takeChanges() && plays) {
      registers.period(channel, period());
    }
    if (controlDue && plays) {
      registers.control(channel, Math.min(waveform & 7, BASS), active ? outVolume : 0);
    }
    controlDue = false;
  }

  /** Without a linear pitch, detune counts in register steps and the pitch macro is unheard. */
  private int period() {
    Distortion distortion = Distortion.of(waveform);
    Distortion.Rate rate = registers.rate(channel);
    int steps =
        context.tuning().mode() == PitchMode.NON_LINEAR
            ? distortion.steps(pitch.base(), rate) - pitch.detune()
            : distortion.steps(pitch.register(), rate);
    int longest = registers.isJoined(channel) ? Registers.MAX_JOINED_PERIOD : distortion.maxPeriod;
    return Math.min(distortion.snap(Math.max(0, steps - 1), rate), longest);
  }

  private void setWaveform(int number) {
    waveform = number & 0xFF;
    refresh();
  }
}
