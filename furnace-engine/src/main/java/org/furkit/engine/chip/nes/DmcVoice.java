package org.furkit.engine.chip.nes;

import org.furkit.core.chip.NesChips;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.FrequencyScale;

/**
 * The DMC. It plays DPCM from memory at one of sixteen rates, or PCM that is written to its output
 * level at any rate. It has no macros.
 */
final class DmcVoice extends ApuVoice {
  private static final int UNSET = -1;
  private static final int MAX_HERTZ = 32_000;
  private static final int FRAMES_PER_BYTE = 8;

  /** The sample rates at which each next DPCM rate takes over. */
  private static final int[] RATE_THRESHOLDS = {
    4450, 5000, 5400, 5900, 6650, 7450, 8100, 8800, 10200, 11700, 13300, 15900, 18900, 23500, 29000
  };

  private final DpcmMemory memory;
  private final SampleStream pcm;
  private final SampleChoice choice;
  private boolean dpcm;
  private boolean tuned;
  private boolean looping;
  private int memoryBank;

  /** What a note or an effect has asked for in this tick, or {@link #UNSET}. */
  private int askedRate = UNSET;

  private int askedLevel = UNSET;
  private int lastMappedRate = Registers.MAX_RATE;

  DmcVoice(Nes nes, DpcmMemory memory, SampleStream pcm) {
    super(nes, Registers.DMC, new FrequencyScale(nes.context.tuning(), 1, 1, 0, 1));
    this.memory = memory;
    this.pcm = pcm;
    choice = new SampleChoice(context, pitch);
    dpcm = NesChips.DPCM_MODE.get(context.flags());
  }

  void setDpcm(boolean nowDpcm) {
    dpcm = nowDpcm;
    if (dpcm) {
      pcm.stop();
    }
    choice.select(SampleChoice.NONE);
    registers.enable(false);
    registers.dmcRate(0, false);
    registers.dmcRange(0, 0);
    registers.enable(true);
  }

  void setDpcmRate(int rate) {
    if (dpcm) {
      askedRate = rate;
      registers.dmcRate(rate, choice.sample().loops());
    }
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    if (instrument.type() == InstrumentType.SAMPLE) {
      playTuned(choice.pickAgain(instrument, note));
    } else if (instrument.type() == InstrumentType.NES && !context.has(CompatFlag.OLD_DPCM)) {
      pickDpcm(instrument.sample(), note);
      playTuned(note);
    } else {
      playFromBank(note);
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    choice.stop(pcm);
    if (dpcm) {
      registers.enable(false);
    }
  }

  @Override
  public void setSampleOffset(int frames) {
    choice.setOffset(frames);
    keyOn |= active;
    stream().seek(frames);
  }

  @Override
  public void refresh() {}

  @Override
  public void tick() {
    writeChanges();
  }

  @Override
  protected void restart() {}

  @Override
  protected void writeChanges() {
    if ((pitch.takeChange() || keyOn) && tuned) {
      int hertz = (int) Math.min(pitch.register() * choice.frequencyFactor(), MAX_HERTZ);
      if (!keyOn) {
        writeRate(hertz);
      } else if (canStartDpcm()) {
        startDpcm(hertz);
      }
      stream().setRate(hertz);
    }
    keyOn = false;
    askedRate = UNSET;
  }

  /** With the NES's own instrument, the note or the sample map names a rate instead of a pitch. */
  private void pickDpcm(SamplePatch patch, int note) {
    if (!dpcm) {
      setDpcm(true);
    }
    if (patch.map().isEmpty()) {
      askedRate = note == SAME_NOTE ? lastMappedRate : note & Registers.MAX_RATE;
    } else {
      SampleMap.Entry entry = patch.map().entry(note);
      if (entry.dpcmPitch() >= 0 && entry.dpcmPitch() <= Registers.MAX_RATE) {
        lastMappedRate = entry.dpcmPitch();
      }
      askedRate = lastMappedRate;
      askedLevel = entry.dpcmDelta();
    }
    int written = note == SAME_NOTE ? choice.writtenNote() : note;
    if (written != SAME_NOTE) {
      choice.select(patch.sampleFor(written));
    }
  }

  private void playTuned(int note) {
    if (choice.play(stream())) {
      choice.takeOffset();
      playNote(note);
      pressKey();
      tuned = true;
    }
  }

  private void playFromBank(int note) {
    if (choice.playFromBank(note, stream())) {
      choice.takeOffset();
      tuned = false;
      if (canStartDpcm()) {
        startDpcm(choice.sample().compatibilityRate());
      }
    }
  }

  private SampleStream stream() {
    return dpcm ? SampleStream.NONE : pcm;
  }

  private boolean canStartDpcm() {
    return dpcm && choice.exists() && !context.isSeeking();
  }

  private void startDpcm(int hertz) {
    Sample sample = choice.sample();
    int size = SampleDepth.DPCM.sizeOf(sample.frames());
    int start = memory.addressOf(choice.number());
    int skipped = choice.offset() / FRAMES_PER_BYTE;
    memory.checkLength(choice.number(), size);
    looping = sample.loops();
    registers.enable(false);
    selectBank((start + skipped) / DpcmMemory.BANK_SIZE);
    writeRate(hertz);
    if (tuned && askedLevel >= 0) {
      registers.dmcLevel(askedLevel);
      askedLevel = UNSET;
    }
    // An offset past the end wraps round to the longest length, as in Furnace.
    int units = Integer.divideUnsigned(size - skipped, Registers.DMC_LENGTH_UNIT);
    registers.dmcRange(start + skipped, Math.min(units, Registers.MAX_DMC_LENGTH));
    registers.enable(true);
    if (tuned && looping) {
      // The chip has latched the first pass, so this range is the one that it repeats.
      Sample.Loop loop = sample.loop();
      int loopSize = (loop.end() - loop.start()) / FRAMES_PER_BYTE;
      registers.dmcRange(
          start + loop.start() / FRAMES_PER_BYTE, loopSize / Registers.DMC_LENGTH_UNIT);
    }
  }

  private void selectBank(int bank) {
    if (bank != memoryBank) {
      memoryBank = bank;
      memory.switchTo(bank);
    }
  }

  private void writeRate(int hertz) {
    registers.dmcRate(askedRate == UNSET ? nearestRate(hertz) : askedRate, looping);
    askedRate = UNSET;
  }

  private static int nearestRate(int hertz) {
    int rate = 0;
    while (rate < RATE_THRESHOLDS.length && hertz >= RATE_THRESHOLDS[rate]) {
      rate++;
    }
    return rate;
  }
}
