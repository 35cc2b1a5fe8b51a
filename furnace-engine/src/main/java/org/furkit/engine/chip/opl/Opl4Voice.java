package org.furkit.engine.chip.opl;

import static org.furkit.engine.voice.Quirk.LEGATO_ARPEGGIO_DROPS_OCTAVE;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.MultiPcmPatch;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.math.Balance;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** One of the OPL4's sample channels. */
final class Opl4Voice extends ChipVoice {
  private static final int DAMP_EFFECT = 0x2C;
  private static final int REVERB_EFFECT = 0x2D;
  private static final int LFO_RESET_EFFECT = 0x2E;
  private static final int LEVEL_DIRECT_EFFECT = 0x2F;

  private static final int MAX_VOLUME = 127;
  private static final int PAN = 0x0F;

  /** A frequency is a one and ten bits of F-number, shifted by up to 15 octaves. */
  private static final int NUMBER_BITS = 10;

  private static final int MIN_FREQUENCY = 1 << NUMBER_BITS;
  private static final int MAX_FREQUENCY = (2 << (NUMBER_BITS + 15)) - 1;
  private static final int LOWEST_OCTAVE = -8;
  private static final int OCTAVE_MASK = 0x0F;

  private final Opl4 chip;
  private final Opl4Registers registers;
  private final int number;
  private final SampleChoice choice;
  private final MacroRange macroRange = new MacroRange(MAX_VOLUME);
  private final int[] shape = new int[Opl4Registers.SHAPE_ROWS];
  private int octave;
  private boolean reverb;
  private boolean levelDirect;

  /** The control register without the key. */
  private int control;

  private boolean controlChanged;

  /** A voice for the channel that has this place among those that the song has for the chip. */
  Opl4Voice(ChipContext context, Opl4 chip, int number, PitchScale scale) {
    super(context, scale, MAX_VOLUME);
    addQuirks(Quirk.keyed());
    this.chip = chip;
    this.number = number;
    registers = chip.registers;
    choice = new SampleChoice(context, pitch);
    addQuirks(OplFamilyVoice.quirksOf(number));
    addQuirks(LEGATO_ARPEGGIO_DROPS_OCTAVE);
    pitch.setMacroLimit(OplVoice.PITCH_MACRO_LIMIT);
    load(MultiPcmPatch.DEFAULT);
  }

  /** A voice that stands in for a drum outside the rhythm mode. */
  Opl4Voice(Opl4 chip, OplVoice drum) {
    super(drum, MAX_VOLUME);
    addQuirks(Quirk.keyed());
    this.chip = chip;
    number = drum.number;
    registers = chip.registers;
    choice = new SampleChoice(context, pitch);
    addQuirks(OplFamilyVoice.quirksOf(number));
    addQuirks(LEGATO_ARPEGGIO_DROPS_OCTAVE);
    load(MultiPcmPatch.DEFAULT);
  }

  /** Goes on with a drum's note, and takes its output switches for a panning. */
  void resume(OplVoice drum, PitchScale scale) {
    takeOver(drum, scale);
    control = (control & ~PAN) | drum.outputs();
    octave = drum.pitchHigh;
  }

  int octave() {
    return octave;
  }

  int pan() {
    return control & PAN;
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    macroRange.follow(instrument);
    if (instrumentChanged) {
      instrumentChanged = false;
      load(
          instrument.type() == InstrumentType.MULTIPCM
              ? instrument.multiPcm()
              : MultiPcmPatch.DEFAULT);
    }
    super.noteOn(choice.pick(instrument, note));
  }

  @Override
  public void noteOff() {
    super.noteOff();
    choice.select(SampleChoice.NONE);
    stopMacros();
  }

  /** A new instrument is lost on a legato note, until the pattern gives another. */
  @Override
  public void legato(int note) {
    instrumentChanged = false;
    super.legato(note);
  }

  /** The register is signed, with 0 in the centre and -8 for silence. */
  @Override
  public void setPanning(int left, int right) {
    int pan = Math.min(Balance.position(left, right, PAN) + 1, PAN) - Opl4Registers.MUTED;
    setControl(Opl4Registers.SECOND_OUTPUT | PAN, pan & PAN);
  }

