package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.chip.fm.OperatorEffects;
import org.furkit.engine.state.ChipContext;

/** An FM channel of the OPL family: a voice of two or four operators, or a drum. */
final class OplVoice extends OplFamilyVoice {
  static final int PITCH_MACRO_LIMIT = 131_071;

  private static final int TREMOLO_DEPTH_EFFECT = 0x10;
  private static final int VIBRATO_DEPTH_EFFECT = 0x17;
  private static final int WAVEFORM_EFFECT = 0x2A;
  private static final OperatorEffects OPERATOR_EFFECTS =
      operatorEffects(FmPatch.OPERATORS).with(WAVEFORM_EFFECT, WAVEFORM);

  private static final int MAX_VOLUME = 63;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int REAR_LEFT = 4;
  private static final int REAR_RIGHT = 8;
  private static final int FRONT = LEFT | RIGHT;

  /** The positions that are heard: for the four algorithms of two operators, then of four. */
  private static final int[] CARRIERS = {0b10, 0b11, 0b10, 0b11, 0b1000, 0b1001, 0b1010, 0b1101};

  private static final int ALGORITHMS = 4;

  private final FmSection section;
  private final OplRegisters registers;
  private int outputs = FRONT;
  private boolean paired;
  private boolean hardReset;

  OplVoice(ChipContext context, FmSection section, int number, BlockScale scale) {
    super(context, number, scale, MAX_VOLUME);
    this.section = section;
    registers = section.registers;
    pitch.setMacroLimit(PITCH_MACRO_LIMIT);
  }

  @Override
  public void noteOn(int note) {
    strike();
    Instrument instrument = instrument();
    loadIfChanged(instrument);
    if (note == SAME_NOTE) {
      return;
    }
    boolean kit = instrument.type() == InstrumentType.OPL_DRUMS;
    if (!section.isDrum(number) || !fixedDrums.enabled() || (!kit && preset != Drum.PRESET)) {
      fixedFrequency = 0;
      pitch.play(note);
      return;
    }
    pitch.setNote(note);
    if (kit && section.isSmallDrum(number)) {
      fixKitPitches();
    } else {
      fixPitch(fixedDrums);
    }
  }

  @Override
  public void legato(int note) {
    loadIfChanged(instrumentOr(Instrument.DEFAULT));
    super.legato(note);
  }

  @Override
  public void setPanning(int left, int right) {
    int front = (left > 0 ? LEFT : 0) | (right > 0 ? RIGHT : 0);
    setOutputs((outputs & ~FRONT) | (front == 0 && section.neverMutes ? FRONT : front));
  }

  @Override
  public void setRearPanning(int left, int right) {
    setOutputs((outputs & FRONT) | (left > 0 ? REAR_LEFT : 0) | (right > 0 ? REAR_RIGHT : 0));
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    hardReset = code == HARD_RESET_EFFECT ? value != 0 : hardReset;
    section.effectBeforeNote(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case TREMOLO_DEPTH_EFFECT -> section.setDepth(FmSection.DEEP_TREMOLO, (value & 1) != 0);
      case VIBRATO_DEPTH_EFFECT -> section.setDepth(FmSection.DEEP_VIBRATO, (value & 1) != 0);
      case FEEDBACK_EFFECT -> {
        patch.setFeedback(value & 7);
        writeConnection();
      }
      default -> {
        OPERATOR_EFFECTS.apply(code, value, this);
        section.host.effectAfterNote(code, value);
      }
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    writeConnection();
  }

  @Override
  protected Instrument defaultInstrument() {
    return section.isSmallDrum(number) ? DefaultInstruments.OPL_DRUMS : DefaultInstruments.OPL;
  }

  @Override
  public int operatorCount() {
    return paired ? FmPatch.OPERATORS : wiring().operators().size();
  }

  @Override
  protected void outVolumeChanged() {
    for (int position = 0; position < operatorCount(); position++) {
      writeOperator(indexOf(position), TOTAL_LEVEL);
    }
  }

  @Override
  protected void applyChannelMacros() {
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      int rightFirst = macros.value(MacroTarget.PAN_LEFT);
      setOutputs((rightFirst & (LEFT | REAR_LEFT)) << 1 | (rightFirst & (RIGHT | REAR_RIGHT)) >> 1);
    }
    if (macros.stepped(MacroTarget.ALGORITHM) || macros.stepped(MacroTarget.FEEDBACK)) {
      patch.setAlgorithm(macros.valueOr(MacroTarget.ALGORITHM, patch.algorithm()));
      patch.setFeedback(macros.valueOr(MacroTarget.FEEDBACK, patch.feedback()));
      writeConnection();
    }
  }

  @Override
  public void applyOperatorMacro(int index, OperatorParameter parameter, int value) {
    if (indexOf(index) < operatorCount()) {
      patch.set(index, parameter, parameter == TOTAL_LEVEL ? value & MAX_VOLUME : value);
      writeOperator(index, parameter);
    }
  }

  /** Furnace leaves out the level scaling effect on the chips that have one waveform. */
  @Override
  public void applyOperatorEffect(int position, OperatorParameter parameter, int value) {
    if (parameter == LEVEL_SCALING && section.model.waveforms() == 1) {
      return;
    }
    if (position < operatorCount()) {
      applyOperatorMacro(indexOf(position), parameter, value);
    } else if (position == 1) {
      // A drum keeps the value for when the rhythm mode ends.
      patch.set(position, parameter, value & MAX_VOLUME);
    }
  }

  /** Writes the register that holds a parameter, if the chip has one. */
  private void writeOperator(int index, OperatorParameter parameter) {
    int offset = operatorOffset(indexOf(index));
    if (parameter == TOTAL_LEVEL || parameter == LEVEL_SCALING) {
      registers.level(offset, patch, index, level(index));
    } else {
      registers.parameter(offset, patch, index, parameter);
    }
  }

