package org.furkit.engine;

import org.furkit.core.common.Numbers;
import org.furkit.engine.sequencer.Voice;

/**
 * What one channel plays at the end of a tick. A {@link Player} updates the same object in each
 * tick. A channel that is muted, or whose chip is left out, stays as it is before its first note.
 */
public final class ChannelState {
  /** The {@link #instrument} of a channel that has had none. */
  public static final int NO_INSTRUMENT = -1;

  private static final int FULL = 255;

  private final int maxVolume;
  private Voice voice = Voice.SILENT;
  private Key key = Key.NONE;
  private boolean held;
  private boolean struck;
  private int note;
  private int instrument = NO_INSTRUMENT;
  private int panLeft = FULL;
  private int panRight = FULL;

  ChannelState(int maxVolume) {
    this.maxVolume = maxVolume;
  }

  /** Returns what this tick did. A strike outranks an off or a release in the same tick. */
  public Key key() {
    return key;
  }

  /** Returns whether the last strike has had no off or release since. */
  public boolean isHeld() {
    return held;
  }

  /** Returns whether any note has been struck, without which note and pitch mean nothing. */
  public boolean hasPlayed() {
    return struck;
  }

  /** Returns the note that was last struck, in semitones from C-0. */
  public int note() {
    return note;
  }

  /**
   * Returns the number of the instrument, which the song need not have, or {@link #NO_INSTRUMENT}.
   */
  public int instrument() {
    return instrument;
  }

  /**
   * Returns the pitch in semitones from C-0, after effects, macros and any sample map. Where notes
   * only pick samples, it is the {@link #note}.
   */
  public double pitch() {
    double semitones = voice.semitones();
    return Double.isNaN(semitones) ? note : semitones;
  }

  /**
   * Returns the volume up to {@link #maxVolume}, after effects and macros but before any envelope
   * of the chip's.
   */
  public int volume() {
    return Numbers.clamp(voice.outputVolume(), 0, maxVolume);
  }

  /** Returns the top of the channel's volume column. */
  public int maxVolume() {
    return maxVolume;
  }

  /** Returns the left level that effects have set, from 0 to 255. */
  public int panLeft() {
    return panLeft;
  }

  /** Returns the right level that effects have set, from 0 to 255. */
  public int panRight() {
    return panRight;
  }

  /** Starts to follow the voice that a reset has made, and returns what to play on in its place. */
  Voice follow(Voice newVoice) {
    voice = newVoice;
    instrument = NO_INSTRUMENT;
    panLeft = FULL;
    panRight = FULL;
    if (held) {
      end(Key.OFF);
    }
    return new ObservedVoice(newVoice, this);
  }

  void forgetKey() {
    key = Key.NONE;
  }

  /** A note that a seek has left held is struck again; any other has been ended by the reset. */
  void endSeek() {
    key = held ? Key.RETRIGGER : Key.OFF;
  }

  void strike(int newNote) {
    if (newNote != Voice.SAME_NOTE) {
      key = Key.ON;
      note = newNote;
      struck = true;
    } else if (key != Key.ON) {
      key = Key.RETRIGGER;
    }
    held = true;
  }

  void end(Key ending) {
    key = key == Key.ON || key == Key.RETRIGGER ? key : ending;
    held = false;
  }

  void setInstrument(int number) {
    instrument = number;
  }

  void setPanning(int left, int right) {
    panLeft = left;
    panRight = right;
  }
}
