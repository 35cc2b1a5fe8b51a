package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.engine.chip.opl.CustomInstrument.CARRIER;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.chip.fm.OperatorEffects;
import org.furkit.engine.math.Digits;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;

/** A channel of the OPLL. From the seventh on, it is a drum while the rhythm mode lasts. */
final class OpllVoice extends OplFamilyVoice {
  private static final int PRESET_EFFECT = 0x10;
  private static final OperatorEffects OPERATOR_EFFECTS = operatorEffects(2);
  private static final int MAX_VOLUME = 15;
  private static final int PITCH_MACRO_LIMIT = 65_535;
  private static final int CUSTOM = 0;

  private final Opll chip;
  private final OpllRegisters registers;
  private final OpllRhythm rhythm;
  private final CustomInstrument custom;

  OpllVoice(ChipContext context, Opll chip, int number, BlockScale scale) {
    super(context, number, scale, MAX_VOLUME);
    this.chip = chip;
    registers = chip.registers;
    rhythm = chip.rhythm;
    custom = new CustomInstrument(patch, registers);
    pitch.setMacroLimit(PITCH_MACRO_LIMIT);
  }

  @Override
  public void noteOn(int note) {
    strike();
    if (plays(OpllRhythm.Mode.CHANNELS)) {
      strikeDrum(note);
      return;
    }
    loadInstrument();
    if (note != SAME_NOTE) {
      pitch.play(note);
      if (plays(OpllRhythm.Mode.NOTES)) {
        int key = note % 12;
        Drum drum = key >= 0 && key < Drum.ALL.size() ? Drum.ALL.get(key) : Drum.HI_HAT;
        rhythm.attenuate(drum, MAX_VOLUME - outVolume * carrierLoudness() / MAX_VOLUME);
      }
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    retune();
  }

  @Override
  public void releaseNote() {
    super.releaseNote();
    retune();
  }

  @Override
  public void legato(int note) {
    if (isMelodic()) {
      loadInstrument();
    }
    super.legato(note);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == Drum.MODE_EFFECT) {
      chip.setRhythmMode(value != 0);
    }
  }

  @Override
  public void effectAfterNote(int code, int value) {
    if (code == PRESET_EFFECT && isMelodic()) {
      preset = Digits.y(value);
      writeLevel();
    } else if (code == FEEDBACK_EFFECT) {
      patch.setFeedback(value & 7);
      custom.writeFeedback();
    } else {
      OPERATOR_EFFECTS.apply(code, value, this);
    }
  }

  @Override
  public void refresh() {
    if (preset == CUSTOM && equals(chip.customOwner)) {
      custom.writeAll();
    }
    writeLevel();
    if (active) {
      keyOn = true;
      super.refresh();
    }
  }

  /** The last two drums have no melodic channel to fall back on. */
  Voice input() {
    return hasChannel() ? this : new DrumGate(this);
  }

  @Override
  protected Instrument defaultInstrument() {
    return DefaultInstruments.OPLL;
  }

  @Override
  public int operatorCount() {
    return 2;
  }

  @Override
  protected void outVolumeChanged() {
    if (plays(OpllRhythm.Mode.CHANNELS)) {
      rhythm.attenuate(drum(), MAX_VOLUME - outVolume);
    } else if (isMelodic()) {
      writeLevel();
    }
  }

  @Override
  protected void applyChannelMacros() {
    if (macros.stepped(MacroTarget.WAVE) && preset != Drum.PRESET) {
      preset = macros.value(MacroTarget.WAVE) & 0xFF;
      writeLevel();
    }
    if (preset != CUSTOM) {
      return;
    }
    if (macros.stepped(MacroTarget.ALGORITHM)) {
      patch.setAlgorithm(macros.value(MacroTarget.ALGORITHM));
      retune();
    }
    if (macros.stepped(MacroTarget.FEEDBACK)
        || macros.stepped(MacroTarget.FMS)
        || macros.stepped(MacroTarget.AMS)) {
      patch.setFeedback(macros.valueOr(MacroTarget.FEEDBACK, patch.feedback()));
      patch.setFms(macros.valueOr(MacroTarget.FMS, patch.fms()));
      patch.setAms(macros.valueOr(MacroTarget.AMS, patch.ams()));
      custom.writeFeedback();
    }
  }

  @Override
  public void applyOperatorMacro(int index, OperatorParameter parameter, int value) {
    if (preset != CUSTOM || index > CARRIER) {
      return;
    }
    switch (parameter) {
      case FIXED_FREQUENCY -> setParameter(index, SUSTAIN, value);
      case SUSTAIN, SSG_ENVELOPE -> {}
      case LEVEL_SCALING -> {
        // Furnace writes the other operator's register, so this waits for a change to its own.
        patch.set(index, parameter, value);
        writeOperator(CARRIER - index, parameter);
      }
      default -> setParameter(index, parameter, value);
    }
  }

  /** Most effects also take the other operator's register back from another channel. */
  @Override
  public void applyOperatorEffect(int position, OperatorParameter parameter, int value) {
    setParameter(position, parameter, value);
    if (parameter != TOTAL_LEVEL && parameter != MULTIPLIER) {
      writeOperator(CARRIER - position, parameter);
    }
  }

