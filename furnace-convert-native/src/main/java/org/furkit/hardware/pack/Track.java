package org.furkit.hardware.pack;

/**
 * What a player plays for one subsong: the ticks before {@code end}, and then those from {@code
 * loopStart} again and again. A song that stops loops over a tick without writes.
 */
public record Track(Recording recording, int loopStart, int end) {
  /** Checks that the loop has at least one tick. */
  public Track {
    if (loopStart < 0 || loopStart >= end) {
      throw new IllegalArgumentException("no loop from tick " + loopStart + " to " + end);
    }
  }
}
