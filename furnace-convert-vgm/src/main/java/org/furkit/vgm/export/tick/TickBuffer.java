package org.furkit.vgm.export.tick;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLimits;
import org.furkit.vgm.file.VgmLog;

/** Collects what all drivers send during a tick, and puts it into the log in the order of time. */
public final class TickBuffer {
  private static final int BYTE = 0xFF;
  private static final int TIME_SHIFT = 32;

  /** In a sort key, this puts a tick's own write after a rendered one of the same sample. */
  private static final long AFTER_RENDERED = 1L << 31;

  /** In a sort key, this marks an entry that is an action rather than a write. */
  private static final long ACTION = 1;

  private static final int INDEX_SHIFT = 1;
  private static final int INDEX_MASK = Integer.MAX_VALUE;

  private final VgmLog log;
  private final Streams streams;
  private final PendingActions actions = new PendingActions();
  private final RunSorter sorter = new RunSorter();

  /** Each entry is a write as the log stores it, or the number of an action. */
  private int[] entries = new int[256];

  private long[] keys = new long[entries.length];
  private int count;

  /** How many entries fit without sort keys: none, once one has needed a key. */
  private int plainRoom = entries.length;

  private boolean timed;

  public TickBuffer(VgmLog log, Streams streams) {
    this.log = log;
    this.streams = streams;
  }

  /**
   * Has a driver's calls control a stream, in their turn among its writes.
   *
   * @param time tells how far into the tick each call is
   */
  public SampleStream connect(
      DacStream stream, StreamCoding coding, StreamWatcher watcher, IntSupplier time) {
    return new QueuedStream(this, time, streams.open(stream, coding, watcher));
  }

  /** Most ticks have only writes that are due at once, and those need no sort keys. */
  public void addWrite(int time, int event) {
    // This and addPlain are short enough for Java's quick compiler to inline.
    if (time == 0 && count < plainRoom) {
      addPlain(event);
    } else {
      addTimedWrite(time, false, event);
    }
  }

  private boolean isKeyed() {
    return plainRoom == 0;
  }

  private void addPlain(int event) {
    entries[count++] = event;
  }

  /** Adds writes of bytes that are due at once, whose other bits advance by a stride. */
  public void addWrites(int firstEvent, int stride, int[] values, int length) {
    if (count + length > plainRoom) {
      for (int i = 0; i < length; i++) {
        addWrite(0, firstEvent + i * stride | (values[i] & BYTE));
      }
      return;
    }
    int[] target = entries;
    int start = count;
    for (int i = 0; i < length; i++) {
      target[start + i] = firstEvent + i * stride | (values[i] & BYTE);
    }
    count = start + length;
  }

  /** Adds a write that is due some samples into the tick. */
  public void addTimedWrite(int time, boolean rendered, int event) {
    timed |= rendered;
    // As in Furnace, the very first write of a tick goes before the rendered ones too.
    add(time, rendered || count == 0 ? 0 : AFTER_RENDERED, event);
  }

  /** Runs an action in its turn among the writes. */
  public void addAction(int time, PendingActions.Action action, int operand) {
    add(time, AFTER_RENDERED | ACTION, actions.add(action, operand));
  }

  private void add(int time, long kind, int entry) {
    if (count == entries.length) {
      VgmLimits.checkWritesInTick(count + 1);
      entries = Arrays.copyOf(entries, 2 * count);
      keys = Arrays.copyOf(keys, 2 * count);
    }
    if (!isKeyed()) {
      plainRoom = 0;
      for (int i = 0; i < count; i++) {
        keys[i] = (i == 0 ? 0 : AFTER_RENDERED) | (long) i << INDEX_SHIFT;
      }
    }
    timed |= time > 0;
    keys[count] = (long) time << TIME_SHIFT | kind | (long) count << INDEX_SHIFT;
    entries[count++] = entry;
  }

  /** Logs a tick of a given length. */
  public void flush(int tickSamples) {
    if (isKeyed()) {
      flushInOrder(tickSamples);
      actions.clear();
      timed = false;
      plainRoom = entries.length;
    } else {
      log.events().addWrites(entries, count);
      streams.pass(tickSamples, true);
    }

    count = 0;
  }

  private void flushInOrder(int tickSamples) {
    if (timed) {
      sorter.sort(keys, count);
    }
    int now = 0;
    for (int i = 0; i < count; i++) {
      int due = (int) (keys[i] >> TIME_SHIFT);
      int time = due > tickSamples ? tickSamples - 1 : due;
      if (time > now) {
        streams.pass(time - now, false);
        now = time;
      }
      int entry = entries[((int) keys[i] & INDEX_MASK) >> INDEX_SHIFT];
      if ((keys[i] & ACTION) != 0) {
        actions.run(entry);
      } else {
        log.events().addWrite(entry);
      }
    }
    streams.pass(tickSamples - now, true);
  }
}
