package org.furkit.vgm.export.tick;

import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;

/** The streams of a file, which must hear of all time that passes so that they can enter loops. */
public abstract class Streams {
  final VgmLog log;
  final StreamBanks banks;

  Streams(VgmLog log, SongSamples samples) {
    this.log = log;
    banks = new StreamBanks(log, samples);
  }

  /** Returns what turns a driver's calls into the commands of a new stream. */
  abstract SampleStream open(DacStream stream, StreamCoding coding, StreamWatcher watcher);

  /** Logs a wait, and the commands that fall due during it. */
  abstract void pass(int samples, boolean endsTick);

  /** Stops every stream at once. */
  public abstract void stopAll();

  /** Keeps even the samples that never play in the banks. */
  public final void bankAllSamples() {
    banks.fill();
  }
}
