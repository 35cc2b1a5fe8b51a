package org.furkit.hardware.zsm;

import org.furkit.engine.Player;
import org.furkit.hardware.HardwareOptions;

/** Finds the tick at which a file's loop starts. */
final class LoopPoint {
  private final Player player;
  private final boolean asFurnace;
  private boolean pending;
  private boolean approached;

  LoopPoint(Player player, HardwareOptions options) {
    this.player = player;
    asFurnace = options.asFurnace();
    pending = options.loop();
  }

  /** Whether it is the player's coming tick. To be asked once before each. */
  boolean isNext() {
    boolean next = pending && (asFurnace ? isFurnaces() : isSongs());
    pending &= !next;
    return next;
  }

  private boolean isSongs() {
    return player.loopTick().isPresent() && player.loopTick().getAsInt() == player.tick() + 1;
  }

  /**
   * Furnace takes the tick before which one is left of the row. A slow virtual tempo makes that too
   * early, and a fast one can pass it by, which makes it too late. A stop effect is not heeded.
   */
  private boolean isFurnaces() {
    int ticksLeft = player.ticksBeforeLoopRow();
    approached |= ticksLeft > 0;
    return approached && ticksLeft <= 1;
  }
}
