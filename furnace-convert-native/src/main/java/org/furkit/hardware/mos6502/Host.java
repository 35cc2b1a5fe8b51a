package org.furkit.hardware.mos6502;

import java.util.function.IntSupplier;
import org.furkit.hardware.asm.Assembly;

/** A machine's memory with a player in it, and the processor that calls the player. */
public abstract class Host implements Cpu6502.Bus {
  private final Cpu6502 cpu = new Cpu6502(this);

  /**
   * Starts a track. Each call of the result plays a tick, and gives its cycles. The player must
   * have {@code init}, {@code play} and the variable {@code callsToSkip}.
   */
  public final IntSupplier start(Assembly player, int track) {
    cpu.call(player.symbol("init"), track);
    int play = player.symbol("play");
    int callsToSkip = player.symbol("callsToSkip");
    return () -> {
      while (read(callsToSkip) != 0) {
        cpu.call(play, 0);
      }
      beforeTick();
      return cpu.call(play, 0);
    };
  }

  /** Is told that the timer has run out, and that the next call plays a tick. */
  protected void beforeTick() {}

  protected final long cycles() {
    return cpu.cycles();
  }
}
