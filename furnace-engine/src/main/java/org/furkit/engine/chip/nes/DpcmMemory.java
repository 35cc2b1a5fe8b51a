package org.furkit.engine.chip.nes;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/** The song's DPCM samples, in banks. The DMC sees one bank at $C000, at first bank 0. */
final class DpcmMemory {
  static final int BANK_SIZE = 0x4000;

  private static final int CAPACITY = 16 * BANK_SIZE;
  private static final int MAX_PLAYED = Registers.MAX_DMC_LENGTH * Registers.DMC_LENGTH_UNIT + 1;
  private static final int MAX_STORED = Numbers.roundUp(MAX_PLAYED, Registers.DMC_ADDRESS_UNIT);

  private final Bus bus;
  private final SampleRom rom;

  DpcmMemory(ChipContext context, Bus bus) {
    this.bus = bus;
    rom = new SampleRom(context, "DPCM memory", CAPACITY);
    for (int sample : rom.samplesIn(0)) {
      byte[] data = SampleData.of(context.samples().get(sample), SampleDepth.DPCM).toArray();
      int length = Numbers.roundUp(data.length, Registers.DMC_ADDRESS_UNIT);
      rom.keepInBank(length, BANK_SIZE);
      rom.add(sample, data, Math.min(length, MAX_STORED));
    }
    rom.loadInto(bus);
  }

  /** Where a sample that is about to play starts, counted through all banks. */
  int addressOf(int sample) {
    return rom.play(sample);
  }

  /** Warns of a sample that is too long. One that plays only as PCM can have any length. */
  void checkLength(int sample, int size) {
    rom.limit(sample, size, MAX_PLAYED);
  }

  void switchTo(int bank) {
    bus.write(Bus.BANK, bank);
  }
}
