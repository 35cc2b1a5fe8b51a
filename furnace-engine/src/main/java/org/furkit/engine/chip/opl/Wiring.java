package org.furkit.engine.chip.opl;

import org.furkit.core.model.Ints;

/**
 * The registers behind one of the song's channels.
 *
 * @param channel the offset of the channel's registers
 * @param operators the offsets of its one or two operators
 */
record Wiring(int channel, Ints operators) {
  /**
   * Where Furnace puts what it means for a channel that the chip lacks: both operators fall on the
   * chip's first one, and the connection on an unused register.
   */
  static final Wiring STRAY = new Wiring(-1, Ints.of(0, 0));

  /** The OPL3's channels as songs order them: the six pairs, then the rest, with the drums last. */
  private static final int[] OPL3_ORDER = {
    0, 3, 1, 4, 2, 5, 9, 12, 10, 13, 11, 14, 15, 16, 17, 6, 7, 8
  };

  static Wiring ofMelody(OplModel model, int number) {
    return ofChannel(model.isOpl3() ? OPL3_ORDER[number] : number);
  }

  static Wiring ofDrum(Drum drum) {
    Wiring whole = ofChannel(drum.channel());
    return drum == Drum.KICK
        ? whole
        : new Wiring(whole.channel, Ints.of(whole.operators.get(drum.operator())));
  }

  private static Wiring ofChannel(int channel) {
    return new Wiring(
        OplRegisters.channelOffset(channel),
        Ints.of(OplRegisters.operatorOffset(channel, 0), OplRegisters.operatorOffset(channel, 1)));
  }
}
