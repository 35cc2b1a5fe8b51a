package org.furkit.vgm.file.write;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/** Replaces stream commands with the writes that a player would make. */
final class StreamRenderer extends EventRewriter {
  private static final int HUC6280_SELECT = 0;

  private final Voice[] voices;

  /** The channel that the log last selected, on the first and on the second HuC6280. */
  private final int[] selected = new int[2];

  StreamRenderer(VgmLog log) {
    voices = new Voice[log.streams().size()];
    for (DacStream stream : log.streams()) {
      voices[stream.id()] = new Voice(stream);
    }
  }

  @Override
  void onWrite(ChipPort port, int register, int value) {
    if (port.chip() == VgmChip.HUC6280 && register == HUC6280_SELECT) {
      selected[port.isSecond() ? 1 : 0] = value;
    }
    super.onWrite(port, register, value);
  }

  /** A HuC6280's stream selects its channel, and afterwards the one that the log expects. */
  private void send(DacStream stream, int value) {
    ChipPort port = stream.port();
    if (port.chip() == VgmChip.HUC6280) {
      out.addWrite(port, HUC6280_SELECT, stream.register() >> 8);
      out.addWrite(port, stream.register() & 0xFF, value);
      out.addWrite(port, HUC6280_SELECT, selected[port.isSecond() ? 1 : 0]);
    } else {
      out.addWrite(port, stream.register(), value);
    }
  }

  @Override
  void onCommand(Command command) {
    if (command instanceof Command.SetRate rate) {
      voices[rate.stream().id()].rate = rate.hertz();
    } else if (command instanceof Command.Play play) {
      voices[play.stream().id()].start(play);
    } else if (command instanceof Command.Stop stop) {
      voices[stop.stream().id()].playing = null;
    } else {
      super.onCommand(command);
    }
  }

  @Override
  void onWait(int samples, boolean endsTick) {
    int left = samples;
    while (left > 0) {
      int step = left;
      for (Voice voice : voices) {
        voice.sendIfDue();
        step = Math.min(step, voice.samplesToNext());
      }
      for (Voice voice : voices) {
        voice.advance(step);
      }
      left -= step;
      out.addWait(step, endsTick && left == 0);
    }
  }

  /** A stream as it plays. */
  private final class Voice {
    private final DacStream stream;
    private Command.@Nullable Play playing;
    private int rate;

    /** The bytes sent since the start. */
    private long sent;

    /** The time since the last byte was due, in 44,100ths of the time between two bytes. */
    private long phase;

    Voice(DacStream stream) {
      this.stream = stream;
    }

    void start(Command.Play play) {
      playing = play.length() > 0 ? play : null;
      sent = 0;
      phase = VgmLog.SAMPLE_RATE;
    }

    /** Sends the last of the bytes that are due: a sample has room for only one. */
    void sendIfDue() {
      Command.Play play = playing;
      if (play == null || phase < VgmLog.SAMPLE_RATE) {
        return;
      }
      sent += phase / VgmLog.SAMPLE_RATE;
      phase %= VgmLog.SAMPLE_RATE;
      if (!play.looped() && sent >= play.length()) {
        sent = play.length();
        playing = null;
      }
      long index = (sent - 1) % play.length();
      long offset = play.offset() + (play.reversed() ? play.length() - 1 - index : index);
      if (offset < stream.bank().size()) {
        send(stream, stream.bank().byteAt((int) offset, play.levels()));
      }
    }

    int samplesToNext() {
      if (playing == null || rate == 0) {
        return Integer.MAX_VALUE;
      }
      return (int) ((VgmLog.SAMPLE_RATE - phase + rate - 1) / rate);
    }

    void advance(int samples) {
      if (playing != null) {
        phase += (long) samples * rate;
      }
    }
  }
}
