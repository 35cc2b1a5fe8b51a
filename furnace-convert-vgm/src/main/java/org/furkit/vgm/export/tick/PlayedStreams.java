package org.furkit.vgm.export.tick;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;

/** Streams that follow what Furnace plays. */
public final class PlayedStreams extends Streams {
  private final List<DacPlayer> players = new ArrayList<>();

  public PlayedStreams(VgmLog log, SongSamples samples) {
    super(log, samples);
  }

  @Override
  SampleStream open(DacStream stream, StreamCoding coding, StreamWatcher watcher) {
    DacPlayer player =
        new DacPlayer(stream, banks.of(stream.bank().type(), coding), coding.format(), watcher);
    players.add(player);
    return player;
  }

  @Override
  public void stopAll() {
    players.forEach(DacPlayer::stop);
  }

  @Override
  void pass(int samples, boolean endsTick) {
    int left = samples;
    while (left > 0) {
      int step = left;
      // These run in every tick, and an iterator would be garbage.
      for (int i = 0; i < players.size(); i++) {
        players.get(i).sendCommands();
        step = Math.min(step, players.get(i).samplesToLoop());
      }
      left -= step;
      log.pass(step, endsTick && left == 0);
      for (int i = 0; i < players.size(); i++) {
        players.get(i).advance(step);
      }
    }
  }
}
