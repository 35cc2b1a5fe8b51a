package org.furkit.vgm.file.write;

import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;

/**
 * Moves every event to the start of one of a driver's frames, and lets one wait follow each frame.
 *
 * <p>A tick goes to the nearest frame. The intro and the loop are each rounded to whole frames, so
 * the tempo is off by at most half a frame in a pass.
 */
final class FrameAligner extends EventRewriter {
  private final long frameRate;
  private final int loopFrames;

  /** The length of the intro or the loop, whichever is being rewritten. */
  private int frames;

  // These three count from the start of that part.
  private int framesDone;
  private long tickStart;
  private long time;

  FrameAligner(Events in, int frameRate) {
    this.frameRate = frameRate;
    int loop = Math.min(in.loopPosition(), in.size());
    frames = framesBetween(in, 0, loop);
    loopFrames = framesBetween(in, loop, in.size());
  }

  /** A part that takes any time keeps a frame, since a loop without one would hang a player. */
  private int framesBetween(Events in, int from, int to) {
    long samples = 0;
    for (int position = from; position < to; position++) {
      int event = in.get(position);
      samples += Events.isWait(event) ? Events.samples(event) : 0;
    }
    return samples == 0 ? 0 : Math.max(1, nearestFrame(samples));
  }

  private int nearestFrame(long samples) {
    return (int) ((samples * frameRate + VgmLog.SAMPLE_RATE / 2) / VgmLog.SAMPLE_RATE);
  }

  @Override
  void onWait(int samples, boolean endsTick) {
    time += samples;
    if (endsTick) {
      tickStart = time;
    }
    // What a tick holds back, such as a key-on after a key-off, stays with it for a frame.
    int frame =
        nearestFrame(tickStart) + (int) ((time - tickStart) * frameRate / VgmLog.SAMPLE_RATE);
    waitUntil(Math.min(frame, frames - 1));
  }

  @Override
  void onLoopPoint() {
    waitUntil(frames);
    super.onLoopPoint();
    frames = loopFrames;
    framesDone = 0;
    tickStart = 0;
    time = 0;
  }

  @Override
  void onEnd() {
    waitUntil(frames);
  }

  private void waitUntil(int frame) {
    for (; framesDone < frame; framesDone++) {
      out.addWait((int) (startOf(framesDone + 1) - startOf(framesDone)), true);
    }
  }

  private long startOf(long frame) {
    return frame * VgmLog.SAMPLE_RATE / frameRate;
  }
}
