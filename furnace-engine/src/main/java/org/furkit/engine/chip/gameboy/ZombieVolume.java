package org.furkit.engine.chip.gameboy;

/**
 * Moves a sounding channel's volume without a trigger, by the writes known as zombie mode.
 *
 * <p>The volume is a four-bit counter. Writing a rising envelope with no period adds one to it, and
 * a further three writes take one off. So it goes up by more than one by counting down through 0.
 */
final class ZombieVolume {
  private static final int TURN = Registers.MAX_VOLUME + 1;

  /**
   * A macro far out of range asks for millions of steps. Past this many, whole turns are left out.
   */
  private static final int MOST_STEPS = 512;

  private final Registers registers;
  private final int channel;
  private int counter;

  ZombieVolume(Registers registers, int channel) {
    this.registers = registers;
    this.channel = channel;
  }

  /** Notes the volume that a trigger has loaded. */
  void triggeredAt(int volume) {
    counter = volume;
  }

  /** Brings the counter to a volume. The next trigger will load {@code startVolume}. */
  void moveTo(int volume, int startVolume) {
    int drop = volume > counter + 1 ? counter + TURN - volume : counter - volume;
    counter = volume;
    if (drop != 0) {
      registers.envelope(channel, startVolume, true, 0);
      countDown(drop + 1);
    }
  }

  private void countDown(int steps) {
    for (int left = steps > MOST_STEPS ? steps % TURN : steps; left > 0; left--) {
      registers.lowerVolume(channel);
    }
  }
}
