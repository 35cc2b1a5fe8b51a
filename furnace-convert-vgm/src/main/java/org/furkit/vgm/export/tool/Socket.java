package org.furkit.vgm.export.tool;

import java.util.Set;
import org.furkit.core.model.ChipType;

/**
 * A place for chips on a tool's hardware.
 *
 * @param count how many of the types together fit
 * @param clock the clock in hertz as VGM's header counts it, or {@link #ANY_CLOCK}
 */
record Socket(int count, int clock, Set<ChipType> types) {
  /** The tool sets the clock that the file asks for. */
  static final int ANY_CLOCK = 0;

  Socket(int count, int clock, ChipType... types) {
    this(count, clock, Set.of(types));
  }
}