  @Override
  public void setRearPanning(int left, int right) {
    setControl(Opl4Registers.SECOND_OUTPUT, Opl4Registers.SECOND_OUTPUT);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    chip.fm.effectBeforeNote(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    int allBitsIfOn = -(value & 1);
    switch (code) {
      case DAMP_EFFECT -> setControl(Opl4Registers.DAMP, allBitsIfOn);
      case LFO_RESET_EFFECT -> setControl(Opl4Registers.LFO_RESET, allBitsIfOn);
      case REVERB_EFFECT -> {
        reverb = allBitsIfOn != 0;
        pitch.setChanged(true);
      }
      // In Furnace this effect ignores its value.
      case LEVEL_DIRECT_EFFECT -> outVolumeChanged();
      default -> chip.mixEffect(code, value);
    }
    for (int i = 0; i < Opl4Parameter.ALL.size(); i++) {
      if (Opl4Parameter.ALL.get(i).effect == code) {
        set(Opl4Parameter.ALL.get(i), value);
      }
    }
  }

  /** Outside the rhythm mode, the sample channels move two places down among the song's. */
  Voice input() {
    return new Gate(this) {
      @Override
      protected Voice voice() {
        return channel() < Opl4Registers.CHANNELS ? Opl4Voice.this : Voice.SILENT;
      }
    };
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return VolumeCurve.LOGARITHMIC.apply(
        volume & MAX_VOLUME, MAX_VOLUME * macroValue / macroRange.max(), MAX_VOLUME);
  }

  @Override
  protected void outVolumeChanged() {
    registers.level(channel(), MAX_VOLUME - outVolume, levelDirect);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      setControl(PAN, macros.value(MacroTarget.PAN_LEFT));
    }
    for (int i = 0; i < Opl4Parameter.ALL.size(); i++) {
      Opl4Parameter parameter = Opl4Parameter.ALL.get(i);
      if (macros.stepped(parameter.macro)) {
        set(parameter, macros.value(parameter.macro));
      }
    }
  }

  @Override
  protected void writeChanges() {
    boolean starts = keyOn;
    boolean retuned = pitch.isChanged();
    controlChanged |= keyOn || keyOff;
    if (!takeChanges()) {
      return;
    }
    int frequency = frequency();
    int shift = Numbers.bitLength(frequency) - 1 - NUMBER_BITS;
    int fNumber = (frequency >> shift) - MIN_FREQUENCY;
    octave = (LOWEST_OCTAVE + shift) & OCTAVE_MASK;
    int tone = chip.memory.tone(choice.number());
    if (starts) {
      writeTone(tone, fNumber);
    }
    if (retuned) {
      registers.pitch(channel(), tone, fNumber, octave, reverb);
    }
    if (controlChanged) {
      controlChanged = false;
      registers.control(channel(), control | (active ? Opl4Registers.KEY : 0));
    }
  }

  private int channel() {
    return number - chip.fm.channelCount();
  }

  private int frequency() {
    int frequency = Numbers.truncate(choice.frequencyFactor() * pitch.register());
    return Numbers.clamp(frequency, MIN_FREQUENCY, MAX_FREQUENCY);
  }

  /** Choosing a tone loads its envelope, so the channel's own follows. */
  private void writeTone(int tone, int fNumber) {
    registers.control(channel(), control);
    registers.tone(channel(), tone, fNumber);
    for (int row = 0; row < shape.length; row++) {
      registers.shapeNow(channel(), row, shape[row]);
    }
    startAtVolume();
  }

  private void load(MultiPcmPatch patch) {
    for (int i = 0; i < Opl4Parameter.ALL.size(); i++) {
      Opl4Parameter parameter = Opl4Parameter.ALL.get(i);
      shape[parameter.row] = parameter.into(shape[parameter.row], parameter.of(patch));
    }
    control &= ~(Opl4Registers.DAMP | Opl4Registers.LFO_RESET);
    control |=
        (patch.damp() ? Opl4Registers.DAMP : 0) | (patch.lfoReset() ? Opl4Registers.LFO_RESET : 0);
    reverb = patch.pseudoReverb();
    levelDirect = patch.levelDirect();
  }

  private void set(Opl4Parameter parameter, int value) {
    shape[parameter.row] = parameter.into(shape[parameter.row], value);
    registers.shape(channel(), parameter.row, shape[parameter.row]);
  }

  private void setControl(int mask, int bits) {
    control = (control & ~mask) | (bits & mask);
    controlChanged = true;
    pitch.setChanged(true);
  }
}
