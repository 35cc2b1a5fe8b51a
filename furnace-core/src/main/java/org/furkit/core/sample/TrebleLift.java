package org.furkit.core.sample;

/**
 * A pre-emphasis filter: it adds to each frame half of a fading sum of the signal's recent changes.
 * Its constants are those of superctr's QSound encoder, whose output Furnace's exports hold.
 */
final class TrebleLift {
  /** What is left of a change one frame later is a quarter. */
  private static final int FADE = 4;

  private TrebleLift() {}

  /** Filters frames in place. The signal is taken to start from silence. */
  static void apply(short[] frames) {
    int changes = 0;
    int before = 0;
    for (int i = 0; i < frames.length; i++) {
      int frame = frames[i];
      changes = Math.floorDiv(changes, FADE) + (frame - before);
      frames[i] = (short) Codec.clamp16(frame + Math.floorDiv(changes, 2));
      before = frame;
    }
  }
}
