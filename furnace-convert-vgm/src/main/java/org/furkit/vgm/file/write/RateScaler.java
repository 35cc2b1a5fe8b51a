package org.furkit.vgm.file.write;

import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.VgmLog;

/** Rescales waits and stream rates for a player that counts another number of samples a second. */
final class RateScaler extends EventRewriter {
  private final long playerRate;
  private long time;
  private long scaledTime;
  private long scaledLoopStart = -1;

  RateScaler(int playerRate) {
    this.playerRate = playerRate;
  }

  @Override
  void onWait(int samples, boolean endsTick) {
    time += samples;
    long reached = time * playerRate / VgmLog.SAMPLE_RATE;
    out.addWait((int) (reached - scaledTime), endsTick);
    scaledTime = reached;
  }

  @Override
  void onCommand(Command command) {
    if (command instanceof Command.SetRate rate) {
      out.add(
          new Command.SetRate(
              rate.stream(), (int) (rate.hertz() * (long) VgmLog.SAMPLE_RATE / playerRate)));
    } else {
      out.add(command);
    }
  }

  @Override
  void onLoopPoint() {
    super.onLoopPoint();
    scaledLoopStart = scaledTime;
  }

  /** A loop that has shrunk to nothing would hang a player. */
  @Override
  void onEnd() {
    if (scaledLoopStart == scaledTime) {
      out.addWait(1, true);
    }
  }
}
