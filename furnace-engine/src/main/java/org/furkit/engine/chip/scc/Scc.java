package org.furkit.engine.chip.scc;

import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.ChipType;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The SCC and SCC+: five wavetable channels, of which the SCC's last two share a waveform. */
public final class Scc extends ChipDriver {
  private static final int DIVIDER = 16;
  private static final int UNKNOWN = -1;

  private final ChipContext context;
  private final Registers registers;
  private final PitchScale scale;
  private final boolean plus;
  private int keys;

  /** The channel whose waveform is in the shared slot. */
  private int sharedWaveOwner;

  public Scc(ChipContext context) {
    this.context = context;
    int clock = context.clock();

    plus = context.type() == ChipType.SCC_PLUS;

    registers = new Registers(context.connect(), plus);
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    keys = 0;
    sharedWaveOwner = UNKNOWN;
    registers.keys(keys);

    for (int channel = 0; channel < Registers.CHANNELS; channel++) {
      registers.volume(channel, Registers.MAX_VOLUME);
    }
    return voices(Registers.CHANNELS, channel -> new Channel(context, channel));
  }

  /** A note that starts during a seek stays silent, as in Furnace. */
  private void setKey(int channel, boolean on) {
    if (!context.isSeeking()) {
      keys = on ? keys | 1 << channel : keys & ~(1 << channel);
      registers.keys(keys);
    }
  }

  private final class Channel extends WaveVoice {
    private final int index;
    private int writtenPeriod = UNKNOWN;

    Channel(ChipContext context, int index) {
      super(
          context,
          scale,
          Registers.MAX_VOLUME,
          new WaveChoice(context, Registers.WAVE_WIDTH, Registers.WAVE_HEIGHT));
      this.index = index;
      waveform.fill(Registers.WAVE_CENTRE);
    }

    /** Unlike on other chips, a new instrument does not restart a global synthesiser. */
    @Override
    public void selectInstrument(int number) {
      boolean wasChanged = instrumentChanged;
      super.selectInstrument(number);
      instrumentChanged = wasChanged;
    }

    @Override
    public void noteOn(int note) {
      super.noteOn(note);
      setKey(index, true);
    }

    @Override
    public void noteOff() {
      super.noteOff();
      setKey(index, false);
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == WAVE_EFFECT) {
        selectWave(value);
      }
    }

    @Override
    public void refresh() {
      instrumentChanged = true;
      pitch.setChanged(true);
      writtenPeriod = UNKNOWN;
      outVolumeChanged();
      if (!sharesWave() || sharedWaveOwner == index) {
        writeWave();
      }
    }

    @Override
    protected int scaleVolume(int macroValue) {
      return scaleOn(VolumeCurve.LINEAR, macroValue);
    }

    @Override
    protected void outVolumeChanged() {
      registers.volume(index, outVolume);
    }

    @Override
    protected void writeWave() {
      if (sharesWave()) {
        sharedWaveOwner = index;
      }
      registers.wave(sharesWave() ? Registers.SHARED_WAVE : index, waveform);
    }

    /** Writing either byte of the period disturbs the phase, so only those that differ are. */
    @Override
    protected void writeRegisters() {
      if (pitch.takeChange()) {
        int period = Numbers.clamp(pitch.register() - 1, 0, Registers.MAX_PERIOD);
        if (writtenPeriod == UNKNOWN || (byte) period != (byte) writtenPeriod) {
          registers.periodLow(index, period);
        }
        if (period >> 8 != writtenPeriod >> 8) {
          registers.periodHigh(index, period);
        }
        writtenPeriod = period;
      }
    }

    private boolean sharesWave() {
      return !plus && index >= Registers.SHARED_WAVE;
    }
  }
}
