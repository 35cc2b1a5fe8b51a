package org.furkit.engine.chip.opn;

import static org.furkit.engine.voice.Quirk.OLD_NOTE_OFF_ENDS_MACROS;
import static org.furkit.engine.voice.Quirk.SLIDE_STARTS_FROM_ARPEGGIO;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.adpcm.AdpcmVoice;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.math.Balance;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/**
 * A channel of {@link AdpcmA}. Only a sample instrument has macros; with any other, the note picks
 * a sample of the bank. Its pitch is never heard, but decides how long a portamento holds back
 * notes.
 */
final class AdpcmAVoice extends ChipVoice {
  private static final MacroTarget TOTAL_LEVEL_MACRO = MacroTarget.DUTY;

  private final AdpcmA unit;
  private final int channel;
  private final AdpcmVoice adpcmB;
  private final SampleChoice choice;
  private final MacroRange macroRange = new MacroRange(AdpcmA.MAX_LEVEL);
  private boolean hasMacros;
  private int sides = Registers.BOTH_SIDES;

  AdpcmAVoice(Wiring wiring, AdpcmA unit, int channel, AdpcmVoice adpcmB) {
    super(wiring.context(), wiring.timerScale(), AdpcmA.MAX_LEVEL);
    addQuirks(Quirk.keyed());
    addQuirks(OLD_NOTE_OFF_ENDS_MACROS, SLIDE_STARTS_FROM_ARPEGGIO);
    this.unit = unit;
    this.channel = channel;
    this.adpcmB = adpcmB;
    choice = new SampleChoice(context, pitch);
    outVolume = unit.hasFixedDrums() ? 0 : volume;
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    macroRange.follow(instrument);
    hasMacros =
        (macroRange.isGeneric() || instrument.type() == InstrumentType.ADPCM_A)
            && (unit.hasFixedDrums() || !context.has(CompatFlag.DISABLE_SAMPLE_MACRO));
    if (context.isSeeking()) {
      return;
    }
    if (hasMacros) {
      startMacros();
    } else {
      stopMacros();
    }
    restoreVolume();
    if (unit.hasFixedDrums() || selectSample(instrument, note)) {
      outVolumeChanged();
      pressKey();
    }
  }

  @Override
  public void legato(int note) {
    pickScale();
    pitch.sound(note);
  }

  @Override
  public boolean slide(int step, int targetNote) {
    pickScale();
    return super.slide(step, targetNote);
  }

  @Override
  public void setPanning(int left, int right) {
    sides = Balance.switches(left, right, Registers.LEFT, Registers.RIGHT);
    outVolumeChanged();
  }

  @Override
  public void tick() {
    if (hasMacros) {
      runMacros();
    }
    writeChanges();
  }

  @Override
  public void refresh() {
    if (unit.hasFixedDrums()) {
      outVolumeChanged();
    }
  }

  @Override
  protected void applyMacros() {
    if (macros.stepped(TOTAL_LEVEL_MACRO)) {
      unit.setTotalLevel(macros.value(TOTAL_LEVEL_MACRO));
    }
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      sides = macros.value(MacroTarget.PAN_LEFT) & Registers.BOTH_SIDES;
      if (!macros.stepped(MacroTarget.VOLUME)) {
        outVolumeChanged();
      }
    }
    super.applyMacros();
  }

  /** The macro would move only the pitch that slides start from. */
  @Override
  protected void applyArpeggio(int step) {}

  @Override
  protected int scaleVolume(int macroValue) {
    return macroRange.scale(volume, macroValue);
  }

  @Override
  protected void outVolumeChanged() {
    unit.level(channel, sides, outVolume);
  }

  @Override
  protected void writeChanges() {
    if (keyOff) {
      unit.stop(channel);
    }
    if (keyOn && (unit.hasFixedDrums() || choice.exists())) {
      unit.start(channel);
    }
    takeChanges();
  }

  private void pickScale() {
    if (unit.hasFixedDrums()) {
      pitch.setScale(adpcmB.scale());
    }
  }

  /** Points the channel at a note's sample, and returns whether the song has it. */
  private boolean selectSample(Instrument instrument, int note) {
    if (!hasMacros) {
      choice.pickFromBank(note);
    } else if (note != SAME_NOTE) {
      choice.select(instrument.sample().sampleFor(note));
    }
    if (choice.exists()) {
      unit.select(channel, choice.number());
      if (hasMacros && note != SAME_NOTE) {
        pitch.setBase(adpcmB.scale().base(note));
      }
    } else if (hasMacros || choice.number() < 0) {
      unit.selectNothing(channel);
    }
    return choice.exists();
  }
}
