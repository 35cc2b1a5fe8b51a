package org.furkit.engine.chip.sid;

import static org.furkit.engine.chip.sid.Registers.GATE;
import static org.furkit.engine.chip.sid.Registers.RING;
import static org.furkit.engine.chip.sid.Registers.SYNC;
import static org.furkit.engine.chip.sid.Registers.TEST;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.SidWaveforms;
import org.furkit.engine.chip.sid.Envelope.Stage;
import org.furkit.engine.math.Digits;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** One of the SID's three voices. Its volume is the whole chip's. */
final class SidVoice extends ChipVoice {
  private static final int WAVEFORM_EFFECT = 0x10;
  private static final int RESET_LEAD_EFFECT = 0x15;
  private static final int NO_RESET_EFFECT = 0x1A;
  private static final int CUTOFF_RESET_EFFECT = 0x1B;
  private static final int LEGACY_EFFECT = 0x1E;
  private static final int ATTACK_DECAY_EFFECT = 0x20;
  private static final int SUSTAIN_RELEASE_EFFECT = 0x21;

  /** What the first digit of {@link #LEGACY_EFFECT} picks, after the envelope's four stages. */
  private static final int LEGACY_RING = 4;

  private static final int LEGACY_SYNC = 5;
  private static final int LEGACY_VOICE_3_OFF = 6;

  /** Its steps are the low half of the control register. */
  private static final MacroTarget SWITCHES_MACRO = MacroTarget.EX4;

  private final Sid chip;
  private final Registers registers;
  private final Filter filter;
  private final HardReset hardReset;
  private final int index;
  private final Envelope envelope;
  private final PulseWidth pulseWidth;
  private int waveforms;

  /** The control register's low half while a note is held. A macro can close the gate. */
  private int switches = GATE;

  private int ticksUntilReset;
  private boolean skipsReset;
  private boolean everyNoteLoadsFilter;

  /** The last volume that was set while no volume macro ran. */
  private int plainVolume = Registers.MAX_VOLUME;

  SidVoice(Sid chip, int index, Filter filter, HardReset hardReset) {
    super(chip.context, chip.scale, Registers.MAX_VOLUME);
    addQuirks(Quirk.VOLUME_SLIDE_IGNORES_MACRO);
    pitch.setMacroLimit(Registers.MAX_FREQUENCY);
    this.chip = chip;
    this.registers = chip.registers;
    this.filter = filter;
    this.hardReset = hardReset;
    this.index = index;
    envelope = new Envelope(registers, index);
    pulseWidth = new PulseWidth(registers, chip.settings, index);
  }

  @Override
  public boolean preparesForNotes() {
    return true;
  }

  @Override
  public void prepareForNote(int ticks) {
    if (hardReset.lead() > 0) {
      ticksUntilReset = ticks - hardReset.lead() + 1;
    }
  }

  @Override
  public void noteOn(int note) {
    C64Patch patch = instrument().c64();
    playNote(note);
    pressKey();
    startMacros();
    switches &= ~TEST;
    pulseWidth.startNote(
        patch, instrumentChanged || !instrument().macro(MacroTarget.WAVE).isEmpty());
    if (instrumentChanged) {
      load(patch);
    }
    if (instrumentChanged || everyNoteLoadsFilter) {
      filter.load(index, patch.filter());
    }
    instrumentChanged = false;
    chip.noteStarted(this);
  }

  /** Closes the gate. The macros run on through the envelope's release. */
  @Override
  public void noteOff() {
    liftKey();
  }

  @Override
  public void releaseNote() {
    liftKey();
    macros.release();
  }

  @Override
  public void setVolume(int level) {
    if (level != volume) {
      volume = level;
      outVolume = level;
      plainVolume = macros.isRunning(MacroTarget.VOLUME) ? plainVolume : level;
      filter.setVolume(level);
      filter.write();
    }
  }

