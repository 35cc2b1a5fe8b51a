package org.furkit.vgm.file.write;

import java.util.ArrayList;
import java.util.List;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/**
 * The part of its range that one play command gets to send, before its stream is stopped or started
 * anew.
 *
 * @param rate the stream's rate as the command starts it
 * @param from the offset in the bank of the part's first byte
 * @param to the offset after its last
 */
record StreamRead(Command.Play play, int rate, int from, int to) {
  /** Players differ by a byte in where a stream stands. */
  private static final int SPARE_BYTES = 2;

  /** Returns a read for each play command of some events. */
  static List<StreamRead> findAll(Events events, List<DacStream> streams) {
    if (events.commands().stream().noneMatch(Command.Play.class::isInstance)) {
      return List.of();
    }
    List<StreamRead> reads = new ArrayList<>();
    List<Meter> meters = new ArrayList<>();
    for (int i = 0; i < streams.size(); i++) {
      meters.add(new Meter(reads));
    }
    long time = 0;
    for (int position = 0; position < events.size(); position++) {
      int event = events.get(position);
      if (position == events.loopPosition()) {
        meters.forEach(Meter::passLoopPoint);
      }
      if (Events.isWait(event)) {
        time += Events.samples(event);
      } else if (!Events.isWrite(event)
          && events.command(event) instanceof Command.ToStream command) {
        meters.get(command.stream().id()).accept(command, time);
      }
    }
    for (Meter meter : meters) {
      meter.finish(Integer.MAX_VALUE);
    }
    return reads;
  }

  /** Follows one stream. */
  private static final class Meter {
    private final List<StreamRead> reads;
    private Command.@Nullable Play playing;
    private int rate;
    private int rateAtStart;
    private long lastTime;
    private double sent;

    /**
     * After the loop point and until it is set, the rate may also be the one that the end leaves.
     */
    private boolean rateInDoubt;

    Meter(List<StreamRead> reads) {
      this.reads = reads;
    }

    void passLoopPoint() {
      rateInDoubt = true;
    }

    void accept(Command.ToStream command, long time) {
      if (time > lastTime) {
        sent +=
            rateInDoubt
                ? Integer.MAX_VALUE
                : (time - lastTime) * (double) rate / VgmLog.SAMPLE_RATE;
        lastTime = time;
      }
      if (command instanceof Command.SetRate setRate) {
        rate = setRate.hertz();
        rateInDoubt = false;
        return;
      }
      finish((int) (sent + SPARE_BYTES));
      playing = command instanceof Command.Play play ? play : null;
      rateAtStart = rate;
      sent = 0;
    }

    void finish(int bytes) {
      Command.Play play = playing;
      if (play != null) {
        int bankSize = play.stream().bank().size();
        long length = Math.min(play.length(), bytes);
        long from = play.offset() + (play.reversed() ? play.length() - length : 0);
        reads.add(
            new StreamRead(
                play,
                rateAtStart,
                (int) Math.min(from, bankSize),
                (int) Math.min(from + length, bankSize)));
      }
    }
  }
}
