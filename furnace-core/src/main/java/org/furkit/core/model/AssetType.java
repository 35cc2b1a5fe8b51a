package org.furkit.core.model;

/** The lists of a song whose items it refers to by number. */
public enum AssetType {
  /** Grooves, which effect 09xx refers to. */
  GROOVE,
  /** Instruments, which rows refer to. */
  INSTRUMENT,
  /** Wavetables, which instruments and effects refer to. */
  WAVETABLE,
  /** Samples, which instruments refer to, and in old songs notes. */
  SAMPLE;

  /** Returns how many of these a song has. */
  public int count(Song song) {
    return switch (this) {
      case GROOVE -> song.grooves().size();
      case INSTRUMENT -> song.instruments().size();
      case WAVETABLE -> song.wavetables().size();
      case SAMPLE -> song.samples().size();
    };
  }
}
