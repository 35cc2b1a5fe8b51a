package org.furkit.engine.sequencer;

import java.util.List;

/** All the chips that a sequencer plays on. */
public interface Ensemble {
  /** Puts every chip in its starting state, and returns a new voice for each of the channels. */
  List<Voice> reset();

  /** Ends a tick: runs the macros and writes what has changed. */
  void tick();

  /** Playback is about to run forward unheard, so the chips must not be written to. */
  void beginSeek();

  /** Playback is audible again, and the chips must catch up with their voices. */
  void endSeek();
}
