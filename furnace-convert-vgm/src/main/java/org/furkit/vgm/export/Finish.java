package org.furkit.vgm.export;

import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.sequencer.Sequencer.Progress;
import org.furkit.vgm.Trail;
import org.furkit.vgm.VgmOptions;

/** Decides on which tick a recording ends: where the song stops or loops, or after a trail. */
final class Finish {
  private final Sequencer sequencer;
  private final VgmOptions options;
  private final int[] channels;
  private final int[] notesAtLoop;
  private boolean trailing;
  private int trailTicks;

  Finish(Sequencer sequencer, VgmOptions options, int[] channels) {
    this.sequencer = sequencer;
    this.options = options;
    this.channels = channels;
    this.notesAtLoop = new int[channels.length];
  }

  /** Whether the tick that has just been played is the last. */
  boolean isReached(Progress progress) {
    if (progress != Progress.PLAYING) {
      if (trailing || progress == Progress.STOPPED || !options.loop() || sequencer.resetsOnLoop()) {
        return true;
      }
      trailing = true;
      for (int i = 0; i < channels.length; i++) {
        notesAtLoop[i] = sequencer.notesStruck(channels[i]);
      }
    }
    if (!trailing) {
      return false;
    }
    Trail trail = options.trail();
    boolean over = trail.isAutomatic() ? everyChannelHasStruckAgain() : trailTicks >= trail.ticks();
    if (!over) {
      trailTicks++;
    }
    return over;
  }

  /** How many ticks later than the song's own loop the recording ends. */
  int trailTicks() {
    return trailTicks;
  }

  private boolean everyChannelHasStruckAgain() {
    for (int i = 0; i < channels.length; i++) {
      if (notesAtLoop[i] > 0 && sequencer.notesStruck(channels[i]) == notesAtLoop[i]) {
        return false;
      }
    }
    return true;
  }
}
