package org.furkit.hardware.program;

import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.hardware.pack.Recording;

/** How the engine's writes reach a machine's chips. They go into a recording's open tick. */
public interface Wiring {
  /** Is told of each subsong before its writes, so that it can look at the sample memory. */
  default void begin(Player player) {}

  /** Records a tick, which is the engine's writes from index {@code from} up to {@code to}. */
  void record(Writes writes, int from, int to, Recording recording);

  /** Ends all sound, after a song that does not loop. */
  void silence(Recording recording);
}
