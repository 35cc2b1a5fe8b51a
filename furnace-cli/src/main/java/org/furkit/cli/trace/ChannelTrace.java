package org.furkit.cli.trace;

import java.io.IOException;
import org.furkit.core.common.Words;
import org.furkit.engine.ChannelState;
import org.furkit.engine.Key;

/**
 * Writes what has changed on a channel since it was last written. Nothing is before its first note.
 */
final class ChannelTrace {
  private static final int UNSTATED = -1;
  private static final int FULL = 255;

  private final int channel;
  private final ChannelState state;
  private int instrument = ChannelState.NO_INSTRUMENT;
  private double pitch = Double.NaN;
  private int volume = UNSTATED;
  private int left = FULL;
  private int right = FULL;

  ChannelTrace(int channel, ChannelState state) {
    this.channel = channel;
    this.state = state;
  }

  void write(TickLine line) throws IOException {
    if (!state.hasPlayed()) {
      return;
    }
    double newPitch = state.pitch();
    boolean panned = state.panLeft() != left || state.panRight() != right;
    if (state.key() == Key.NONE
        && state.instrument() == instrument
        && newPitch == pitch
        && state.volume() == volume
        && !panned) {
      return;
    }
    line.beginEntry("channels", channel);
    writeKey(line, state.key());
    if (state.instrument() != instrument) {
      instrument = state.instrument();
      line.number("instrument", instrument);
    }
    if (newPitch != pitch) {
      pitch = newPitch;
      line.decimal("pitch", pitch);
    }
    if (state.volume() != volume) {
      volume = state.volume();
      line.number("volume", volume);
    }
    if (panned) {
      left = state.panLeft();
      right = state.panRight();
      line.number("left", left);
      line.number("right", right);
    }
    line.endEntry();
  }

  private void writeKey(TickLine line, Key key) throws IOException {
    if (key != Key.NONE) {
      line.word("key", Words.of(key));
    }
    if (key == Key.ON) {
      line.number("note", state.note());
    }
    if ((key == Key.ON || key == Key.RETRIGGER) && !state.isHeld()) {
      line.flag("held", false);
    }
  }
}
