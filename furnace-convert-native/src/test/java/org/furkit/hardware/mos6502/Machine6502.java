package org.furkit.hardware.mos6502;

import java.util.ArrayList;
import java.util.List;
import org.furkit.hardware.testing.Machine;

/** A machine whose host calls an init routine once, and a play routine on a timer. */
public abstract class Machine6502 implements Machine, Cpu6502.Bus {
  /** The player sets this scratch byte in every call that plays a tick, and in no other. */
  private static final int TICK_MARK = 0xF7;

  protected final Cpu6502 cpu = new Cpu6502(this);
  private final List<Write> writes = new ArrayList<>();
  private final int init;
  private final int play;
  private boolean ticked;
  private double seconds;

  protected Machine6502(int init, int play) {
    this.init = init;
    this.play = play;
  }

  /** Returns the seconds from the call that is about to start until the next. */
  protected abstract double period();

  protected abstract void store(int address, int value);

  @Override
  public List<Write> start(int track) {
    seconds = 0;
    cpu.call(init, track);
    return takeWrites();
  }

  @Override
  public Tick nextTick() {
    ticked = false;
    while (true) {
      double start = seconds;
      seconds += period();
      int cycles = cpu.call(play, 0);
      if (ticked) {
        return new Tick(takeWrites(), cycles, start);
      }
    }
  }

  @Override
  public final void write(int address, int value) {
    ticked |= address == TICK_MARK;
    store(address, value);
  }

  protected final void heard(int chip, int register, int value) {
    writes.add(new Write(chip, register, value));
  }

  /** Returns what has reached the chips since the last time. */
  public final List<Write> takeWrites() {
    List<Write> taken = List.copyOf(writes);
    writes.clear();
    return taken;
  }
}
