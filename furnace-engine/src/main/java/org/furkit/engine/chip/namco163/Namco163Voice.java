package org.furkit.engine.chip.namco163;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.N163Patch;
import org.furkit.core.model.WaveSynth;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.macro.Waveform;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/**
 * One channel of the 163. It loads its waveform into one part of the RAM and plays another. An
 * instrument makes them the same, and effects and macros can part them.
 */
final class Namco163Voice extends ChipVoice {
  private static final int POSITION_EFFECT = 0x11;
  private static final int LENGTH_EFFECT = 0x12;
  private static final int LOAD_POSITION_EFFECT = 0x15;
  private static final int LOAD_LENGTH_EFFECT = 0x16;

  private static final MacroTarget POSITION_MACRO = MacroTarget.DUTY;
  private static final MacroTarget LENGTH_MACRO = MacroTarget.EX1;

  private static final int USUAL_LENGTH = 32;

  /** Far above the register. A slide up aims at a note whose frequency overflows 32 bits. */
  private static final int HIGHEST_GOAL = 220;

  private final Namco163 chip;
  private final Ram ram;
  private final int channel;
  private final WaveChoice wave;
  private final Waveform waveform;
  private int position;
  private int length;
  private int loadPosition;
  private int loadLength;

  /** Whether any change loads the waveform. A sounding note loads a new waveform in any case. */
  private boolean loadsOnChange;

  private boolean volumeDue;
  private boolean positionDue;
  private boolean loadDue;

  Namco163Voice(Namco163 chip, int channel) {
    super(chip.context, chip.scale, Ram.MAX_LEVEL);
    addQuirks(Quirk.VOLUME_SLIDE_IGNORES_MACRO);
    this.chip = chip;
    this.ram = chip.ram;
    this.channel = channel;
    wave = new WaveChoice(context, USUAL_LENGTH, Ram.MAX_LEVEL);
    waveform = wave.waveform();
  }

  @Override
  public void noteOn(int note) {
    if (instrumentChanged) {
      load(instrument().n163());
    }
    playNote(note);
    pressKey();
    startMacros();
    setOutVolume(volume);
    fitWaveform();
    waveform.startNote(instrument().waveSynth(), instrumentChanged);
    instrumentChanged = false;
  }

  @Override
  public void noteOff() {
    liftKey();
    stopMacros();
  }

  /** Takes the plain volume even under a volume macro, whose next step then corrects it. */
  @Override
  public void setVolume(int level) {
    if (level != volume) {
      volume = level;
      setOutVolume(level);
    }
  }

  @Override
  public boolean slide(int step, int targetNote) {
    boolean linear = context.tuning().isLinear();
    return super.slide(step, linear ? targetNote : Math.min(targetNote, HIGHEST_GOAL));
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    chip.effect(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case WaveVoice.WAVE_EFFECT -> {
        wave.select(value);
        keyOn = true;
        loadDue |= loadsOnChange;
      }
      case POSITION_EFFECT -> setPosition(value);
      case LENGTH_EFFECT -> setLength(value);
      case LOAD_POSITION_EFFECT -> {
        loadPosition = value;
        loadDue |= loadsOnChange;
      }
      case LOAD_LENGTH_EFFECT -> {
        loadLength = value & Ram.LENGTH_BITS;
        loadDue |= loadsOnChange;
      }
      default -> {}
    }
  }

  @Override
  public void refresh() {
    instrumentChanged = true;
    volumeDue |= active;
    positionDue |= active;
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return Math.max(0, scaleOn(VolumeCurve.LINEAR, macroValue));
  }

  @Override
  protected void applyVolumeMacro() {
    int level = scaleVolume(macros.value(MacroTarget.VOLUME));
    if (level != outVolume) {
      setOutVolume(level);
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.valueOr(POSITION_MACRO, position) != position) {
      setPosition(macros.value(POSITION_MACRO));
    }
    loadDue |= wave.follow(macros) && loadsOnChange;
    if (macros.stepped(LENGTH_MACRO) && (macros.value(LENGTH_MACRO) & Ram.LENGTH_BITS) != length) {
      setLength(macros.value(LENGTH_MACRO));
    }
  }

  @Override
  protected void writeChanges() {
    if (volumeDue || keyOff) {
      ram.volume(channel, active && !keyOff ? outVolume : 0);
      volumeDue = false;
    }
    if (positionDue) {
      ram.position(channel, position);
      positionDue = false;
      keyOn |= active;
    }
    if ((active && waveform.advance()) || loadDue) {
      ram.loadWave(loadPosition, loadLength & Ram.LENGTH_BITS, waveform::get);
      loadDue = false;
      volumeDue = active;
      keyOn |= active;
    }
    if (takeChanges()) {
      ram.frequencyAndLength(channel, frequency(), length);
    }
  }

  private void load(N163Patch patch) {
    N163Patch.Region region =
        patch.channels().isEmpty()
            ? new N163Patch.Region(patch.position(), patch.length())
            : patch.channels().get(channel);
    loadPosition = region.position();
    loadLength = region.length();
    length = loadLength;
    setPosition(loadPosition);
    loadsOnChange = patch.mode() != 0;
    loadDue |= loadsOnChange;
    fitWaveform();
    waveform.startNote(WaveSynth.DEFAULT, true);
    wave.select(patch.wave() >= 0 ? patch.wave() : Math.max(0, wave.number()));
  }

  private void fitWaveform() {
    waveform.setWidth(Math.max(1, loadLength));
  }

  private void setOutVolume(int level) {
    outVolume = level;
    volumeDue = true;
  }

  private void setPosition(int step) {
    position = step;
    positionDue = true;
  }

  private void setLength(int steps) {
    length = steps & Ram.LENGTH_BITS;
    pitch.setChanged(true);
  }

  private int frequency() {
    int all = pitch.register() * ram.channels();
    int own =
        chip.tunesToLength ? all * length / (USUAL_LENGTH * Ram.CHANNELS) : all / Ram.CHANNELS;
    return Numbers.clamp(own, 0, Ram.MAX_FREQUENCY);
  }
}
