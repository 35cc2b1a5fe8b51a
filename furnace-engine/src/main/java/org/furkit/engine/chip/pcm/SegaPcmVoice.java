package org.furkit.engine.chip.pcm;

import static org.furkit.engine.voice.Quirk.NOTE_WRITES_VOLUME;
import static org.furkit.engine.voice.Quirk.OFFSET_NEEDS_NOTE;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.PORTAMENTO_KEEPS_MACROS;
import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/** A channel of SegaPCM. In old songs its volume and panning overwrite each other. */
final class SegaPcmVoice extends PcmVoice {
  private static final int FREQUENCY_EFFECT = 0x20;
  private static final int MAX_VOLUME = 127;

  private final SegaPcmRegisters registers;
  private final SegaPcmScale scale;
  private final SampleRom rom;
  private final boolean mixesSides;
  private int leftPan = MAX_VOLUME;
  private int rightPan = MAX_VOLUME;
  private int left;
  private int right;
  private int frequency;
  private boolean pitched;

  SegaPcmVoice(ChipContext context, SegaPcmRegisters registers, SegaPcmScale scale, SampleRom rom) {
    super(context, scale, MAX_VOLUME);
    addQuirks(
        NOTE_WRITES_VOLUME,
        OLD_VOLUME_SKIPS_REPEATS,
        VOLUME_SLIDE_IGNORES_MACRO,
        PORTAMENTO_KEEPS_MACROS,
        OFFSET_NEEDS_NOTE);
    this.registers = registers;
    this.scale = scale;
    this.rom = rom;
    mixesSides = context.has(CompatFlag.NEW_SEGA_PCM);
    registers.halt();
    writeSides(MAX_VOLUME, MAX_VOLUME);
  }

  @Override
  public void noteOn(int note) {
    if (context.isSeeking()) {
      return;
    }
    InstrumentType type = instrument().type();
    if (type == InstrumentType.SAMPLE || type == InstrumentType.SEGA_PCM) {
      playInstrument(note);
    } else {
      playFromBank(note);
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    liftKey();
    registers.halt();
  }

  @Override
  public void releaseNote() {
    super.releaseNote();
    liftKey();
  }

  @Override
  public void setVolume(int level) {
    takeVolume(level);
    writeSides(
        mixesSides ? level * leftPan / MAX_VOLUME : level,
        mixesSides ? level * rightPan / MAX_VOLUME : level);
  }

  @Override
  public void setPanning(int toLeft, int toRight) {
    if (mixesSides) {
      leftPan = toLeft / 2;
      rightPan = toRight / 2;
      outVolumeChanged();
    } else {
      writeSides(toLeft / 2, toRight / 2);
    }
  }

  @Override
  public void legato(int note) {
    pitch.sound(note + pitch.transposition());
  }

  @Override
  public void effectAfterNote(int code, int value) {
    if (code == FREQUENCY_EFFECT) {
      writeFrequency(value);
    }
  }

  @Override
  public void refresh() {
    writeSides(left, right);
    writeFrequency(frequency);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return mixesSides ? super.scaleVolume(macroValue) : outVolume;
  }

  @Override
  protected int volumeForMacro() {
    return volume;
  }

  @Override
  protected void outVolumeChanged() {
    if (mixesSides) {
      writeSides(outVolume * leftPan / MAX_VOLUME, outVolume * rightPan / MAX_VOLUME);
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (mixesSides && macros.stepped(MacroTarget.PAN_LEFT)) {
      leftPan = macros.value(MacroTarget.PAN_LEFT) & MAX_VOLUME;
      writeLeft(outVolume * leftPan / MAX_VOLUME);
    }
    if (mixesSides && macros.stepped(MacroTarget.PAN_RIGHT)) {
      rightPan = macros.value(MacroTarget.PAN_RIGHT) & MAX_VOLUME;
      writeRight(outVolume * rightPan / MAX_VOLUME);
    }
  }

  @Override
  protected void resetPhase() {
    keyOn = true;
  }

  /** Any change retunes the channel, and a note that ends in its first tick is never started. */
  @Override
  protected void writeChanges() {
    pitch.setChanged(pitch.isChanged() || keyOn || keyOff);
    keyOn &= !keyOff;
    super.writeChanges();
  }

  @Override
  protected void writePitch() {
    if (pitched) {
      writeFrequency(scale.frequency(pitch, choice.frequencyFactor()));
    }
  }

  @Override
  protected void start(int offset) {
    int number = choice.number();
    registers.halt();
    writeFrequency(frequency);
    registers.play(choice.sample(), rom.play(number), rom.lengthOf(number), offset);
  }

  /** Note off has stopped the channel at once, and note release lets it play on. */
  @Override
  protected void stop() {}

  private void playInstrument(int note) {
    macroRange.follow(instrument());
    choice.pick(instrument(), note);
    if (choice.exists()) {
      pitched = true;
      super.noteOn(note);
    } else {
      stopMacros();
      registers.halt();
    }
  }

  private void playFromBank(int note) {
    stopMacros();
    choice.pickAgainFromBank(note);
    if (choice.exists()) {
      frequency = scale.legacyFrequency(choice.sample().compatibilityRate());
      pitched = false;
      pressKey();
    } else {
      registers.halt();
    }
  }

  private void writeFrequency(int value) {
    frequency = value;
    registers.frequency(value);
  }

  private void writeSides(int newLeft, int newRight) {
    writeLeft(newLeft);
    writeRight(newRight);
  }

  private void writeLeft(int level) {
    left = level;
    registers.left(left);
  }

  private void writeRight(int level) {
    right = level;
    registers.right(right);
  }
}
