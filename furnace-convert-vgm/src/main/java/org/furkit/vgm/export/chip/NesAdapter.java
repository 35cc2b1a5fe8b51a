package org.furkit.vgm.export.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.core.model.Bytes;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.export.tick.PendingActions;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/** The NES. Its DPCM memory is RAM of one bank, which is loaded anew at each switch. */
final class NesAdapter extends ChipAdapter {

  private static final double GAIN = 1.7;
  private static final int FIRST_REGISTER = 0x4000;
  private static final int INITIAL_RATE = 32_000;
  private static final SampleMemory WINDOW = SampleMemory.NES_DPCM;

  private final List<Bytes> banks = new ArrayList<>();
  private final PendingActions.Action loadBank = this::loadBank;

  NesAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.NES, GAIN));
    countingFrom(FIRST_REGISTER);
  }

  @Override
  public void write(int time, int register, int value) {
    if (register == Bus.BANK) {
      buffer.addAction(time, loadBank, value);
    } else {
      super.write(time, register, value);
    }
  }

  @Override
  public void load(MemoryImage image) {
    byte[] data = image.data().toArray();
    for (int start = 0; start < data.length; start += WINDOW.capacity()) {
      banks.add(Bytes.of(data, start, Math.min(WINDOW.capacity(), data.length - start)));
    }
    loadBank(0);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    int register = dac.register() - FIRST_REGISTER;
    return withoutOffsets(
        "sample offsets in PCM mode",
        addStreamAsAsked(register, dac, BankType.NES, INITIAL_RATE, time));
  }

  private void loadBank(int bank) {
    if (bank < banks.size()) {
      port.loadRam(WINDOW, WINDOW.firstAddress(), banks.get(bank));
    }
  }
}
