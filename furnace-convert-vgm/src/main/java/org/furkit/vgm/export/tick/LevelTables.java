package org.furkit.vgm.export.tick;

import org.furkit.core.model.Bytes;
import org.furkit.engine.DacFormat;
import org.jspecify.annotations.Nullable;

/** Maps the values of a DAC's samples to those at a lower volume. */
final class LevelTables {
  private static final int VALUES = 256;
  private static final int MIDDLE = 0x80;
  private static final double DECIBELS_PER_PSG_LEVEL = 1.5;

  /** The steps from silence to full volume. Drivers use no more than 128. */
  private static final int STEPS = 256;

  private final DacFormat format;
  private final @Nullable Bytes[] tables = new Bytes[STEPS];

  LevelTables(DacFormat format) {
    this.format = format;
  }

  DacFormat format() {
    return format;
  }

  /** Returns the levels for a stream, which at full volume is empty. */
  Bytes forGain(double gain) {
    int step = stepOf(gain);
    if (step >= STEPS) {
      return Bytes.EMPTY;
    }
    Bytes table = tables[step];
    if (table == null) {
      table = make(step);
      tables[step] = table;
    }
    return table;
  }

  /** A PSG's levels are logarithmic, so there a step is one level. */
  private int stepOf(double gain) {
    double step =
        format == DacFormat.VOLUME_5
            ? STEPS + 20 * Math.log10(gain) / DECIBELS_PER_PSG_LEVEL
            : STEPS * gain;
    return (int) Math.max(0, Math.rint(step));
  }

  private Bytes make(int step) {
    byte[] table = new byte[VALUES];
    for (int value = 0; value < VALUES; value++) {
      table[value] =
          (byte)
              switch (format) {
                case UNSIGNED_8 -> Math.floorDiv((value - MIDDLE) * step, STEPS) + MIDDLE;
                case SIGNED_8 -> Math.floorDiv((byte) value * step, STEPS);
                case VOLUME_5 -> Math.max(0, value - (STEPS - step));
                default -> value;
              };
    }
    return Bytes.of(table);
  }
}
