package org.furkit.vgm.export.tick;

import org.furkit.core.model.Sample;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;

/**
 * Plays samples on one of the file's streams as Furnace's export does: at full volume, at no more
 * than 44,100 Hz, and to a sample's very end before its loop.
 */
final class FurnaceDacPlayer implements SampleStream {
  private static final int NO_SAMPLE = -1;

  private final DacStream stream;
  private final StreamBanks.Bank bank;
  private final int playerRate;
  private int playing = NO_SAMPLE;
  private int waiting = NO_SAMPLE;
  private int toLoop = NO_SAMPLE;
  private double framesLeft;
  private int rate;
  private int startFrame;
  private boolean reversed;
  private boolean stopped;

  FurnaceDacPlayer(DacStream stream, StreamBanks.Bank bank, int playerRate) {
    this.stream = stream;
    this.bank = bank;
    this.playerRate = playerRate;
  }

  @Override
  public void play(int sample) {
    stopped = false;
    if (!bank.has(sample)) {
      return;
    }
    if (sample == playing) {
      start();
      startFrame = 0;
    } else {
      waiting = sample;
    }
  }

  @Override
  public void setRate(int hertz) {
    stopped = false;
    // Furnace multiplies in 32 bits, so rates above 97 kHz wrap round before they are limited.
    int corrected = Integer.divideUnsigned(hertz * VgmLog.SAMPLE_RATE, playerRate);
    rate = Math.min(corrected, VgmLog.SAMPLE_RATE);
    stream.setRate(rate);
    if (waiting != NO_SAMPLE) {
      playing = waiting;
      waiting = NO_SAMPLE;
      start();
      startFrame = 0;
    }
  }

  @Override
  public void stop() {
    if (!stopped) {
      halt();
      playing = NO_SAMPLE;
      waiting = NO_SAMPLE;
      stopped = true;
    }
  }

  @Override
  public void setReversed(boolean nowReversed) {
    reversed = nowReversed;
  }

  @Override
  public void seek(int frame) {
    startFrame = frame;
    if (playing != NO_SAMPLE && waiting == NO_SAMPLE) {
      start();
    }
  }

  /** Stops the file's stream, while remembering what the driver has asked for. */
  void halt() {
    stream.stop();
    toLoop = NO_SAMPLE;
  }

  /** Lets time pass, and returns whether the loop is overdue. */
  boolean advance(int samples) {
    return toLoop != NO_SAMPLE && runDown(samples);
  }

  private boolean runDown(int samples) {
    framesLeft -= rate / (double) VgmLog.SAMPLE_RATE * samples;
    return framesLeft < 0;
  }

  /** Above 0 when the loop is overdue. */
  double framesPastEnd() {
    return toLoop == NO_SAMPLE ? 0 : -framesLeft;
  }

  double samplesPastEnd() {
    return framesPastEnd() * (VgmLog.SAMPLE_RATE / (double) Math.max(1, rate));
  }

  void enterLoop() {
    Sample.Loop loop = bank.sample(toLoop).loop();
    stream.playRange(bank.offsetOf(toLoop) + loop.start(), loop.end() - loop.start(), true, false);
    toLoop = NO_SAMPLE;
  }

  private void start() {
    Sample sample = bank.sample(playing);
    int length = Math.max(0, bank.lengthOf(playing) - startFrame);
    boolean loopsWhole = sample.loops() && sample.loop().start() == 0;
    if (startFrame == 0) {
      stream.play(bank.entryOf(playing), loopsWhole, reversed);
    } else if (length > 0) {
      stream.playRange(bank.offsetOf(playing) + startFrame, length, loopsWhole, reversed);
    } else {
      stream.stop();
    }
    if (sample.loops() && !reversed) {
      framesLeft = length;
      toLoop = playing;
    }
  }
}
