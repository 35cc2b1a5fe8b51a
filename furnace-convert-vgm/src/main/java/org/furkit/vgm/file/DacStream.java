package org.furkit.vgm.file;

import org.furkit.core.model.Bytes;

/**
 * Has the player write the bytes of a sample to one register at a steady rate, in place of a write
 * command for each byte. Each call takes effect at the log's present time.
 */
public final class DacStream {
  private final Events events;
  private final int id;
  private final ChipPort port;
  private final int register;
  private final SampleBank bank;
  private Bytes levels = Bytes.EMPTY;

  DacStream(Events events, int id, ChipPort port, int register, SampleBank bank) {
    this.events = events;
    this.id = id;
    this.port = port;
    this.register = register;
    this.bank = bank;
  }

  /** Sets how many bytes the stream sends each second, also while it plays. */
  public void setRate(int hertz) {
    if (hertz < 0) {
      throw new IllegalArgumentException("stream rate " + hertz);
    }
    events.add(new Command.SetRate(this, hertz));
  }

  /** Sets the {@linkplain Command.Play#levels levels} of what is played from now on. */
  public void setLevels(Bytes table) {
    levels = table;
  }

  /** Plays the whole of a sample, by its number in the bank. */
  public void play(int sample, boolean looped, boolean reversed) {
    int length = bank.sample(sample).size();
    events.add(
        new Command.Play(this, sample, bank.offsetOf(sample), length, looped, reversed, levels));
  }

  /**
   * Plays {@code length} bytes from {@code offset}, which counts from the start of the bank: see
   * {@link SampleBank#offsetOf}. Past the end of the bank nothing is sent.
   */
  public void playRange(int offset, int length, boolean looped, boolean reversed) {
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException("stream range " + offset + "+" + length);
    }
    events.add(new Command.Play(this, Command.Play.PART, offset, length, looped, reversed, levels));
  }

  /** Stops the stream. */
  public void stop() {
    events.add(new Command.Stop(this));
  }

  /** Returns the stream's place among those of its log. */
  public int id() {
    return id;
  }

  /** Returns the chip that the stream feeds. */
  public ChipPort port() {
    return port;
  }

  /** Returns the register that the stream feeds. */
  public int register() {
    return register;
  }

  /** Returns whether another stream feeds the same register of the same chip. */
  public boolean sharesTargetWith(DacStream other) {
    return port == other.port && register == other.register;
  }

  /** Returns the bank from which the stream plays. */
  public SampleBank bank() {
    return bank;
  }
}
