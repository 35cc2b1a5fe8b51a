package org.furkit.engine.testing;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.Song;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;

/** What a {@link Tune} wrote, by ticks of a sixtieth of a second. Tick 0 includes the reset. */
public final class Take {
  public static final int SAMPLES_PER_TICK = Bus.SAMPLE_RATE / 60;

  /** The {@link #value} of a register that has not been written. */
  public static final int UNWRITTEN = -1;

  private final Tape tape;
  private final List<Write> writes;

  Take(Tape tape) {
    this(tape, tape.writes);
  }

  private Take(Tape tape, List<Write> writes) {
    this.tape = tape;
    this.writes = writes;
  }

  /** Plays a song once. */
  public static Take of(Song song) {
    return new Take(new Tape(song, false, 0));
  }

  /** Plays a song with its samples as writes, and then for some ticks more. */
  public static Take rendered(Song song, int extraTicks) {
    return new Take(new Tape(song, true, extraTicks));
  }

  /** Keeps some writes, such as those to one register. */
  public Take only(Predicate<Write> wanted) {
    return new Take(tape, writes.stream().filter(wanted).toList());
  }

  /** The first chip's clock. */
  public int clock() {
    return tape.clocks.get(0);
  }

  /** The sample memories, in the order they were stated. */
  public List<MemoryImage> memories() {
    return tape.memories;
  }

  public List<String> warnings() {
    return tape.warnings;
  }

  public List<Write> writes() {
    return writes;
  }

  /** A tick's writes in order, in hex, such as {@code "07=38 08=0F"}. */
  public String writes(int tick) {
    return only(write -> tickOf(write) == tick).writes.stream()
        .map(write -> "%02X=%02X".formatted(write.register(), write.value()))
        .collect(Collectors.joining(" "));
  }

  /** The values written to a register during a tick, in order. */
  public List<Integer> written(int tick, int register) {
    return only(write -> tickOf(write) == tick && write.register() == register).writes.stream()
        .map(Write::value)
        .toList();
  }

  /** What a register holds at the end of a tick. */
  public int value(int tick, int register) {
    return only(write -> tickOf(write) <= tick && write.register() == register).writes.stream()
        .mapToInt(Write::value)
        .reduce(UNWRITTEN, (earlier, later) -> later);
  }

  /** What a pair of registers holds at the end of a tick. */
  public int word(int tick, int highRegister, int lowRegister) {
    return value(tick, highRegister) << 8 | value(tick, lowRegister);
  }

  /** What a register holds at the end of each of the first ticks. */
  public List<Integer> values(int ticks, int register) {
    return IntStream.range(0, ticks).mapToObj(tick -> value(tick, register)).toList();
  }

  /**
   * A tick's calls to streams, such as {@code "play 100, rate 8363"} for a sample of 100 frames.
   */
  public String feeds(int tick) {
    return tape.calls.stream()
        .filter(call -> call.time() / SAMPLES_PER_TICK == tick)
        .map(Tape.Call::text)
        .collect(Collectors.joining(", "));
  }

  private static int tickOf(Write write) {
    return write.time() / SAMPLES_PER_TICK;
  }
}
