package org.furkit.engine.chip.adpcm;

import static org.furkit.engine.voice.Quirk.NOTE_WRITES_VOLUME;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.engine.chip.adpcm.AdpcmUnit.Host;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/**
 * The channel that plays an {@link AdpcmUnit}. A sample instrument plays its sample at the note's
 * pitch. With any other instrument the note picks a sample of the bank, played at its own rate.
 */
public abstract class AdpcmVoice extends ChipVoice {
  private static final double RATE_UNITS = 65_536;

  protected final AdpcmUnit unit;

  private final SampleChoice choice;
  private final Host host;
  private final MacroRange macroRange = new MacroRange(AdpcmUnit.MAX_LEVEL);
  private boolean pitched;
  private int rate;

  /** Also resets the unit's level and address limit. */
  protected AdpcmVoice(ChipContext context, AdpcmUnit unit) {
    super(context, unit.scale(SampleChoice.NONE), AdpcmUnit.MAX_LEVEL);
    addQuirks(Quirk.keyed());
    addQuirks(NOTE_WRITES_VOLUME);
    this.unit = unit;
    host = unit.host();
    choice = new SampleChoice(context, pitch);
    unit.reset();
  }

  /** The scale of the current sample. */
  public final PitchScale scale() {
    return pitch.scale();
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    macroRange.follow(instrument);
    pitched = macroRange.isGeneric() || instrument.type() == InstrumentType.ADPCM_B;

    if (context.isSeeking()) {
      return;
    }
    if (pitched) {
      playAtPitch(instrument, note);
    } else {
      playFromBank(note);
    }
  }

  @Override
  public void setDetune(int detune) {
    if (pitched) {
      super.setDetune(detune);
    }
  }

  @Override
  public void tick() {
    if (pitched) {
      runMacros();
    }
    writeChanges();
  }

  @Override
  public void refresh() {
    if (host == Host.YM2608) {
      unit.level(outVolume);
    }
  }

  /** Whether the last note had a sample instrument. */
  protected final boolean isPitched() {
    return pitched;
  }

  /** The output switches, left in bit 1 and right in bit 0. */
  protected int sides() {
    return 0;
  }

  /** The frames per second at which a sample of the bank has the highest rate. */
  protected double bankRateBase() {
    return unit.highestRate();
  }

  /** A sample of the bank is starting, at a rate that is not yet held to the register's range. */
  protected void bankSampleStarted(int bankRate) {
    outVolumeChanged();
  }

  /** The rate that the pitch asks for, or {@code previous} for a sample of the bank. */
  protected int wantedRate(int previous) {
    return pitched ? pitch.register() : previous;
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return macroRange.scale(volume, macroValue);
  }

  @Override
  protected void outVolumeChanged() {
    unit.level(outVolume);
  }

  @Override
  protected final void writeChanges() {
    boolean starts = keyOn && !keyOff && active && choice.exists();
    boolean stops = keyOff || (keyOn && host != Host.YM2608);
    if (!takeChanges()) {
      return;
    }
    // On the YM2608, Furnace thereby overwrites a bank sample's rate with that of an earlier note.
    if (pitched || host != Host.YM2610) {
      rate = Numbers.clamp(wantedRate(rate), 0, AdpcmUnit.MAX_RATE);
      unit.rate(rate);
    }
    if (stops) {
      unit.stop();
    }
    if (starts) {
      unit.start(choice.sample().loops());
    }
  }

  private void playAtPitch(Instrument instrument, int note) {
    startMacros();
    restoreVolume();
    int played = choice.pick(instrument, note);
    if (strike()) {
      playNote(played);
    }
  }

  private void playFromBank(int note) {
    stopMacros();
    outVolume = volume;
    choice.pickFromBank(note);
    if (choice.number() >= context.samples().count()) {
      pitch.setScale(unit.scale(SampleChoice.NONE));
    } else if (strike()) {
      int bankRate = (int) (RATE_UNITS * choice.sample().compatibilityRate() / bankRateBase());
      unit.rate(bankRate);
      bankSampleStarted(bankRate);
    }
  }

  /** Points the unit at the chosen sample, and returns whether the song has it. */
  private boolean strike() {
    pitch.setScale(unit.scale(choice.number()));
    if (!choice.exists()) {
      unit.selectNothing();
      return false;
    }
    if (host == Host.YM2608) {
      unit.stop();
    }
    unit.output(sides());
    unit.select(choice.number());
    pressKey();
    return true;
  }
}
