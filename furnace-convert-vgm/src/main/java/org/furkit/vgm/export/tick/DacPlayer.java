package org.furkit.vgm.export.tick;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;

/**
 * Plays samples on one of the file's streams.
 *
 * <p>A stream has no volume, and can only loop all that it plays. So this keeps track of the frame
 * that is sounding, and starts the stream anew from there: on a copy at other levels when the
 * volume changes, and on the loop alone when the sample reaches the loop's end. A driver's calls
 * are gathered until time passes, so the rate always comes before the start.
 */
final class DacPlayer implements SampleStream {
  private static final int NO_SAMPLE = -1;

  /** Far above what any DAC can follow, and still within the rate's field for any player. */
  private static final int MAX_RATE = 1 << 22;

  private final DacStream stream;
  private final StreamBanks.Bank bank;
  private final LevelTables tables;
  private final StreamWatcher watcher;

  private int sample = NO_SAMPLE;
  private int rate;
  private double gain = 1;
  private boolean reversed;

  /** The frame that is sounding, counted in the direction of play. */
  private double position;

  /** Whether the offset effect has chosen where the next note starts. */
  private boolean cued;

  private boolean noteDue;
  private boolean stopDue;
  private boolean changeDue;
  private boolean loopDue;

  // What the file's stream is doing.
  private boolean streamLoops;
  private int streamRate;

  DacPlayer(DacStream stream, StreamBanks.Bank bank, DacFormat format, StreamWatcher watcher) {
    this.stream = stream;
    this.bank = bank;
    this.tables = new LevelTables(format);
    this.watcher = watcher;
  }

  @Override
  public void play(int number) {
    sample = bank.has(number) ? number : NO_SAMPLE;
    position = cued ? position : 0;
    cued = false;
    noteDue = true;
  }

  @Override
  public void setRate(int hertz) {
    rate = Numbers.clamp(hertz, 0, MAX_RATE);
  }

  @Override
  public void stop() {
    sample = NO_SAMPLE;
    stopDue = true;
  }

  @Override
  public void setReversed(boolean nowReversed) {
    changeDue |= reversed != nowReversed;
    reversed = nowReversed;
  }

  @Override
  public void seek(int frame) {
    position = frame;
    cued = true;
    changeDue = true;
  }

  @Override
  public void setVolume(double newGain) {
    changeDue |= gain != newGain;
    gain = newGain;
  }

  /** Brings the file's stream up to date, as time is about to pass. */
  void sendCommands() {
    if (sample == NO_SAMPLE) {
      if (stopDue || noteDue) {
        stream.stop();
      }
    } else if (noteDue) {
      watcher.starts(new StreamWatcher.Note(sample, (int) position, rate, gain, loops(), reversed));
      start();
    } else if (loopDue || (changeDue && watcher.allowsChange())) {
      start();
    } else if (rate != streamRate && watcher.allowsChange()) {
      sendRate();
    }
    noteDue = false;
    stopDue = false;
    changeDue = false;
    loopDue = false;
  }

  /** Returns how long it is until the stream must be started on the sample's loop. */
  int samplesToLoop() {
    if (sample == NO_SAMPLE || streamLoops || streamRate == 0 || !loops()) {
      return Integer.MAX_VALUE;
    }
    return Math.max(
        1, (int) Math.ceil((loop().end() - position) * VgmLog.SAMPLE_RATE / streamRate));
  }

  void advance(int samples) {
    if (sample == NO_SAMPLE) {
      return;
    }
    position += samples * (double) streamRate / VgmLog.SAMPLE_RATE;
    if (!loops()) {
      if (position >= bank.sizeOf(sample)) {
        sample = NO_SAMPLE;
      }
    } else if (position >= loop().end()) {
      loopDue = !streamLoops;
      double beyond = streamLoops ? (position - loop().end()) % (loop().end() - loop().start()) : 0;
      position = loop().start() + beyond;
    }
  }

  private void start() {
    int size = bank.sizeOf(sample);
    if (position >= size) {
      sample = NO_SAMPLE;
      stream.stop();
      return;
    }
    if (loops() && position >= loop().end()) {
      position = loop().start();
    }
    int from = (int) position;
    streamLoops = loops() && from == loop().start();
    int length = (streamLoops ? loop().end() : size) - from;
    sendRate();
    stream.setLevels(tables.forGain(gain));
    if (length == size) {
      stream.play(bank.entryOf(sample), streamLoops, reversed);
    } else {
      stream.playRange(
          bank.offsetOf(sample) + (reversed ? 0 : from), length, streamLoops, reversed);
    }
  }

  private void sendRate() {
    stream.setRate(rate);
    streamRate = rate;
  }

  /** Furnace loops neither a reversed sample nor the MSM6258's ADPCM. */
  private boolean loops() {
    return !reversed && tables.format() != DacFormat.OKI_ADPCM && bank.sample(sample).loops();
  }

  private Sample.Loop loop() {
    return bank.sample(sample).loop();
  }
}
