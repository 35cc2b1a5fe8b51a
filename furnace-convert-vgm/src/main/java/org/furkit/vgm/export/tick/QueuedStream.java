package org.furkit.vgm.export.tick;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.SampleStream;

/** Passes a driver's calls to a stream in their turn among its writes. */
final class QueuedStream implements SampleStream {
  private final TickBuffer buffer;
  private final IntSupplier time;
  private final PendingActions.Action play;
  private final PendingActions.Action setRate;
  private final PendingActions.Action stop;
  private final PendingActions.Action setReversed;
  private final PendingActions.Action seek;
  private final PendingActions.Action setVolume;
  private double gain = 1;

  QueuedStream(TickBuffer buffer, IntSupplier time, SampleStream stream) {
    this.buffer = buffer;
    this.time = time;
    play = stream::play;
    setRate = stream::setRate;
    stop = unused -> stream.stop();
    setReversed = reversed -> stream.setReversed(reversed != 0);
    seek = stream::seek;
    setVolume = unused -> stream.setVolume(gain);
  }

  @Override
  public void play(int sample) {
    buffer.addAction(time.getAsInt(), play, sample);
  }

  @Override
  public void setRate(int hertz) {
    buffer.addAction(time.getAsInt(), setRate, hertz);
  }

  @Override
  public void stop() {
    buffer.addAction(time.getAsInt(), stop, 0);
  }

  @Override
  public void setReversed(boolean reversed) {
    buffer.addAction(time.getAsInt(), setReversed, reversed ? 1 : 0);
  }

  @Override
  public void seek(int frame) {
    buffer.addAction(time.getAsInt(), seek, frame);
  }

  /** Drivers state the volume in every tick, and a tick without actions is much cheaper. */
  @Override
  public void setVolume(double newGain) {
    if (newGain != gain) {
      gain = newGain;
      buffer.addAction(time.getAsInt(), setVolume, 0);
    }
  }
}