  /** Writes the register that holds a parameter, if the chip has one. */
  private void writeOperator(int index, OperatorParameter parameter) {
    if (index == CARRIER && parameter == TOTAL_LEVEL) {
      writeLevel();
    } else {
      custom.write(index, parameter);
    }
  }

  /** Lifts the key for a note that ends, and before one that starts. */
  void writeKeyUp() {
    if (keyOn || keyOff) {
      writeKey(false);
      keyOff = false;
    }
  }

  @Override
  protected void writeChanges() {
    boolean retuned = pitch.takeChange();
    if (retuned) {
      writePitch();
    }
    if (!hasChannel() && isMelodic()) {
      return;
    }
    if (keyOn && !isMelodic()) {
      writeKey(true);
    } else if ((keyOn || retuned) && !plays(OpllRhythm.Mode.CHANNELS)) {
      writeChannelKey(active);
    }
    keyOn = false;
  }

  /** Has the pitch written again in this tick. */
  void retune() {
    pitch.setChanged(true);
  }

  /** Whether a note starts in this tick. */
  boolean isStarting() {
    return keyOn;
  }

  /** Strikes a drum's note again as a melodic one, after the rhythm mode has ended. */
  void resumeMelody() {
    instrumentChanged = true;
    if (active) {
      retune();
      keyOff = false;
      keyOn = true;
      registers.repeatLevel(number);
    }
  }

  private boolean hasChannel() {
    return number < OpllRegisters.CHANNELS;
  }

  boolean isMelodic() {
    return number < Opll.FIRST_DRUM || rhythm.mode() == OpllRhythm.Mode.OFF;
  }

  private boolean plays(OpllRhythm.Mode drums) {
    return number >= Opll.FIRST_DRUM && rhythm.mode() == drums;
  }

  private Drum drum() {
    return Drum.ALL.get(number - Opll.FIRST_DRUM);
  }

  private void strikeDrum(int note) {
    if (instrumentChanged) {
      copy(instrument());
      instrumentChanged = false;
    }
    rhythm.setMuted(drum(), false);
    rhythm.writeLevels();
    if (note == SAME_NOTE) {
      return;
    }
    if (preset != Drum.PRESET || !fixedDrums.enabled()) {
      pitch.play(note);
      return;
    }
    pitch.setNote(note);
    retune();
    for (int i = 0; i < Drum.ALL.size(); i++) {
      Drum drum = Drum.ALL.get(i);
      if (drum == drum() || chip.fixesAllDrums) {
        OpllVoice voice = chip.voice(drum);
        voice.fixedFrequency = drum.frequency(fixedDrums, BlockScale.OPLL_BITS);
        if (drum != Drum.KICK && drum != Drum.HI_HAT) {
          voice.retune();
        }
      }
    }
  }

  private void loadInstrument() {
    if (!instrumentChanged) {
      return;
    }
    instrumentChanged = false;
    copy(instrument());
    if (preset == CUSTOM) {
      custom.writeAll();
      chip.customOwner = this;
    }
    if (preset != Drum.PRESET) {
      if (plays(OpllRhythm.Mode.NOTES)) {
        rhythm.switchOff();
      }
      writeLevel();
    } else if (number >= Opll.FIRST_DRUM && context.type() != ChipType.OPLL_DRUMS) {
      rhythm.useNotes();
    }
  }

  private void setParameter(int index, OperatorParameter parameter, int value) {
    custom.set(index, parameter, value);
    writeOperator(index, parameter);
  }

  private int carrierLoudness() {
    return MAX_VOLUME - patch.get(CARRIER, TOTAL_LEVEL);
  }

  private void writeLevel() {
    if (hasChannel()) {
      int loudness = levels.curve().apply(outVolume, carrierLoudness(), MAX_VOLUME);
      registers.level(number, preset, (MAX_VOLUME - loudness) & MAX_VOLUME);
    }
  }

  private void writePitch() {
    boolean fixed = fixedFrequency > 0 && rhythm.mode() == OpllRhythm.Mode.CHANNELS;
    int packed = scale.pack(fixed ? fixedFrequency : pitch.register());
    pitchHigh = packed >> 8;
    if (plays(OpllRhythm.Mode.CHANNELS)) {
      chip.tuneDrum(drum(), packed);
    } else if (isMelodic() && hasChannel()) {
      registers.pitchLow(number, packed);
    }
  }

  private void writeKey(boolean down) {
    if (plays(OpllRhythm.Mode.CHANNELS)) {
      rhythm.key(drum().key(), down);
    } else if (plays(OpllRhythm.Mode.NOTES)) {
      rhythm.key(pitch.note() % 12 < 0 ? 0 : Drum.KICK.key() >> (pitch.note() % 12), down);
    } else if (hasChannel()) {
      writeChannelKey(down);
    }
  }

  /** Instruments keep the slow release in their algorithm. */
  private void writeChannelKey(boolean down) {
    registers.key(number, pitchHigh, down, patch.algorithm() != 0);
  }
}
