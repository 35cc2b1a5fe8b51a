package org.furkit.engine.chip.opl;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.RegisterCache;

/**
 * The OPLL's registers. The first eight are the one custom instrument that all channels share.
 *
 * <pre>
 * 00 01   tvskmmmm   modulator, carrier: tremolo, vibrato, sustain, key scale rate, multiplier
 * 02      kkllllll   modulator: level scaling, attenuation
 * 03      kk0cmfff   carrier's level scaling; half waves for carrier and modulator; feedback
 * 04 05   aaaadddd   attack and decay rate
 * 06 07   ssssrrrr   sustain level, release rate
 * 0E      00rkstch   rhythm mode, and the keys of its drums
 * 0F      test
 * 10-18   ffffffff   F-number
 * 20-28   00skbbbf   slow release, key, block, top of the F-number
 * 30-38   ppppaaaa   preset, attenuation; in the rhythm mode 36-38 hold the drums' attenuations
 * </pre>
 */
final class OpllRegisters {
  static final int CHANNELS = 9;

  private static final int CHARACTER = 0x00;
  private static final int MODULATOR_LEVEL = 0x02;
  private static final int FEEDBACK = 0x03;
  private static final int ATTACK_DECAY = 0x04;
  private static final int SUSTAIN_RELEASE = 0x06;
  private static final int RHYTHM = 0x0E;
  private static final int TEST = 0x0F;
  private static final int PITCH_LOW = 0x10;
  private static final int PITCH_HIGH = 0x20;
  private static final int LEVEL = 0x30;
  private static final int SIZE = 0x40;

  private static final int KEY = 0x10;
  private static final int SLOW_RELEASE = 0x20;

  private final RegisterCache cache;

  /** Also clears the registers that no note sets. */
  OpllRegisters(ChipContext context, Bus bus) {
    cache = new RegisterCache(context, bus, SIZE);
    cache.write(TEST, 0);
    rhythm(0);
  }

  void reset() {
    cache.clear();
    for (int channel = 0; channel < CHANNELS; channel++) {
      pitch(channel, 0);
      cache.write(LEVEL + channel, 0);
    }
  }

  void character(int operator, int bits) {
    cache.set(CHARACTER + operator, bits);
  }

  void modulatorLevel(int bits) {
    cache.set(MODULATOR_LEVEL, bits);
  }

  void feedback(int bits) {
    cache.set(FEEDBACK, bits);
  }

  void attackAndDecay(int operator, int bits) {
    cache.set(ATTACK_DECAY + operator, bits);
  }

  void sustainAndRelease(int operator, int bits) {
    cache.set(SUSTAIN_RELEASE + operator, bits);
  }

  void level(int channel, int high, int low) {
    cache.set(LEVEL + channel, high << 4 | low);
  }

  /** Has a level written even if it is as before, which it need not be after a loop. */
  void repeatLevel(int channel) {
    cache.repeat(LEVEL + channel);
  }

  /** Writes the parameters and levels, which have waited for the end of the tick. */
  void flush() {
    cache.flush();
  }

  void rhythm(int bits) {
    cache.write(RHYTHM, bits);
  }

  /** Sets the block and F-number, with the key up. */
  void pitch(int channel, int packed) {
    pitchLow(channel, packed);
    key(channel, packed >> 8, false, false);
  }

  void pitchLow(int channel, int packed) {
    cache.write(PITCH_LOW + channel, packed);
  }

  void key(int channel, int pitchHigh, boolean down, boolean slowRelease) {
    cache.write(
        PITCH_HIGH + channel, (slowRelease ? SLOW_RELEASE : 0) | (down ? KEY : 0) | pitchHigh);
  }
}
