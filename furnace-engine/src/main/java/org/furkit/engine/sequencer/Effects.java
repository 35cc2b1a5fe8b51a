package org.furkit.engine.sequencer;

/** The codes of the effects that every chip understands. */
final class Effects {
  static final int ARPEGGIO = 0x00;
  static final int SLIDE_UP = 0x01;
  static final int SLIDE_DOWN = 0x02;
  static final int PORTAMENTO = 0x03;
  static final int VIBRATO = 0x04;
  static final int VOLUME_SLIDE_WITH_VIBRATO = 0x05;
  static final int VOLUME_SLIDE_WITH_PORTAMENTO = 0x06;
  static final int TREMOLO = 0x07;
  static final int PAN_NIBBLES = 0x08;
  static final int GROOVE_OR_SPEED = 0x09;
  static final int VOLUME_SLIDE = 0x0A;
  static final int JUMP_TO_ORDER = 0x0B;
  static final int RETRIGGER = 0x0C;
  static final int JUMP_TO_NEXT_ORDER = 0x0D;
  static final int SPEED = 0x0F;
  static final int PAN_BALANCE = 0x80;
  static final int PAN_LEFT = 0x81;
  static final int PAN_RIGHT = 0x82;
  static final int PAN_SLIDE = 0x83;
  static final int PANBRELLO = 0x84;
  static final int REAR_PAN_NIBBLES = 0x88;
  static final int REAR_PAN_LEFT = 0x89;
  static final int REAR_PAN_RIGHT = 0x8A;
  static final int SAMPLE_OFFSET_FIRST = 0x90;
  static final int SAMPLE_OFFSET_LAST = 0x9F;
  static final int TICK_RATE_FIRST = 0xC0;
  static final int TICK_RATE_LAST = 0xC3;
  static final int VOLUME_PORTAMENTO = 0xD3;
  static final int FAST_VOLUME_PORTAMENTO = 0xD4;
  static final int DELAYED_MUTE = 0xDC;
  static final int ARPEGGIO_SPEED = 0xE0;
  static final int NOTE_SLIDE_UP = 0xE1;
  static final int NOTE_SLIDE_DOWN = 0xE2;
  static final int VIBRATO_SHAPE = 0xE3;
  static final int VIBRATO_RANGE = 0xE4;
  static final int FINE_PITCH = 0xE5;
  static final int QUICK_LEGATO = 0xE6;
  static final int DELAYED_MACRO_RELEASE = 0xE7;
  static final int QUICK_LEGATO_UP = 0xE8;
  static final int QUICK_LEGATO_DOWN = 0xE9;
  static final int LEGATO = 0xEA;
  static final int SAMPLE_BANK = 0xEB;
  static final int NOTE_CUT = 0xEC;
  static final int NOTE_DELAY = 0xED;
  static final int GLOBAL_PITCH = 0xEF;
  static final int TEMPO = 0xF0;
  static final int SINGLE_SLIDE_UP = 0xF1;
  static final int SINGLE_SLIDE_DOWN = 0xF2;
  static final int FINE_VOLUME_UP = 0xF3;
  static final int FINE_VOLUME_DOWN = 0xF4;
  static final int DISABLE_MACRO = 0xF5;
  static final int ENABLE_MACRO = 0xF6;
  static final int RESTART_MACRO = 0xF7;
  static final int SINGLE_VOLUME_UP = 0xF8;
  static final int SINGLE_VOLUME_DOWN = 0xF9;
  static final int FAST_VOLUME_SLIDE = 0xFA;
  static final int DELAYED_NOTE_RELEASE = 0xFC;
  static final int VIRTUAL_TEMPO_NUMERATOR = 0xFD;
  static final int VIRTUAL_TEMPO_DENOMINATOR = 0xFE;
  static final int STOP = 0xFF;

  /** The value with which {@link #FINE_PITCH} and {@link #GLOBAL_PITCH} shift nothing. */
  static final int PITCH_CENTRE = 0x80;

  private Effects() {}

  /** Whether an effect, unless its value is 0, has the row's note reached without a new strike. */
  static boolean tiesNotes(int code) {
    return code == PORTAMENTO || code == VOLUME_SLIDE_WITH_PORTAMENTO || code == LEGATO;
  }

  /**
   * Whether an effect bears on the song's course or timing, or on all channels. Only these reach
   * the sequencer.
   */
  static boolean steers(int code) {
    return switch (code) {
      case GROOVE_OR_SPEED,
          SPEED,
          VIRTUAL_TEMPO_NUMERATOR,
          VIRTUAL_TEMPO_DENOMINATOR,
          JUMP_TO_ORDER,
          JUMP_TO_NEXT_ORDER,
          STOP,
          NOTE_DELAY,
          TEMPO,
          ARPEGGIO_SPEED,
          GLOBAL_PITCH ->
          true;
      default -> code >= TICK_RATE_FIRST && code <= TICK_RATE_LAST;
    };
  }
}