  /** A portamento that starts the macros again also opens the gate, which a reset may have shut. */
  @Override
  public void setSliding(boolean sliding, boolean portamento) {
    boolean restarts =
        context.has(CompatFlag.RESET_MACRO_ON_PORTA) || context.has(CompatFlag.PRE_NOTE_NO_EFFECT);
    if (active && portamento && restarts) {
      startMacros();
      keyOn = true;
    }
    super.setSliding(sliding, false);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case WAVEFORM_EFFECT -> setWaveforms(value);
      case RESET_LEAD_EFFECT -> hardReset.setLead(value);
      case NO_RESET_EFFECT -> skipsReset = value != 0;
      case CUTOFF_RESET_EFFECT -> resetCutoff(value);
      case LEGACY_EFFECT -> legacyEffect(Digits.x(value), value);
      case ATTACK_DECAY_EFFECT -> setStages(Stage.ATTACK, Stage.DECAY, value);
      case SUSTAIN_RELEASE_EFFECT -> setStages(Stage.SUSTAIN, Stage.RELEASE, value);
      default -> {
        pulseWidth.effect(code, value, instrument().c64());
        filter.effect(code, value);
      }
    }
  }

  @Override
  public void refresh() {
    instrumentChanged = true;
    ticksUntilReset = 0;
    keyOn |= active;
  }

  /** In Furnace, slides and the wait for a reset miss a tick that changes the tick rate. */
  @Override
  public void tick() {
    boolean counts = !context.ticks().rateChanged();
    if (counts) {
      pulseWidth.slide(plainVolume);
      filter.slide();
    }
    runMacros();
    filter.follow(index, macros, instrument().c64().filter());
    if (counts && ticksUntilReset > 0 && --ticksUntilReset == 0) {
      reset();
    }
    writeChanges();
  }

  /** The macro replaces the volume, rather than scale it. */
  @Override
  protected int scaleVolume(int macroValue) {
    return Math.min(macroValue, Registers.MAX_VOLUME);
  }

  @Override
  protected void outVolumeChanged() {
    filter.setVolume(outVolume);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    pulseWidth.follow(macros, instrument().c64());
    if (macros.stepped(MacroTarget.WAVE)) {
      setWaveforms(macros.value(MacroTarget.WAVE));
    }
    if (macros.stepped(SWITCHES_MACRO)) {
      pitch.setChanged(true);
      setSwitches(macros.value(SWITCHES_MACRO) & (GATE | SYNC | RING | TEST));
    }
    envelope.follow(macros);
  }

  @Override
  protected void writeChanges() {
    if (keyOn) {
      envelope.write();
      writeControl(switches);
    }
    if (keyOff) {
      envelope.write();
      writeControl(switches & ~GATE);
    }
    if (takeChanges()) {
      registers.frequency(index, Numbers.clamp(pitch.register(), 0, Registers.MAX_FREQUENCY));
    }
  }

  private void load(C64Patch patch) {
    SidWaveforms mixed = patch.waveforms();
    waveforms =
        (mixed.triangle() ? 1 : 0)
            | (mixed.saw() ? 2 : 0)
            | (mixed.pulse() ? 4 : 0)
            | (mixed.noise() ? 8 : 0);
    switches =
        (switches & GATE)
            | (patch.ringModulation() ? RING : 0)
            | (patch.oscillatorSync() ? SYNC : 0);
    envelope.load(patch);
  }

  private void reset() {
    if (!skipsReset && !pitch.isSliding()) {
      hardReset.writeEnvelope(index);
      writeControl((switches & ~GATE) | (instrument().c64().noTest() ? 0 : TEST));
    }
  }

  private void resetCutoff(int value) {
    C64Patch.Filter patch = instrument().c64().filter();
    everyNoteLoadsFilter = Digits.x(value) != 0;
    if (Digits.y(value) != 0 && patch.init()) {
      filter.setCutoff(patch.cutoff());
    }
  }

  /** The three switches go on whatever the second digit is, as they do in Furnace. */
  private void legacyEffect(int parameter, int value) {
    if (parameter < LEGACY_RING) {
      Stage stage = Envelope.STAGES.get(parameter);
      envelope.set(stage, value);
      if (!chip.settings.legacyEnvelopeWaits()) {
        envelope.write(stage);
      }
    } else if (parameter == LEGACY_RING || parameter == LEGACY_SYNC) {
      setSwitches(switches | (parameter == LEGACY_RING ? RING : SYNC));
    } else if (parameter == LEGACY_VOICE_3_OFF) {
      filter.muteVoice3();
    }
  }

  private void setStages(Stage first, Stage second, int digits) {
    envelope.set(first, Digits.x(digits));
    envelope.set(second, Digits.y(digits));
    envelope.write(first);
  }

  private void setWaveforms(int bits) {
    waveforms = bits;
    setSwitches(switches);
  }

  private void setSwitches(int bits) {
    switches = bits;
    writeControl(active ? switches : switches & ~GATE);
  }

  private void writeControl(int lowHalf) {
    registers.control(index, waveforms, lowHalf);
  }
}
