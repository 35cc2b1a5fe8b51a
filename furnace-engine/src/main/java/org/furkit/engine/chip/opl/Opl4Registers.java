package org.furkit.engine.chip.opl;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.RegisterWriter;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.RegisterCache;

/**
 * The registers of the OPL4's sample channels, which are its third bank.
 *
 * <pre>
 * 02      000ttt00   the 512 KiB in which the table of the tones from 384 on starts
 * 08-1F   tttttttt   channel: tone; a write also loads the five registers from 80 on
 * 20-37   ffffffft   F-number, top of the tone
 * 38-4F   oooorfff   signed octave, pseudo reverb, top of the F-number
 * 50-67   aaaaaaad   attenuation, and whether it changes at once
 * 68-7F   kdlopppp   key, damp, LFO reset, second output, panning
 * 80-97   00lllvvv   LFO rate, vibrato depth
 * 98-AF   aaaadddd   attack rate, first decay rate
 * B0-C7   lllldddd   decay level, second decay rate
 * C8-DF   ccccrrrr   rate correction, release rate
 * E0-F7   00000ttt   tremolo depth
 * F8 F9   00rrrlll   the attenuation of all FM, and of all samples
 * </pre>
 */
final class Opl4Registers {
  static final int CHANNELS = 24;

  /** The rows of registers that hold a channel's LFO and envelope. */
  static final int SHAPE_ROWS = 5;

  static final int KEY = 0x80;
  static final int DAMP = 0x40;
  static final int LFO_RESET = 0x20;
  static final int SECOND_OUTPUT = 0x10;
  static final int MUTED = 0x08;

  private static final int BANK = 0x200;
  private static final int MEMORY_MODE = 0x02;
  private static final int TONE = 0x08;
  private static final int PITCH_LOW = 0x20;
  private static final int PITCH_HIGH = 0x38;
  private static final int LEVEL = 0x50;
  private static final int CONTROL = 0x68;
  private static final int SHAPE = 0x80;
  private static final int FM_MIX = 0xF8;
  private static final int SAMPLE_MIX = 0xF9;

  private static final int TABLE_IN_RAM = 0x10;
  private static final int PSEUDO_REVERB = 0x08;
  private static final int MAX_MIX = 7;

  private final RegisterCache cache;

  Opl4Registers(ChipContext context, Bus bus) {
    RegisterWriter chip = (register, value) -> bus.write(BANK + register, value);
    cache = new RegisterCache(context, chip, OplRegisters.BANK);
  }

  void reset(boolean tableInRam) {
    cache.clear();
    cache.write(MEMORY_MODE, tableInRam ? TABLE_IN_RAM : 0);
    cache.write(FM_MIX, 0);
    cache.write(SAMPLE_MIX, 0);
    for (int channel = 0; channel < CHANNELS; channel++) {
      control(channel, MUTED);
      pitch(channel, 0, 0, 0, false);
      for (int row = 0; row < SHAPE_ROWS; row++) {
        shapeNow(channel, row, 0);
      }
    }
  }

  /** Sets the volumes of all FM or of all samples, from 0 to 7. */
  void mix(boolean fm, int left, int right) {
    cache.write(fm ? FM_MIX : SAMPLE_MIX, (~right & MAX_MIX) << 3 | (~left & MAX_MIX));
  }

  void tone(int channel, int tone, int number) {
    pitchLow(channel, tone, number);
    cache.write(TONE + channel, tone);
  }

  void pitch(int channel, int tone, int number, int octave, boolean reverb) {
    pitchLow(channel, tone, number);
    cache.write(PITCH_HIGH + channel, octave << 4 | (reverb ? PSEUDO_REVERB : 0) | number >> 7);
  }

  void level(int channel, int attenuation, boolean atOnce) {
    cache.write(LEVEL + channel, attenuation << 1 | (atOnce ? 1 : 0));
  }

  void control(int channel, int bits) {
    cache.write(CONTROL + channel, bits);
  }

  /** Sets a register of the LFO or envelope at the next {@link #flush}. */
  void shape(int channel, int row, int bits) {
    cache.set(SHAPE + row * CHANNELS + channel, bits);
  }

  void shapeNow(int channel, int row, int bits) {
    cache.write(SHAPE + row * CHANNELS + channel, bits);
  }

  void flush() {
    cache.flush();
  }

  private void pitchLow(int channel, int tone, int number) {
    cache.write(PITCH_LOW + channel, number << 1 | tone >> 8);
  }
}
