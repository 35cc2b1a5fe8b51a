package org.furkit.engine.chip.nes;

import java.util.List;
import org.furkit.core.model.InstrumentType;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.FedSampleVoice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** Nintendo's MMC5: two more of the NES's pulses, and a DAC that software feeds. */
public final class Mmc5 extends Apu {
  private static final int PULSES = 2;
  private static final int DAC_MODE = 0x5010;
  private static final int DAC_TAKES_WRITES = 0;
  private static final DacPort DAC = new DacPort(PULSES, 0x5011, DacFormat.UNSIGNED_8);

  public Mmc5(ChipContext context) {
    super(context, Registers.OF_MMC5);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.silence();
    registers.enablePulses();
    registers.bus().write(DAC_MODE, DAC_TAKES_WRITES);
    Dac dac = new Dac(context, registers.bus().openStream(DAC));
    return List.of(new Pulse(this, 0), new Pulse(this, 1), dac);
  }

  /** Of the NES's effects, it has only the duty. */
  private static final class Pulse extends PulseVoice {
    Pulse(Apu apu, int channel) {
      super(apu, channel);
    }

    @Override
    public void noteOn(int note) {
      super.noteOn(note);
      writeVolume(volume);
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == DUTY_EFFECT) {
        super.effectBeforeNote(code, value);
      }
    }

    /** A note that began during a seek is not heard until its volume changes. */
    @Override
    public void refresh() {
      writeSilence(duty);
      restart();
    }
  }

  /** Plays a sample instrument's sample, or with any other instrument one from the legacy bank. */
  private static final class Dac extends FedSampleVoice {
    private static final int MAX_RATE = 32_000;

    private boolean tuned;

    Dac(ChipContext context, SampleStream stream) {
      super(context, stream, 1);
      addQuirks(Quirk.NOTE_OFF_ENDS_ARPEGGIO);
    }

    @Override
    public void noteOn(int note) {
      tuned = instrument().type() == InstrumentType.SAMPLE;
      if (tuned) {
        super.noteOn(note);
      } else {
        active = !context.isSeeking() && choice.playFromBank(note, stream);
      }
    }

    @Override
    public void setSampleOffset(int frames) {
      stream.seek(frames);
    }

    @Override
    protected void writeChanges() {
      if (tuned) {
        super.writeChanges();
      }
    }

    @Override
    protected int rate() {
      return Math.min(super.rate(), MAX_RATE);
    }
  }
}
