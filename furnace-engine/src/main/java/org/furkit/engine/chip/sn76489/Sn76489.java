package org.furkit.engine.chip.sn76489;

import java.util.List;
import org.furkit.core.chip.PsgChips;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The SN76489: three square waves and noise, with the Game Gear's stereo switches. */
public final class Sn76489 extends ChipDriver {
  /** The values of the {@code chipType} flag. */
  private enum Model {
    SEGA(64, 64),
    SN76489(64, 60),
    SN76489_ATARI_NOISE(64, 60),
    GAME_GEAR(64, 64),
    SN76489A(64, 60),
    SN76496(64, 60),
    NCR8496(64, 60),
    TANDY_PSSJ(64, 60),
    SN94624(8, 7.5),
    SN76494(8, 7.5);

    final double toneCycles;

    /** Periodic noise repeats after 15 steps on TI's chips, and after 16 on Sega's. */
    final double noiseCycles;

    Model(double toneCycles, double noiseCycles) {
      this.toneCycles = toneCycles;
      this.noiseCycles = noiseCycles;
    }
  }

  final ChipContext context;
  final Registers registers;
  final boolean easyPeriods;

  private final boolean stereo;
  private final PitchScale toneScale;
  private final PitchScale noiseScale;

  private ToneVoice[] voices = {};
  private NoiseVoice noise;
  private int sides;

  public Sn76489(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    Model model = context.choice(PsgChips.SN_MODEL, Model.values());
    registers = new Registers(context.connect(), Registers.DATA_PORT);
    stereo = model == Model.GAME_GEAR;
    easyPeriods = !PsgChips.NO_EASY_NOISE.get(context.flags());

    toneScale = scale(clock, model.toneCycles);
    noiseScale = scale(clock, model.noiseCycles);
    noise = new NoiseVoice(this, noiseScale);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.silence();
    registers.noise(true, Registers.BORROWED_RATE);
    setSides(Registers.ALL_CENTRED);
    noise = new NoiseVoice(this, noiseScale);
    voices =
        new ToneVoice[] {
          new ToneVoice(this, 0, toneScale),
          new ToneVoice(this, 1, toneScale),
          new ToneVoice(this, 2, toneScale),
          noise
        };
    return List.of(voices);
  }

  /** Volumes come last, since tuned noise silences the channel whose period it takes. */
  @Override
  protected void tick() {
    super.tick();
    for (ToneVoice voice : voices) {
      voice.writeVolume();
    }
  }

  NoiseVoice noise() {
    return noise;
  }

  /** Sets a channel's {@link Registers#PAN_LEFT} and {@link Registers#PAN_RIGHT}. */
  void pan(int channel, int switches) {
    int own = (Registers.PAN_LEFT | Registers.PAN_RIGHT) << channel;
    setSides((sides & ~own) | switches << channel);
  }

  private PitchScale scale(int clock, double divider) {
    return easyPeriods
        ? EasyScale.forSn76489(context.tuning(), clock, divider)
        : new PeriodScale(context.tuning(), clock, divider);
  }

  private void setSides(int switches) {
    sides = switches;
    if (stereo) {
      registers.stereo(sides);
    }
  }
}
