package org.furkit.vgm.export.tick;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/** Streams with the timing of Furnace's export. */
public final class FurnaceStreams extends Streams {
  private final List<FurnaceDacPlayer> players = new ArrayList<>();
  private final int playerRate;

  public FurnaceStreams(VgmLog log, SongSamples samples, int playerRate) {
    super(log, samples);
    this.playerRate = playerRate;
  }

  @Override
  SampleStream open(DacStream stream, StreamCoding coding, StreamWatcher watcher) {
    FurnaceDacPlayer player =
        new FurnaceDacPlayer(stream, banks.of(stream.bank().type(), coding), playerRate);
    players.add(player);
    return player;
  }

  @Override
  public void stopAll() {
    players.forEach(FurnaceDacPlayer::halt);
  }

  @Override
  void pass(int samples, boolean endsTick) {
    boolean overdue = false;
    for (int i = 0; i < players.size(); i++) {
      overdue |= players.get(i).advance(samples);
    }
    log.pass(overdue ? enterLoops(samples) : samples, endsTick);
  }

  /** Returns what is left of the wait. */
  private int enterLoops(int samples) {
    int left = samples;
    for (FurnaceDacPlayer stream = firstToLoop(); stream != null; stream = firstToLoop()) {
      double wait = left - stream.samplesPastEnd();
      if (wait > 0) {
        log.pass((int) wait, false);
        // Both parts round down, so Furnace's files lose a sample here.
        left = (int) (left - wait);
      }
      stream.enterLoop();
    }
    return left;
  }

  private @Nullable FurnaceDacPlayer firstToLoop() {
    FurnaceDacPlayer first = null;
    for (FurnaceDacPlayer stream : players) {
      if (stream.framesPastEnd() > (first == null ? 0 : first.framesPastEnd())) {
        first = stream;
      }
    }
    return first;
  }
}
