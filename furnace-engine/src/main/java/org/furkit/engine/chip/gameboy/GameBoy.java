package org.furkit.engine.chip.gameboy;

import java.util.List;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The Game Boy: two pulses, a wavetable and noise, each switched to either side. */
public final class GameBoy extends ChipDriver {
  private static final int DIVIDER = 16;

  final ChipContext context;
  final Registers registers;
  final PitchScale scale;
  final int clock;
  private int panning;

  public GameBoy(ChipContext context) {
    this.context = context;
    clock = context.clock();
    registers = new Registers(context.connect());
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    panning = Registers.ALL_CENTRED;
    return List.of(
        new EnvelopeVoice(this, 0),
        new EnvelopeVoice(this, 1),
        new WaveChannel(this),
        new NoiseVoice(this));
  }

  @Override
  protected void refresh() {
    registers.panning(panning);
    super.refresh();
  }

  /** Sets a channel's {@link Registers#PAN_LEFT} and {@link Registers#PAN_RIGHT}. */
  void pan(int channel, int sides) {
    panning &= ~((Registers.PAN_LEFT | Registers.PAN_RIGHT) << channel);
    panning |= sides << channel;
    registers.panning(panning);
  }
}