  /** Lifts the key for a note that ends, and before one that starts. */
  void writeKeyUp() {
    if (!keyOn && !keyOff) {
      return;
    }
    keyOff = false;
    if (section.isDrum(number)) {
      section.setDrumKey(number, false);
      return;
    }
    writeKey(false);
    for (int position = 0; keyOn && hardReset && position < operatorCount(); position++) {
      registers.damp(operatorOffset(position));
    }
  }

  @Override
  protected void writeChanges() {
    boolean retuned = pitch.takeChange();
    if (retuned) {
      int packed = scale.pack(fixedFrequency > 0 ? fixedFrequency : pitch.register());
      pitchHigh = packed >> 8;
      registers.pitchLow(wiring().channel(), packed);
    }
    boolean drum = section.isDrum(number);
    boolean delayed = keyOn && hardReset && !drum;
    if (retuned || (keyOn && !delayed)) {
      writeKey(!drum && !delayed && (keyOn || active));
    }
    if (keyOn && drum) {
      section.setDrumKey(number, true);
    }
    keyOn = delayed;
  }

  /** Starts a note that has waited for its hard reset. */
  void writeDelayedKey() {
    if (keyOn) {
      keyOn = false;
      writeKey(true);
    }
  }

  /** Whether the voice has four operators, two of them the next channel's. */
  boolean isPaired() {
    return paired;
  }

  int outputs() {
    return outputs;
  }

  /** Goes on with what a sample channel has played in this drum's place. */
  void resume(Opl4Voice standIn) {
    takeOver(standIn, scale);
    outputs = standIn.pan();
    pitchHigh = standIn.octave();
  }

  /** Loads an instrument as if it were the one of this channel, at a volume. */
  void load(Instrument instrument, int level) {
    outVolume = level;
    load(instrument);
  }

  private void loadIfChanged(Instrument instrument) {
    if (instrumentChanged) {
      instrumentChanged = false;
      load(instrument);
    }
  }

  private void load(Instrument instrument) {
    if (instrument.type() == InstrumentType.OPL_DRUMS && section.isSmallDrum(number)) {
      for (int index = 0; index < FmPatch.OPERATORS; index++) {
        section.smallDrum(index).loadFromKit(instrument, index);
      }
      return;
    }
    copy(instrument);
    paired = instrument.fm().fourOperators() && section.leadsPair(number);
    if (paired) {
      partner().instrumentChanged = true;
      partner().stopMacros();
    }
    section.notePairChange();
    writePatch(operatorCount());
  }

  private void loadFromKit(Instrument kit, int index) {
    patch.setAlgorithm(kit.fm().algorithm());
    patch.setFeedback(kit.fm().feedback());
    patch.loadOperator(0, kit.fm().operators().get(index));
    preset = kit.fm().opllPreset();
    fixedDrums = kit.drums();
    writePatch(1);
  }

  /** The drums that share a channel take the pitch of the snare drum's or the tom's instrument. */
  private void fixKitPitches() {
    for (int index = 0; index < FmPatch.OPERATORS; index++) {
      OplVoice pitchOwner = section.smallDrum(Math.min(index, FmPatch.OPERATORS - 1 - index));
      section.smallDrum(index).fixPitch(pitchOwner.fixedDrums);
    }
  }

  private void fixPitch(FixedDrums pitches) {
    fixedFrequency = section.drum(number).frequency(pitches, BlockScale.OPL_BITS);
    pitch.setChanged(true);
  }

  private void setOutputs(int switches) {
    if (section.model.isOpl3()) {
      outputs = switches;
      writeConnection();
    }
  }

  private void writePatch(int operators) {
    for (int position = 0; position < operators; position++) {
      int index = indexOf(position);
      writeOperator(index, MULTIPLIER);
      writeOperator(index, TOTAL_LEVEL);
      writeOperator(index, ATTACK_RATE);
      writeOperator(index, RELEASE_RATE);
      writeOperator(index, WAVEFORM);
    }
    writeConnection();
    registers.repeatConnection(wiring().channel());
    if (paired) {
      registers.repeatConnection(partner().wiring().channel());
    }
  }

  private void writeConnection() {
    registers.connection(wiring().channel(), outputs, patch.feedback(), patch.algorithm());
    if (paired) {
      registers.connection(
          partner().wiring().channel(), outputs, patch.feedback(), patch.algorithm() >> 1);
    }
  }

  private void writeKey(boolean down) {
    registers.key(wiring().channel(), pitchHigh, down);
  }

  private int level(int index) {
    int level = patch.get(index, TOTAL_LEVEL);
    boolean scaled =
        section.isSmallDrum(number) || patch.followsVolume(index, isCarrier(indexOf(index)));
    return scaled ? levels.attenuate(level, outVolume) : level;
  }

  /** With two operators, an OPN instrument's algorithms from 4 up have the carriers of four. */
  private boolean isCarrier(int position) {
    int row =
        paired ? ALGORITHMS + patch.algorithm() % ALGORITHMS : patch.algorithm() % CARRIERS.length;
    return (CARRIERS[row] >> position & 1) != 0;
  }

  /** The index of the operator at a position, and also the reverse. */
  private int indexOf(int position) {
    return paired ? LivePatch.indexOf(position) : position;
  }

  private int operatorOffset(int position) {
    return position < 2
        ? wiring().operators().get(position)
        : partner().operatorOffset(position - 2);
  }

  private Wiring wiring() {
    return section.wiring(number);
  }

  private OplVoice partner() {
    return section.voice(number + 1);
  }
}
