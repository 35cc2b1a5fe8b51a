package org.furkit.engine.bus;

import java.util.HashMap;
import java.util.Map;
import org.furkit.engine.MemoryImage;

/** A driver's line to its chip. Registers have the chip's own numbers. */
public final class Bus implements RegisterWriter {
  /** The steps in a second of the time within a tick. Furnace renders and delays on this grid. */
  public static final int SAMPLE_RATE = 44_100;

  /**
   * Stands for a board's mapper. A write to this register plus a slot's number shows a bank of the
   * sample memory in that slot.
   */
  public static final int BANK = 0x1_0000;

  /** A write to this register plus an address changes a byte of the chip's sample memory. */
  public static final int MEMORY = 0x2_0000;

  /** Stands for the program that plays the song. A write is a cue for it, from effect EE. */
  public static final int SYNC = 0x3_0000;

  private final Buses all;
  private final ChipSink sink;
  private final int clock;
  private final int valueMask;
  private final Map<Integer, SampleStream> streams = new HashMap<>();
  private int time;
  private int writeCount;

  Bus(Buses all, ChipSink sink, int clock, int valueMask) {
    this.all = all;
    this.sink = sink;
    this.clock = clock;
    this.valueMask = valueMask;
  }

  /** Another bus to the same chip, with its own delay and count of writes. */
  public Bus branch() {
    return new Bus(all, sink, clock, valueMask);
  }

  /** The chip's clock in hertz. */
  public int clock() {
    return clock;
  }

  /** Writes a register, unless playback is seeking. The value is cut to the width of the bus. */
  @Override
  public void write(int register, int value) {
    if (!all.isSeeking()) {
      writeCount++;
      sink.write(time, register, value & valueMask);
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
    } else if (!all.isSeeking()) {
      writeCount += count;
      sink.writeAll(register, stride, values, count);
    }
  }

  /** Writes a value to consecutive registers, from its lowest byte. */
  public void writeLowFirst(int register, int value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      write(register + i, value >> (Byte.SIZE * i));
    }
  }

  /** Writes a byte of the sample memory, for a chip whose processor changes that as it plays. */
  public void writeMemory(int address, int value) {
    write(MEMORY + address, value);
  }

  /** Writes a setting that nothing would bring up to date after a seek. */
  public void writeEvenIfSeeking(int register, int value) {
    sink.write(time, register, value & valueMask);
  }

  /** Writes a register some samples into the tick. For a driver that renders samples. */
  public void writeAt(int sample, int register, int value) {
    sink.writeRendered(sample, register, value & valueMask);
  }

  /** The writes made so far, for a driver that counts the time they take. */
  public int writeCount() {
    return writeCount;
  }

  /** Holds back this tick's further writes by {@code cycles} of a clock of {@code rate} hertz. */
  public void delay(int cycles, int rate) {
    if (!all.isSeeking()) {
      all.noteDelay(this);
      time = (int) (time + cycles * ((double) SAMPLE_RATE / rate));
    }
  }

  /** States what one of the chip's sample memories holds. For a driver's constructor. */
  public void load(MemoryImage image) {
    sink.load(image);
  }

  /** The stream that feeds a channel's DAC, which is opened when it is first asked for. */
  public SampleStream openStream(DacPort dac) {
    return streams.computeIfAbsent(dac.channel(), absent -> sink.openStream(dac, () -> time));
  }

  /** Says that the song is now using something that only rendered writes play in full. */
  public void needsRendering(String feature) {
    sink.needsRendering(feature);
  }

  /** Like {@link #needsRendering}, for a feature that no stream states at all. */
  public void needsTimer(String feature) {
    sink.needsTimer(feature);
  }

  void endDelay() {
    time = 0;
  }
}
