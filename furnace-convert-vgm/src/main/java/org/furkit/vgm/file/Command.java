package org.furkit.vgm.file;

import java.util.BitSet;
import org.furkit.core.model.Bytes;

/** An event of a log other than a register write or a wait. These are rare enough to be objects. */
public sealed interface Command {
  /**
   * Fills part of a chip's sample memory, which has {@code capacity} bytes in all.
   *
   * @param unread the offsets in the data that the file can leave out. They are marked when the
   *     recording is over.
   */
  record Load(
      ChipPort port, SampleMemory memory, int capacity, int address, Bytes data, BitSet unread)
      implements Command {}

  /** Tells a game's driver where the song is. Players skip it. */
  record Hint(Bytes data) implements Command {}

  /** A command to one stream. */
  sealed interface ToStream extends Command {
    /** Returns the stream that the command controls. */
    DacStream stream();
  }

  /** Sets how many bytes a stream sends each second. */
  record SetRate(DacStream stream, int hertz) implements ToStream {}

  /**
   * Starts a stream on a range of its bank.
   *
   * @param sample the number of the sample that the range is, or {@link #PART} for any other range
   * @param levels for each value in the bank, the one to send in its place; or empty for no change.
   *     A stream has no volume, so the file gets a copy of the range at these levels.
   */
  record Play(
      DacStream stream,
      int sample,
      int offset,
      int length,
      boolean looped,
      boolean reversed,
      Bytes levels)
      implements ToStream {
    /** The sample number of a range that was given by its offset. */
    public static final int PART = -1;
  }

  /** Stops a stream. The register keeps the last byte. */
  record Stop(DacStream stream) implements ToStream {}
}
