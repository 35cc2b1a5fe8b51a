package org.furkit.vgm.export.chip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.core.model.Bytes;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.export.tick.PendingActions;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/** The NES. Its DPCM memory is RAM of one bank, which is loaded anew at each switch. */
final class NesAdapter extends ChipAdapter {
  private static final double GAIN = 1.7;
  private static final int FIRST_REGISTER = 0x4000;
  private static final int INITIAL_RATE = 32_000;
  private static final SampleMemory WINDOW = SampleMemory.NES_DPCM;

  private final List<Command.Load> banks = new ArrayList<>();
  private final PendingActions.Action loadBank = this::loadBank;

  NesAdapter(SongChip chip) {
    super(chip, console(chip));
    countingFrom(FIRST_REGISTER);
    chip.style().listVolume(chip, port, false, GAIN);
  }

  /** The place in the file of a NES or a Disk System, which share one where they can. */
  static ChipPort console(SongChip chip) {
    ChipPort shared = chip.style().consoleToJoin(chip);
    return shared == null ? chip.addUnlisted(VgmChip.NES, chip.clock()) : shared;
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
      Bytes bank = Bytes.of(data, start, Math.min(WINDOW.capacity(), data.length - start));
      Command.Load load =
          new Command.Load(
              port, WINDOW, WINDOW.capacity(), WINDOW.firstAddress(), bank, new BitSet());
      memoryUse.watch(image, start, load);
      banks.add(load);
    }
    loadBank(0);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return addStream(dac.register() - FIRST_REGISTER, dac, BankType.NES, INITIAL_RATE, time);
  }

  private void loadBank(int bank) {
    if (bank < banks.size()) {
      port.load(banks.get(bank));
    }
  }
}
