package org.furkit.vgm.file.optimize;

/** The OPL family, with the Y8950's ADPCM and, as a third port, the OPL4's PCM voices. */
final class OplFilter extends WriteFilter {
  private static final int WAVE_SWITCH = 0x01;
  private static final int TIMERS = 0x04;
  private static final int ADPCM_CONTROL = 0x07;
  private static final int ADPCM_MEMORY = 0x08;
  private static final int ADPCM_FIRST_ADDRESS = 0x09;
  private static final int ADPCM_LAST_ADDRESS = 0x0C;
  private static final int ADPCM_DATA = 0x0F;
  private static final int FIRST_FREQUENCY = 0xA0;
  private static final int FIRST_KEY = 0xB0;
  private static final int DRUMS = 0xBD;
  private static final int LAST_CONNECTION = 0xC8;
  private static final int FIRST_WAVE = 0xE0;
  private static final int LAST_WAVE = 0xF5;
  private static final int SECOND_PORT = 0x100;
  private static final int FOUR_OPERATORS = 0x104;
  private static final int NEW_MODE = 0x105;

  private static final int PCM_PORT = 0x200;
  private static final int PCM_VOICES = 24;
  private static final int PCM_TONE = 0x208;
  private static final int PCM_LEVEL = 0x250;
  private static final int PCM_KEY = 0x268;
  private static final int PCM_FIRST_LOADED = 0x280;
  private static final int PCM_MIX = 0x2F8;
  private static final int REGISTERS = 0x300;

  private static final int KEY_BIT = 0x20;
  private static final int DRUM_BITS = 0x3F;
  private static final int PCM_LEVEL_AT_ONCE = 0x01;
  private static final int PCM_KEY_AND_DAMP = 0xC0;

  OplFilter(Cursor cursor) {
    super(cursor, REGISTERS, 0);
  }

  @Override
  void write(int register, int value) {
    if (register >= PCM_PORT) {
      writePcm(register, value);
      return;
    }
    switch (register) {
      case TIMERS, ADPCM_CONTROL, ADPCM_DATA -> cells.act();
      case DRUMS -> cells.toggleBits(register, value, DRUM_BITS);
      case WAVE_SWITCH -> cells.switchMode(register, value, FIRST_WAVE, LAST_WAVE);
      case ADPCM_MEMORY ->
          cells.switchMode(register, value, ADPCM_FIRST_ADDRESS, ADPCM_LAST_ADDRESS);
      case FOUR_OPERATORS -> pairChannels(value);
      case NEW_MODE -> cells.switchMode(register, value, 0, REGISTERS - 1);
      default -> {
        if ((register & 0xF0) == FIRST_KEY) {
          cells.toggleBits(register, value, KEY_BIT);
        } else {
          storeAlways(register, value);
        }
      }
    }
  }

  /** The second channel of a pair takes its frequency from the first, and ignores its own. */
  private void pairChannels(int pairs) {
    if (cells.toggle(FOUR_OPERATORS, pairs)) {
      cells.forget(FIRST_FREQUENCY, LAST_CONNECTION);
      cells.forget(SECOND_PORT + FIRST_FREQUENCY, SECOND_PORT + LAST_CONNECTION);
    }
  }

  private void writePcm(int register, int value) {
    if (register < PCM_TONE) {
      // Access to memory.
      cells.act();
    } else if (register < PCM_TONE + PCM_VOICES) {
      // Picking a tone loads the voice's envelope and LFO from the tone's header.
      cells.act();
      for (int cell = PCM_FIRST_LOADED + register - PCM_TONE; cell < PCM_MIX; cell += PCM_VOICES) {
        cells.forget(cell);
      }
    } else if (register >= PCM_LEVEL && register < PCM_KEY) {
      // A level that is set at once is where the fade to the next one starts.
      cells.toggleBits(register, value, PCM_LEVEL_AT_ONCE);
    } else if (register >= PCM_KEY && register < PCM_KEY + PCM_VOICES) {
      cells.toggleBits(register, value, PCM_KEY_AND_DAMP);
    } else {
      storeAlways(register, value);
    }
  }
}
