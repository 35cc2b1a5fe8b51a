package org.furkit.vgm.export.tool;

import java.util.Set;
import org.furkit.core.model.ChipType;

/**
 * A place for chips on a tool's hardware. Clocks are in hertz, as VGM's header counts them.
 *
 * @param count how many of the types together fit
 * @param clock the usual clock, or {@link #ANY_CLOCK}
 * @param slowest the least clock that the hardware can make
 * @param fastest the greatest
 */
record Socket(int count, int clock, int slowest, int fastest, Set<ChipType> types) {
  /** The tool sets the clock that the file asks for. */
  static final int ANY_CLOCK = 0;

  Socket(int count, int clock, ChipType... types) {
    this(count, clock, clock, clock, Set.of(types));
  }

  /** Returns this socket on hardware that sets the file's clock, within limits. */
  Socket tunable(int from, int to) {
    return new Socket(count, clock, from, to, types);
  }
}
