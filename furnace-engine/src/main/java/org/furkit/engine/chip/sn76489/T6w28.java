package org.furkit.engine.chip.sn76489;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_WRITES_VOLUME;

import java.util.List;
import org.furkit.core.chip.PsgChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.StereoLevels;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * The Neo Geo Pocket's T6W28. One port takes the tones and the left volumes. The other takes the
 * right volumes and the noise, which thereby has a period of its own.
 */
public final class T6w28 extends ChipDriver {
  private static final int NOISE_LENGTH_EFFECT = 0x20;
  private static final MacroTarget NOISE_LENGTH_MACRO = MacroTarget.DUTY;
  private static final int LONG_NOISE = 1;
  private static final int TONE_DIVIDER = 16;
  private static final int NOISE_DIVIDER = 15;

  private final ChipContext context;
  private final Registers left;
  private final Registers right;
  private final PitchScale toneScale;
  private final PitchScale noiseScale;
  private boolean white;

  public T6w28(ChipContext context) {
    this.context = context;

    int clock = context.clock();
    Bus bus = context.connect();
    left = new Registers(bus, Registers.DATA_PORT);
    right = new Registers(bus, Registers.SECOND_PORT);
    toneScale = scale(clock, TONE_DIVIDER);
    noiseScale = scale(clock, NOISE_DIVIDER);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    right.silence();
    left.silence();
    white = true;
    restartNoise();
    return voices(Registers.CHANNELS, Channel::new);
  }

  @Override
  protected void refresh() {
    super.refresh();
    restartNoise();
  }

  private void restartNoise() {
    right.noise(white, Registers.BORROWED_RATE);
  }

  private PitchScale scale(int clock, int divider) {
    return PsgChips.NO_EASY_NOISE.get(context.flags())
        ? new PeriodScale(context.tuning(), clock, divider)
        : EasyScale.forT6w28(context.tuning(), clock, divider);
  }

  private final class Channel extends ChipVoice {
    private final int index;
    private final StereoLevels panning = new StereoLevels();

    Channel(int index) {
      super(
          T6w28.this.context,
          index == Registers.NOISE ? noiseScale : toneScale,
          Registers.MAX_VOLUME);
      addQuirks(NOTE_OFF_ENDS_ARPEGGIO, NOTE_WRITES_VOLUME);
      this.index = index;
    }

    @Override
    public void noteOff() {
      super.noteOff();
      outVolumeChanged();
    }

    @Override
    public void setPanning(int toLeft, int toRight) {
      panning.set(toLeft, toRight);
      outVolumeChanged();
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == NOISE_LENGTH_EFFECT) {
        setNoiseLength(Digits.y(value));
      }
    }

    @Override
    protected int scaleVolume(int macroValue) {
      return scaleOn(context.logVolumeUnlessOld(), macroValue);
    }

    @Override
    protected void applyMacros() {
      boolean panned = panning.follow(macros);
      super.applyMacros();
      if (panned) {
        outVolumeChanged();
      }
      // Furnace compares the macro's value with the register's bits.
      if (macros.stepped(NOISE_LENGTH_MACRO)
          && macros.value(NOISE_LENGTH_MACRO)
              != Registers.noiseBits(white, Registers.BORROWED_RATE)) {
        setNoiseLength(macros.value(NOISE_LENGTH_MACRO));
      }
      if (macros.stepped(MacroTarget.PHASE_RESET)) {
        right.noise(white || index != Registers.NOISE, Registers.BORROWED_RATE);
      }
    }

    @Override
    protected void outVolumeChanged() {
      left.volume(index, level(panning.left()));
      right.volume(index, level(panning.right()));
    }

    @Override
    protected void writeChanges() {
      if (takeChanges()) {
        int period = Numbers.clamp(pitch.register(), 0, Registers.MAX_PERIOD);
        if (index == Registers.NOISE) {
          right.period(Registers.NOISE_PERIOD_SOURCE, period);
        } else {
          left.period(index, period);
        }
      }
    }

    private void setNoiseLength(int length) {
      if (index == Registers.NOISE) {
        white = length == LONG_NOISE;
        restartNoise();
      }
    }

    private int level(int side) {
      return active ? VolumeCurve.LOGARITHMIC.apply(outVolume, side, Registers.MAX_VOLUME) : 0;
    }
  }
}
