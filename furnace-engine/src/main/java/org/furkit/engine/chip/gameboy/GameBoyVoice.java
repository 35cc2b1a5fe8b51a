package org.furkit.engine.chip.gameboy;

import static org.furkit.engine.voice.Quirk.SLIDE_STOPS_AT_C2;
import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import org.furkit.core.chip.WavetableChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.GameBoyStep;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.math.Balance;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.voice.ChipVoice;

/** What the Game Boy's four channels share: sound length, panning and the hardware sequence. */
abstract class GameBoyVoice extends ChipVoice {
  protected static final int NOISE_LENGTH_EFFECT = 0x11;
  protected static final int DUTY_EFFECT = 0x12;
  protected static final int ENDLESS = Registers.MAX_LENGTH + 1;

  /** The lowest note, C-2. Old arpeggio macros count their fixed notes from it. */
  private static final int LOWEST_NOTE = 24;

  protected final Registers registers;
  protected final int channel;
  protected int duty;
  protected int soundLength;

  /** Whether the volume macro stands in for the hardware's envelope. */
  protected boolean softwareEnvelope;

  private final GameBoy chip;
  private final HardwareSequence sequence = new HardwareSequence();
  private final boolean rewritesLength;

  GameBoyVoice(GameBoy chip, int channel) {
    super(chip.context, chip.scale, Registers.MAX_VOLUME);
    addQuirks(VOLUME_SLIDE_IGNORES_MACRO, SLIDE_STOPS_AT_C2);
    this.chip = chip;
    this.registers = chip.registers;
    this.channel = channel;
    rewritesLength = WavetableChips.REWRITES_LENGTH.get(context.flags());
  }

  /** The note that an arpeggio step makes of the current one, where it replaces the pitch. */
  protected final int arpeggioNote(int step) {
    return Pitch.arpeggioNote(pitch.note(), step) + (Pitch.isFixedNote(step) ? LOWEST_NOTE : 0);
  }

  @Override
  public void noteOn(int note) {
    GameBoyPatch patch = instrument().gameBoy();
    softwareEnvelope = patch.softwareEnvelope();
    super.noteOn(note);
    sequence.start();
    if (softwareEnvelope) {
      holdEnvelope();
    } else if (instrumentChanged || patch.alwaysInit()) {
      loadEnvelope(patch);
    }
    instrumentChanged = false;
  }

  @Override
  public void releaseNote() {
    releaseMacros();
  }

  @Override
  public void releaseMacros() {
    super.releaseMacros();
    sequence.release();
  }

  @Override
  public void setPanning(int left, int right) {
    chip.pan(channel, Balance.switches(left, right, Registers.PAN_LEFT, Registers.PAN_RIGHT));
  }

  @Override
  public void refresh() {
    instrumentChanged = true;
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return softwareEnvelope ? Math.max(0, scaleOn(context.linearVolume(), macroValue)) : outVolume;
  }

  @Override
  protected void soundArpeggio(int note) {
    pitch.sound(arpeggioNote(macros.value(MacroTarget.ARPEGGIO)));
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MacroTarget.DUTY)) {
      duty = macros.value(MacroTarget.DUTY) & 0xFF;
      dutyStepped();
    }
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      int sides = macros.value(MacroTarget.PAN_LEFT);
      chip.pan(channel, Balance.macroSwitches(sides, Registers.PAN_LEFT, Registers.PAN_RIGHT));
    }
    keyOn |= macros.fired(MacroTarget.PHASE_RESET);
  }

  @Override
  protected void writeChanges() {
    if (active) {
      sequence.tick(instrument().gameBoy().sequence(), this);
    }
    writeSweep();
    if (pitch.isChanged() || keyOn || keyOff) {
      writeNote();
      if (rewritesLength) {
        registers.dutyAndLength(channel, duty, soundLength);
      }
      takeChanges();
    }
  }

  /** Takes an envelope step of the hardware sequence. */
  final void restartWith(GameBoyStep.Envelope step) {
    if (!softwareEnvelope) {
      setEnvelope(step.volume(), step.rising(), step.period());
      soundLength = step.soundLength();
      keyOn = true;
    }
  }

  /** Takes a value for the sweep register, if the channel has one. */
  void setSweep(int value) {}

  protected void writeSweep() {}

  protected void setEnvelope(int startVolume, boolean rising, int period) {}

  /** Takes the hardware envelope of a note's instrument. */
  protected void loadEnvelope(GameBoyPatch patch) {
    soundLength = patch.soundLength();
  }

  /** Sets the hardware's envelope aside for a software one. */
  protected void holdEnvelope() {
    soundLength = ENDLESS;
  }

  protected abstract void dutyStepped();

  /** Writes the pitch, and starts or ends the note if that is due. */
  protected abstract void writeNote();

  /** Writes the frequency of a pulse or the waveform, and returns its period. */
  protected final int writeTone(boolean trigger) {
    int period = Numbers.clamp(pitch.register(), 1, Registers.MAX_PERIOD);
    int frequency = Registers.MAX_PERIOD + 1 - period;
    registers.frequency(channel, frequency, trigger, soundLength < Registers.MAX_LENGTH);
    return period;
  }
}
