package org.furkit.engine.chip.opn;

import static org.furkit.core.model.FmPatch.OPERATORS;
import static org.furkit.engine.voice.Quirk.OLD_NOTE_OFF_ENDS_MACROS;

import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.chip.fm.FourOpVoice;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.chip.fm.OperatorEffects;
import org.furkit.engine.math.Balance;
import org.furkit.engine.math.Digits;

/** An FM channel of the OPN family. */
class OpnVoice extends FourOpVoice {
  private static final int LFO_EFFECT = 0x10;
  private static final MacroTarget LFO_MACRO = MacroTarget.EX3;
  private static final int MAX_LFO_FREQUENCY = 7;
  private static final int SSG_ENVELOPE_ON = 8;
  private static final int PITCH_MACRO_LIMIT = (1 << 20) - 1;
  private static final OperatorEffects EFFECTS = effectsWith(OperatorParameter.SSG_ENVELOPE);

  /** Below this rate, a decay is too slow to end a note. */
  private static final int AUDIBLE_DECAY = 2;

  protected final Wiring wiring;
  protected final Registers registers;
  protected final BlockScale scale;

  OpnVoice(Wiring wiring, Registers registers, int channel) {
    this(wiring, registers, channel, new LivePatch());
  }

  OpnVoice(Wiring wiring, Registers registers, int channel, LivePatch patch) {
    this(wiring, registers, channel, patch, wiring.newScale(patch));
  }

  private OpnVoice(
      Wiring wiring, Registers registers, int channel, LivePatch patch, BlockScale scale) {
    super(wiring.context(), scale, patch, registers, EFFECTS, channel);
    this.wiring = wiring;
    this.registers = registers;
    this.scale = scale;
    pitch.setMacroLimit(PITCH_MACRO_LIMIT);
    if (wiring.model() != Model.YM2612) {
      addQuirks(OLD_NOTE_OFF_ENDS_MACROS);
    }
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    if (note != SAME_NOTE) {
      scale.cancelPause();
    }
  }

  @Override
  public void legato(int note) {
    super.legato(note);
    if (isWholeChannel() && isYm2612()) {
      pitch.setNote(note);
    }
  }

  @Override
  public void setSliding(boolean sliding, boolean portamento) {
    pitch.setSliding(sliding && isWholeChannel());
  }

  @Override
  public void setPanning(int left, int right) {
    setSides(Balance.switches(left, right, Registers.LEFT, Registers.RIGHT));
  }

  /** On a chip that can split a channel, a hard reset counts from the row even if it is delayed. */
  @Override
  public void effectBeforeRow(int code, int value) {
    if (wiring.isSplit()) {
      super.effectBeforeNote(code, value);
    }
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (!wiring.isSplit() || isYm2612()) {
      super.effectBeforeNote(code, value);
    }
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case LFO_EFFECT ->
          registers.lfo(Digits.x(value) * Registers.LFO_ON | (value & MAX_LFO_FREQUENCY));
      // The effect counts the shapes from 0, and 8 is off.
      case OWN_PARAMETER_EFFECT -> super.effectAfterNote(code, value ^ SSG_ENVELOPE_ON);
      default -> super.effectAfterNote(code, value);
    }
  }

  /** In two of Furnace's drivers, a seek also gives disabled operators their level. */
  @Override
  public void refresh() {
    super.refresh();
    if (wiring.isSplit() && (isYm2612() || wiring.model() == Model.YM2203)) {
      for (int index = 0; index < OPERATORS; index++) {
        registers.level(channel, index, level(index, followsVolume(index)));
      }
    }
  }

  @Override
  protected boolean restrikesAfterSeek() {
    return active && (!isYm2612() || wiring.isSplit() || isSustained());
  }

  @Override
  protected void applyChannelMacros() {
    super.applyChannelMacros();
    if (macros.stepped(LFO_MACRO)) {
      int frequency = macros.value(LFO_MACRO);
      registers.lfo(
          frequency > MAX_LFO_FREQUENCY ? 0 : Registers.LFO_ON | (frequency & MAX_LFO_FREQUENCY));
    }
  }

  /** False for one operator of a split channel. */
  boolean isWholeChannel() {
    return true;
  }

  final LivePatch patch() {
    return patch;
  }

  /** Chooses an instrument without having it loaded. */
  final void followInstrument(int number) {
    boolean due = instrumentChanged;
    selectInstrument(number);
    instrumentChanged = due;
  }

  /** Has the instrument loaded again at the next note. */
  final void forgetPatch() {
    instrumentChanged = true;
  }

  private boolean isYm2612() {
    return wiring.model() == Model.YM2612;
  }

  /** Whether the note would still be sounding, judged by the carriers after the first operator. */
  private boolean isSustained() {
    int sustainLevel = least(OperatorParameter.SUSTAIN_LEVEL);
    return least(OperatorParameter.DECAY_RATE) < AUDIBLE_DECAY
        || (sustainLevel < OperatorParameter.SUSTAIN_LEVEL.max()
            && least(OperatorParameter.SUSTAIN_RATE) < AUDIBLE_DECAY);
  }

  private int least(OperatorParameter parameter) {
    int least = Integer.MAX_VALUE;
    for (int index = 1; index < OPERATORS; index++) {
      least = isCarrier(index) ? Math.min(least, patch.get(index, parameter)) : least;
    }
    return least;
  }
}
