package org.furkit.engine.chip.pcm;

import java.util.List;
import org.furkit.core.model.Sample;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The sixteen sample channels of Sega's arcade boards. */
public final class SegaPcm extends ChipDriver {
  private static final int CHANNELS = 16;
  private static final int CYCLES_PER_FRAME = 256;

  private static final int PAGE = SegaPcmRegisters.PAGE;
  private static final int BANK = SegaPcmRegisters.BANK;
  private static final int MAX_LENGTH = BANK - PAGE - 1;
  private static final int MEMORY = 32 * BANK;

  private final ChipContext context;
  private final Bus bus;
  private final SegaPcmScale scale;
  private final SampleRom rom;

  public SegaPcm(ChipContext context) {
    this.context = context;
    bus = context.connect();
    scale = new SegaPcmScale(context, bus.clock() / CYCLES_PER_FRAME);

    rom = new SampleRom(context, "ROM", MEMORY);
    for (int sample : rom.samplesIn(0)) {
      store(sample);
    }
    rom.loadInto(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    return voices(
        CHANNELS, i -> new SegaPcmVoice(context, new SegaPcmRegisters(bus, i), scale, rom));
  }

  /** A channel can only stop at the end of a page, so that is where each sample ends. */
  private void store(int number) {
    Sample sample = context.samples().get(number);
    int length =
        rom.limit(number, sample.loops() ? sample.loop().end() : sample.frames(), MAX_LENGTH);
    rom.keepInBank(length, BANK);
    rom.moveTo(rom.position() + Math.floorMod(-length, PAGE));
    rom.add(number, DacFormat.UNSIGNED_8.encode(sample).toArray(), length);
  }
}
