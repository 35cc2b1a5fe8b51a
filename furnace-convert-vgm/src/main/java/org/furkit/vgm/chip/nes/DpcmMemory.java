package org.furkit.vgm.chip.nes;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.vgm.chip.ChipContext;
import org.furkit.vgm.chip.bus.Bus;
import org.furkit.vgm.chip.sample.SampleRom;
import org.furkit.vgm.file.SampleMemory;

/** The song's DPCM samples, in banks. The DMC sees one bank, which is loaded when it is needed. */
final class DpcmMemory {
  static final int BANK_SIZE = 0x4000;

  private static final int WINDOW = 0xC000;
  private static final int CAPACITY = 16 * BANK_SIZE;
  private static final int MAX_PLAYED = Registers.MAX_DMC_LENGTH * Registers.DMC_LENGTH_UNIT + 1;
  private static final int MAX_STORED = Numbers.roundUp(MAX_PLAYED, Registers.DMC_ADDRESS_UNIT);

  private final Bus bus;
  private final SampleRom rom;
  private final List<Bytes> banks = new ArrayList<>();
  private final Bus.Action load;

  DpcmMemory(ChipContext context, Bus bus) {
    this.bus = bus;
    rom = new SampleRom(context, "DPCM memory", CAPACITY);
    for (int sample : rom.samplesIn(0)) {
      byte[] data = SampleData.of(context.samples().get(sample), SampleDepth.DPCM).toArray();
      int length = Numbers.roundUp(data.length, Registers.DMC_ADDRESS_UNIT);
      rom.keepInBank(length, BANK_SIZE);
      rom.add(sample, data, Math.min(length, MAX_STORED));
    }
    int used = Math.min(rom.position(), CAPACITY);
    for (int start = 0; start < used; start += BANK_SIZE) {
      banks.add(rom.contents(start, Math.min(BANK_SIZE, used - start)));
    }
    load = (bank, unused) -> load(bank);
    load(0);
  }

  /** Where a sample starts, counted through all banks. */
  int addressOf(int sample) {
    return rom.addressOf(sample);
  }

  /** Warns of a sample that is too long. One that plays only as PCM can have any length. */
  void checkLength(int sample, int size) {
    rom.limit(sample, size, MAX_PLAYED);
  }

  void switchTo(int bank) {
    bus.queue(load, bank, 0);
  }

  private void load(int bank) {
    if (bank < banks.size()) {
      bus.port().loadRam(SampleMemory.NES_DPCM, WINDOW, banks.get(bank));
    }
  }
}
