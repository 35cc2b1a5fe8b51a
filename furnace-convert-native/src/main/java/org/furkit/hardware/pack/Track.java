package org.furkit.hardware.pack;

/**
 * What a player plays for one subsong: the ticks before {@code end}, and then those from {@code
 * loopStart} again and again. A song that stops loops over a tick without writes.
 *
 * @param staggered whether each lane plays on for one tick longer than the lane before, before it
 *     jumps back. That sounds the same, but no single tick has to pay for all the jumps.
 */
public record Track(Recording recording, int loopStart, int end, boolean staggered) {
  /** Checks that the loop has at least one tick. */
  public Track {
    if (loopStart < 0 || loopStart >= end) {
      throw new IllegalArgumentException("no loop from tick " + loopStart + " to " + end);
    }
  }

  /** Makes a track whose lanes all jump back at its end. */
  public Track(Recording recording, int loopStart, int end) {
    this(recording, loopStart, end, false);
  }

  /** Returns the same track, staggered. */
  public Track stagger() {
    return new Track(recording, loopStart, end, true);
  }
}
