package org.furkit.engine.chip.virtualboy;

import java.util.List;
import org.furkit.core.model.FdsPatch;
import org.furkit.core.model.Wavetable;
import org.furkit.engine.macro.Wavetables;
import org.furkit.engine.math.Digits;

/** The fifth channel, whose frequency can be swept, or modulated by a table. */
final class SweepVoice extends VsuVoice {
  private static final int SWEEP_EFFECT = 0x13;
  private static final int MODULATION_EFFECT = 0x14;
  private static final int TABLE_EFFECT = 0x15;
  private static final int TABLE_HEIGHT = 255;

  private final int[] table = new int[FdsPatch.TABLE_SIZE];

  SweepVoice(VirtualBoy chip) {
    super(chip, Registers.SWEEP_CHANNEL);
  }

  @Override
  public void noteOn(int note) {
    FdsPatch patch = instrument().fds();
    if (instrumentChanged && patch.tableFromFirstWave()) {
      for (int step = 0; step < table.length; step++) {
        table[step] = patch.table().get(step);
      }
      registers.modulationTable(table);
    }
    super.noteOn(note);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case SWEEP_EFFECT -> setSweep(value, 0);
      case MODULATION_EFFECT -> setSweep(Digits.y(value) << 4, Digits.x(value) << 4);
      case TABLE_EFFECT -> loadWavetable(value);
      default -> super.effectBeforeNote(code, value);
    }
  }

  private void setSweep(int setting, int kind) {
    registers.sweep(setting);
    setMode(Registers.SPECIAL_MODE, setting == 0 ? 0 : Registers.SWEEP_ON | kind);
  }

  private void loadWavetable(int number) {
    List<Wavetable> wavetables = context.song().wavetables();
    int lowest = Wavetables.isBlank(Wavetables.pick(wavetables, number)) ? 0 : Byte.MIN_VALUE;
    new Wavetables(wavetables, TABLE_HEIGHT).fit(number, table, table.length);
    for (int step = 0; step < table.length; step++) {
      table[step] += lowest;
    }
    registers.modulationTable(table);
  }
}
