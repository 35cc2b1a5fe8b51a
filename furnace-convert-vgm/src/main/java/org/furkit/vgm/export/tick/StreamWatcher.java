package org.furkit.vgm.export.tick;

/** Hears what a stream is asked to play, for the sake of a player that cannot do everything. */
public interface StreamWatcher {
  /** Lets everything by. */
  StreamWatcher NONE = new StreamWatcher() {};

  /**
   * One note of a sample.
   *
   * @param offset the frame at which it starts
   * @param rate its frames a second
   */
  record Note(int sample, int offset, int rate, double gain, boolean loops, boolean reversed) {}

  default void starts(Note note) {}

  /** Returns whether the rate, volume, place or direction of a note may change while it plays. */
  default boolean allowsChange() {
    return true;
  }
}
