package org.furkit.vgm.file.write;

import org.furkit.vgm.file.Opcode;

/** Spells a wait in the fewest bytes. */
final class WaitWriter {
  private static final int MAX_SHORT_WAIT = 16;
  private static final int MAX_WAIT = 0xFFFF;
  private static final int NONE = -1;

  private final ByteSink out;
  private final int maxShortWait;
  private final boolean maySplit;

  /** Creates a writer that, if it {@code maySplit}, spells some waits as two shorter commands. */
  WaitWriter(ByteSink out, boolean plain, boolean maySplit) {
    this.out = out;
    this.maxShortWait = plain ? 0 : MAX_SHORT_WAIT;
    this.maySplit = maySplit;
  }

  void write(int samples) {
    int left = samples;
    for (; left > MAX_WAIT; left -= MAX_WAIT) {
      writeLong(MAX_WAIT);
    }
    if (left == 0) {
      return;
    }
    int single = oneByte(left);
    if (single != NONE) {
      out.put(single);
    } else if (!maySplit || !writePair(left)) {
      writeLong(left);
    }
  }

  private boolean writePair(int total) {
    return writePair(Opcode.NTSC_FRAME, total)
        || writePair(Opcode.PAL_FRAME, total)
        || writePair(maxShortWait, total);
  }

  /** Returns how much of a wait to leave to a command that can hold up to {@code most} of it. */
  int shareBefore(int samples, int most) {
    if (samples <= most) {
      return samples;
    }
    for (int share = 0; share < most; share++) {
      if (oneByte(samples - share) != NONE) {
        return share;
      }
    }
    return most;
  }

  /** Writes two one-byte waits, the first of a given length, if they can make up the total. */
  private boolean writePair(int first, int total) {
    int second = oneByte(total - first);
    if (second != NONE) {
      out.put(oneByte(first), second);
    }
    return second != NONE;
  }

  private void writeLong(int samples) {
    out.put(Opcode.WAIT);
    out.put16(samples);
  }

  private int oneByte(int samples) {
    return switch (samples) {
      case Opcode.NTSC_FRAME -> Opcode.WAIT_NTSC_FRAME;
      case Opcode.PAL_FRAME -> Opcode.WAIT_PAL_FRAME;
      default -> samples > 0 && samples <= maxShortWait ? Opcode.SHORT_WAIT + samples - 1 : NONE;
    };
  }
}
