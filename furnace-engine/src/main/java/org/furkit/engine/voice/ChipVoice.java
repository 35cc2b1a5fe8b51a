package org.furkit.engine.voice;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/**
 * The note, slide, volume and macro handling that every channel of every chip shares.
 *
 * <p>The sequencer's calls mostly just change state. Then {@link #tick} runs the macros, and {@link
 * #writeChanges} tells the chip. A subclass says only where its chip differs: by {@linkplain Quirk
 * quirks} where other chips differ in the same way, and otherwise by overriding.
 */
public abstract class ChipVoice extends VoiceState {
  protected ChipVoice(ChipContext context, PitchScale scale, int maxVolume) {
    super(context, scale, maxVolume);
  }

  /** A second voice for a channel that a mode of the chip turns into another kind. */
  protected ChipVoice(ChipVoice twin, int maxVolume) {
    super(twin, maxVolume);
  }

  @Override
  public void noteOn(int note) {
    playNote(note);
    pressKey();
    startMacros();
    restoreVolume();
  }

  @Override
  public void noteOff() {
    if (!has(Quirk.HAS_KEY)) {
      active = false;
      keyOff = true;
      stopMacros();
      return;
    }
    liftKey();
    if (has(Quirk.OLD_NOTE_OFF_ENDS_MACROS) && context.has(CompatFlag.BROKEN_FM_OFF)) {
      stopMacros();
    }
  }

  @Override
  public void releaseNote() {
    if (has(Quirk.HAS_KEY)) {
      liftKey();
    }
    macros.release();
  }

  @Override
  public void releaseMacros() {
    macros.release();
  }

  @Override
  public void setVolume(int level) {
    boolean heard = level != volume && !macros.isRunning(MacroTarget.VOLUME);
    if (heard || has(Quirk.VOLUME_ALWAYS_WRITES)) {
      takeVolume(level);
      outVolumeChanged();
    } else {
      volume = level;
    }
  }

  @Override
  public void setDetune(int detune) {
    pitch.setDetune(detune);
  }

  @Override
  public void legato(int note) {
    pitch.setNote(note);
    pitch.sound(legatoNote(note));
  }

  @Override
  public void setSliding(boolean sliding, boolean portamento) {
    if (active && portamento && restartsMacrosInPortamento()) {
      startMacros();
    }
    if (sliding && !pitch.isSliding() && slidesFromPlainNote()) {
      pitch.setBase(pitch.scale().base(pitch.note()));
    }
    pitch.setSliding(sliding);
  }

  @Override
  public boolean slide(int step, int targetNote) {
    return pitch.scale().slide(pitch, step, targetNote + pitch.transposition());
  }

  @Override
  public void setSampleBank(int bank) {
    context.legacyBank().select(bank);
  }

  @Override
  public void enableMacro(int macroId, boolean enabled) {
    macros.enable(macroId, enabled);
  }

  @Override
  public void restartMacro(int macroId) {
    macros.restart(macroId);
  }

  /** Ends a tick. */
  public void tick() {
    runMacros();
    writeChanges();
  }

  /** Advances the macros and applies those that step. */
  public final void runMacros() {
    if (macros.advance()) {
      applySteps();
    }
  }

  private void applySteps() {
    if (macros.onlyVolumeStepped()) {
      applyVolumeMacro();
    } else {
      applyMacros();
    }
  }

  /** Takes a step of the volume macro. */
  protected void applyVolumeMacro() {
    outVolume = scaleVolume(macros.value(MacroTarget.VOLUME));
    outVolumeChanged();
  }

  /** Writes what has changed in this tick, and clears {@link #keyOn} and {@link #keyOff}. */
  protected abstract void writeChanges();

  /** Marks or rewrites whatever the chip may have missed during a seek. */
  public void refresh() {
    instrumentChanged = true;
    pitch.setChanged(true);
  }

  /**
   * Applies the volume, arpeggio and pitch macros. A chip with more macros adds its own. It is not
   * called when only the volume macro steps.
   */
  protected void applyMacros() {
    if (macros.stepped(MacroTarget.VOLUME)) {
      applyVolumeMacro();
    }
    if (macros.stepped(MacroTarget.ARPEGGIO)) {
      applyArpeggio(macros.value(MacroTarget.ARPEGGIO));
    }
    if (macros.stepped(MacroTarget.PITCH)) {
      applyPitchMacro();
    }
    keyOn |= has(Quirk.HAS_KEY) && active && macros.fired(MacroTarget.PHASE_RESET);
  }

  /** Takes a step of the pitch macro. */
  protected void applyPitchMacro() {
    pitch.applyPitchMacro(macros.value(MacroTarget.PITCH), macros.isRelative(MacroTarget.PITCH));
  }

  /** The channel's volume under a step of the volume macro. See {@link VolumeCurve}. */
  protected abstract int scaleVolume(int macroValue);

  /** Called when the volume macro or the pattern has set {@link #outVolume}. */
  protected void outVolumeChanged() {}

  /** Takes a step of the arpeggio macro. */
  protected void applyArpeggio(int step) {
    if (context.tuning().addsArpeggio()) {
      pitch.addArpeggio(step);
      return;
    }
    if (!pitch.isSliding()) {
      soundArpeggio(Pitch.arpeggioNote(pitch.note(), step));
    } else if (!has(Quirk.SLIDE_IGNORES_ARPEGGIO)) {
      pitch.setChanged(true);
    }
  }

  /** Goes to a note of the arpeggio macro, in songs where that replaces the pitch. */
  protected void soundArpeggio(int note) {
    pitch.sound(note);
  }

  /** Lets a note without a volume macro start at the channel's volume, not at the last macro's. */
  protected void restoreVolume() {
    if (startsAtChannelVolume()) {
      outVolume = volume;
      if (has(Quirk.NOTE_WRITES_VOLUME)) {
        outVolumeChanged();
      }
    }
  }

  /** Writes the channel's volume as a sample starts, unless the volume macro has just set one. */
  protected final void startAtVolume() {
    if (!macros.stepped(MacroTarget.VOLUME)) {
      outVolume = volume;
      outVolumeChanged();
    }
  }

  private boolean restartsMacrosInPortamento() {
    return context.has(CompatFlag.RESET_MACRO_ON_PORTA) && !has(Quirk.PORTAMENTO_KEEPS_MACROS);
  }

  /** Whether a slide first undoes what the arpeggio macro has done to the pitch. */
  private boolean slidesFromPlainNote() {
    return arpeggioReplacesPitch()
        && (!context.has(CompatFlag.BROKEN_PORTA_ARP) || has(Quirk.SLIDE_ALWAYS_STARTS_FROM_NOTE))
        && !has(Quirk.SLIDE_STARTS_FROM_ARPEGGIO);
  }
}
