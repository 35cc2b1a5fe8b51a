package org.furkit.hardware.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.Clocks;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Song;
import org.furkit.hardware.export.Export;

/**
 * Gives a song's chips the clocks that they have in the machine, so that its notes stay in tune.
 */
public final class Retuning {
  /** A clock this near to the machine's is off by less than two cents. */
  private static final double TOLERANCE = 0.001;

  private Retuning() {}

  /** Returns a chip's clock in the song, in hertz. */
  public static int clockOf(Chip chip) {
    return ChipDescription.of(chip.type()).clock(chip.flags());
  }

  /** Returns whether a chip's clock is nearer to that of a PAL machine than of an NTSC one. */
  public static boolean isPal(Chip chip, int ntscClock, int palClock) {
    return Math.abs(clockOf(chip) - palClock) < Math.abs(clockOf(chip) - ntscClock);
  }

  /** Returns the export's song with the machine's clocks, and warns of each that changes. */
  public static Song retune(Export export, ToIntFunction<Chip> machineClock) {
    List<Chip> chips = new ArrayList<>(export.song().chips());
    for (int index : export.chips()) {
      Chip chip = chips.get(index);
      int clock = machineClock.applyAsInt(chip);
      if (Math.abs(clockOf(chip) - clock) > TOLERANCE * clock) {
        chips.set(index, chip.withFlag(Clocks.CUSTOM.key(), clock));
        export.warn(
            export.chipLabel(index)
                + " runs at the machine's "
                + clock
                + " Hz, not at "
                + clockOf(chip)
                + " Hz; its notes are retuned, but its timbre and range may differ");
      }
    }
    return export.song().toBuilder().chips(chips).build();
  }
}
