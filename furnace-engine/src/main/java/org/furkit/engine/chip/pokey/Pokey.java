package org.furkit.engine.chip.pokey;

import java.util.List;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The POKEY: four counters that clock polynomial noise, and can be joined in pairs. */
public final class Pokey extends ChipDriver {
  private final ChipContext context;
  private final Registers registers;
  private final PitchScale scale;
  private List<PokeyVoice> voices = List.of();

  public Pokey(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    registers = new Registers(context.connect());
    scale = new PeriodScale(context.tuning(), clock, 1);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    voices = voices(Registers.CHANNELS, i -> new PokeyVoice(context, scale, registers, i));
    return voices;
  }

  /** Any channel's macro can change the layout, on which every channel's registers depend. */
  @Override
  protected void tick() {
    for (int i = 0; i < Registers.CHANNELS; i++) {
      voices.get(i).runMacros();
    }
    boolean newLayout = registers.flush();
    for (int i = 0; i < Registers.CHANNELS; i++) {
      PokeyVoice voice = voices.get(i);
      if (newLayout) {
        voice.refresh();
      }
      voice.writeChanges();
    }
  }

  @Override
  protected void refresh() {
    registers.refresh();
  }
}
