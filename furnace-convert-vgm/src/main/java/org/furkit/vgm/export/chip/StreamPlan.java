package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.export.tick.StreamCoding;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmLog;

/**
 * A stream that a driver has asked for, in VGM's terms.
 *
 * @param initialRate the rate in hertz before one is set, or 0 for none
 * @param time tells how far into the tick each call to the stream is
 */
record StreamPlan(
    ChipPort port, int register, DacPort dac, BankType bank, int initialRate, IntSupplier time) {
  StreamPlan aimedAt(ChipPort other) {
    return new StreamPlan(other, register, dac, bank, initialRate, time);
  }

  /** Adds the stream to the file. */
  SampleStream open(SongChip chip, StreamCoding coding) {
    Recording recording = chip.recording();
    DacStream stream = port.addStream(register, recording.log().bank(bank));
    if (initialRate > 0) {
      stream.setRate(initialRate);
    }
    SampleStream queued =
        recording.buffer().connect(stream, coding, recording.watcherFor(chip.context()), time);
    int playerRate = recording.playerRate();
    return new ForwardingStream(queued) {
      @Override
      public void setRate(int hertz) {
        if (hertz > playerRate && playerRate != VgmLog.SAMPLE_RATE) {
          chip.context()
              .warn(
                  "a sample is faster than the player's "
                      + playerRate
                      + " Hz, and can go flat there");
        }
        super.setRate(hertz);
      }
    };
  }
}
