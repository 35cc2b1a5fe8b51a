package org.furkit.engine.chip.wonderswan;

import org.furkit.core.model.Instrument;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.DacChannel;
import org.furkit.engine.chip.sample.SampleChoice;

/** The second channel, which can play samples at half or full volume. */
final class SampleVoice extends SwanVoice {
  private static final int HALF = 2;
  private static final int WHOLE = 3;

  private final DacChannel dac;

  SampleVoice(WonderSwan chip, SampleStream stream) {
    super(chip, Registers.SAMPLE_CHANNEL);
    dac = new DacChannel(context, pitch, stream);
  }

  @Override
  int controlBits() {
    return super.controlBits() | (dac.isOn() ? Registers.SAMPLE_MODE : 0);
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    if (!dac.switchFor(instrument)) {
      super.noteOn(note);
    } else if (!SampleChoice.isSampled(instrument)) {
      if (dac.playFromBank(note)) {
        pressKey();
      }
    } else if (dac.playTuned(instrument, note)) {
      dac.markTuned();
      startMacros();
      pressKey();
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    if (dac.isOn()) {
      dac.stop();
      dac.forgetNote();
    }
  }

  @Override
  public void setSampleOffset(int frames) {
    dac.seek(frames);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code != DacChannel.MODE_EFFECT) {
      super.effectBeforeNote(code, value);
    } else if (value == 0) {
      dac.switchOff();
    } else {
      dac.setOn(true);
    }
  }

  @Override
  protected boolean playsSample() {
    return dac.isOn();
  }

  @Override
  protected void writePeriod(int period) {
    dac.setPeriod(period, chip.clock / 2.0);
    super.writePeriod(period);
  }

  @Override
  protected int pack(int left, int right) {
    return dac.isOn() ? coarse(left) << 2 | coarse(right) : super.pack(left, right);
  }

  @Override
  protected void writeLevels(int packed) {
    if (dac.isOn()) {
      registers.sampleVolumes(packed);
    } else {
      super.writeLevels(packed);
    }
  }

  private static int coarse(int level) {
    if (level <= 0) {
      return 0;
    }
    return level > Registers.MAX_VOLUME / 2 ? WHOLE : HALF;
  }
}
