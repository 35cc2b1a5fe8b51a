package org.furkit.engine.chip.opl;

import java.util.List;
import org.furkit.core.model.FixedDrums;

/** The five drums of the rhythm mode, in the order of the song's channels. */
enum Drum {
  KICK(0x10, 6, 0),
  SNARE(0x08, 7, 1),
  TOM(0x04, 8, 0),
  CYMBAL(0x02, 8, 1),
  HI_HAT(0x01, 7, 0);

  /** The bit of the rhythm register that switches the mode on. */
  static final int RHYTHM_MODE = 0x20;

  /** The effect that switches the rhythm mode, on the chips that a song has "with drums". */
  static final int MODE_EFFECT = 0x18;

  /** The number of the OPLL's presets that marks an instrument as drums, on the OPL too. */
  static final int PRESET = 16;

  static final List<Drum> ALL = List.of(values());

  private final int key;
  private final int channel;
  private final int operator;

  Drum(int key, int channel, int operator) {
    this.key = key;
    this.channel = channel;
    this.operator = operator;
  }

  /** The drum's bit in the rhythm register. */
  int key() {
    return key;
  }

  /** The chip's channel, whose pitch the drum has. */
  int channel() {
    return channel;
  }

  /** The operator of that channel that plays the drum. The kick alone has both. */
  int operator() {
    return operator;
  }

  /** The drum's fixed pitch, as an F-number of {@code bits} bits shifted by its block. */
  int frequency(FixedDrums pitches, int bits) {
    int packed =
        switch (this) {
          case KICK -> pitches.kick();
          case SNARE, HI_HAT -> pitches.snareHat();
          case TOM, CYMBAL -> pitches.tomTop();
        };
    return (packed & ((1 << bits) - 1)) << (packed >> bits);
  }
}
