package org.furkit.vgm.export.tick;

import java.util.Arrays;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;

/** Streams that follow what Furnace plays. */
public final class PlayedStreams extends Streams {
  /** Every tick goes through these, which a list would make slower. */
  private DacPlayer[] players = {};

  public PlayedStreams(VgmLog log, SongSamples samples) {
    super(log, samples);
  }

  @Override
  SampleStream open(DacStream stream, StreamCoding coding, StreamWatcher watcher) {
    DacPlayer player =
        new DacPlayer(stream, banks.of(stream.bank().type(), coding), coding.format(), watcher);
    players = Arrays.copyOf(players, players.length + 1);
    players[players.length - 1] = player;
    return player;
  }

  @Override
  public void stopAll() {
    Arrays.stream(players).forEach(DacPlayer::stop);
  }

  @Override
  void pass(int samples, boolean endsTick) {
    int left = samples;
    while (left > 0) {
      int step = left;
      for (DacPlayer player : players) {
        player.sendCommands();
        step = Math.min(step, player.samplesToLoop());
      }
      left -= step;
      log.pass(step, endsTick && left == 0);
      for (DacPlayer player : players) {
        player.advance(step);
      }
    }
  }
}
