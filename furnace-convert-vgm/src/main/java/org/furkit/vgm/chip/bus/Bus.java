package org.furkit.vgm.chip.bus;

import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.VgmLog;

/** A driver's line to its chip. Writes wait here until the tick ends and its length is known. */
public final class Bus {
  /** Something that happens in its turn among the writes. */
  @FunctionalInterface
  public interface Action {
    void run(int first, int second);
  }

  private final Output output;
  private final ChipPort port;
  private int time;
  private int writeCount;

  Bus(Output output, ChipPort port) {
    this.output = output;
    this.port = port;
  }

  /** The chip in the file, for its header fields and its sample ROM. */
  public ChipPort port() {
    return port;
  }

  /** Writes a register, numbered as {@link ChipPort} says, unless playback is seeking. */
  public void write(int register, int value) {
    if (!output.isSeeking()) {
      writeCount++;
      output.addWrite(time, port.eventOf(register, value));
    }
  }

  /**
   * Writes the first {@code count} bytes of an array, each {@code stride} registers after the last.
   */
  public void writeAll(int register, int stride, int[] values, int count) {
    if (time > 0) {
      for (int i = 0; i < count; i++) {
        write(register + i * stride, values[i]);
      }
    } else if (!output.isSeeking()) {
      writeCount += count;
      port.requireRegister(register + (count - 1) * stride);
      output.addWrites(port.eventOf(register, 0), stride << port.valueBits(), values, count);
    }
  }

  /** The writes made so far, for a driver that counts the time they take. */
  public int writeCount() {
    return writeCount;
  }

  /** Writes a value to consecutive registers, from its lowest byte. */
  public void writeLowFirst(int register, int value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      write(register + i, value >> (Byte.SIZE * i));
    }
  }

  /** Writes a setting that nothing would bring up to date after a seek. */
  public void writeEvenIfSeeking(int register, int value) {
    output.addWrite(time, port.eventOf(register, value));
  }

  /** Runs an action after the writes so far, even while playback is seeking. */
  public void queue(Action action, int first, int second) {
    output.addCall(time, action, first, second);
  }

  /** Holds back this tick's further writes by {@code cycles} of a clock of {@code rate} hertz. */
  public void delay(int cycles, int rate) {
    if (!output.isSeeking()) {
      output.noteDelay();
      time = (int) (time + cycles * ((double) VgmLog.SAMPLE_RATE / rate));
    }
  }

  /** Writes a register some samples into the tick. For a driver that renders samples. */
  public void writeAt(int sample, int register, int value) {
    output.addTimedWrite(sample, true, port.eventOf(register, value));
  }

  /**
   * Adds a stream that feeds the song's samples to a register.
   *
   * @param initialRate the rate in hertz before one is set, or 0 for none
   */
  public SampleStream addStream(int register, BankType bank, int initialRate, StreamCoding coding) {
    return output.openStream(this, register, bank, initialRate, coding);
  }

  void endTick() {
    time = 0;
  }
}
