package org.furkit.hardware.pack;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Bytes;

/**
 * The steps of one lane in one track.
 *
 * @param loop the index of the step to which the end jumps back
 */
record Script(List<Bytes> steps, int loop) {
  /** No differences, those of one byte, and all. Which packs best depends on the music. */
  private static final int[] REACHES = {0, 0x80, 0x10000};

  /** Returns the different ways to spell a lane, which has this number among the player's. */
  static List<Script> choices(Lane lane, int number, Track track) {
    int lag = track.staggered() ? number : 0;
    int loopStart = track.loopStart() + lag;
    int end = track.end() + lag;
    Writes all = track.recording().writes(lane).unrolled(track.loopStart(), track.end(), end);
    Writes intro = all.needed(lane.kind(), 0, loopStart);
    Writes loop = all.needed(lane.kind(), loopStart, end);
    List<Script> choices = new ArrayList<>();
    for (int reach : REACHES) {
      List<Bytes> steps =
          new ArrayList<>(StepEncoder.encode(intro, lane.kind(), reach, 0, loopStart));
      int loopStep = steps.size();
      steps.addAll(
          loop.size() == 0
              ? StepEncoder.idle()
              : StepEncoder.encode(loop, lane.kind(), reach, loopStart, end));
      Script script = new Script(steps, loopStep);
      if (!choices.contains(script)) {
        choices.add(script);
      }
    }
    return choices;
  }
}
