package org.furkit.engine.state;

/**
 * The twelve samples that the notes of an octave play in the legacy sample mode. Effect EB picks
 * them, usually for a whole chip.
 */
public final class LegacyBank {
  private static final int SIZE = 12;

  private final int lastBank;
  private int bank;

  /** Starts on the first bank. */
  public LegacyBank(SongSamples samples) {
    lastBank = samples.count() / SIZE;
  }

  /** Goes to the bank that is asked for, or else to the song's last. */
  public void select(int wanted) {
    bank = Math.min(wanted, lastBank);
  }

  /** The sample that a note plays. It need not exist. */
  public int sampleFor(int note) {
    return bank * SIZE + note % SIZE;
  }
}
