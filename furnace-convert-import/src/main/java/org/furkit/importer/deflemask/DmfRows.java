package org.furkit.importer.deflemask;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Note;
import org.furkit.core.model.Row;

/** Reads the rows of one channel, and brings old ranges and octaves to today's. */
final class DmfRows {
  private static final int NOTE_OFF = 100;
  private static final int NOTE_RELEASE = 101;
  private static final int MACRO_RELEASE = 102;
  private static final int FINE_PITCH = 0xE5;
  private static final int IN_TUNE = 0x80;

  private static final int GENESIS_FM_CHANNELS = 6;
  private static final int GAME_BOY_WAVE = 2;
  private static final int GAME_BOY_NOISE = 3;

  /** How the first versions mark an empty cell of one byte, and how version 7 does. */
  private static final int FIRST_EMPTY = 0x80;

  private static final int LATER_EMPTY = 0xFF;

  private final DmfInput dmf;
  private final BlockReader in;
  private final int channel;
  private final int effectColumns;
  private final int octaveShift;

  DmfRows(DmfInput dmf, int channel, int effectColumns) {
    this.dmf = dmf;
    this.in = dmf.in();
    this.channel = channel;
    this.effectColumns = effectColumns;
    this.octaveShift = octaveShift(dmf, channel);
  }

  /** Returns how far a channel's notes above octave 0 move. */
  private static int octaveShift(DmfInput dmf, int channel) {
    ChipType chip = dmf.system().chipOf(channel);
    return switch (dmf.system()) {
      case MASTER_SYSTEM, GENESIS ->
          chip == ChipType.SMS && !dmf.has(DmfChange.WIDE_VALUES) ? -1 : 0;
      case GAME_BOY -> channel == GAME_BOY_NOISE && !dmf.has(DmfChange.GAME_BOY_ENVELOPES) ? -2 : 0;
      case MSX -> chip == ChipType.AY8910 ? 1 : 0;
      default -> 0;
    };
  }

  Row read() {
    return dmf.has(DmfChange.SYSTEMS) ? readWords() : readBytes();
  }

  private Row readWords() {
    Note note = note(in.s16(), in.s16());
    int volume = cell(volume(in.s16()));
    List<Effect> effects = new ArrayList<>(effectColumns);
    for (int i = 0; i < effectColumns; i++) {
      int code = in.s16();
      int value = in.s16();
      if (code == FINE_PITCH && value != Row.NONE && !dmf.has(DmfChange.FINER_PITCH)) {
        value = IN_TUNE + (value - IN_TUNE) / 4;
      }
      effects.add(new Effect(cell(code), cell(value)));
    }
    return new Row(note, cell(in.s16()), volume, effects);
  }

  private Row readBytes() {
    Note note = note(in.s8(), in.s8());
    int volume = byteCell(in.u8());
    int code = in.u8();
    int value = in.u8();
    boolean noValue = value == FIRST_EMPTY || code == LATER_EMPTY;
    Effect effect = new Effect(byteCell(code), noValue ? Row.NONE : value);
    int instrument = dmf.has(DmfChange.INSTRUMENT_LIST) ? byteCell(in.u8()) : Row.NONE;
    return new Row(note, instrument, volume, List.of(effect));
  }

  /** A step goes from 1 for C# to 12 for the next C; step 0 of octave 0 is no note. */
  private Note note(int step, int storedOctave) {
    int octave = storedOctave > 0 ? storedOctave + octaveShift : storedOctave;
    if (dmf.system() == DmfSystem.YMU759 && step != 0) {
      octave += 2;
    }
    return switch (step) {
      case NOTE_OFF -> Note.OFF;
      case NOTE_RELEASE -> Note.RELEASE;
      case MACRO_RELEASE -> Note.MACRO_RELEASE;
      default -> step == 0 && octave == 0 ? Note.NONE : pitch(step + 12 * (byte) octave);
    };
  }

  private Note pitch(int semitones) {
    if (semitones >= Note.LOWEST && semitones <= Note.HIGHEST) {
      return Note.pitch(semitones);
    }
    warn("dropped a note below C in octave -5 or above B-9");
    return Note.NONE;
  }

  private int volume(int stored) {
    int volume = stored;
    if (!dmf.has(DmfChange.EFFECT_COLUMNS)) {
      volume >>= channel < GENESIS_FM_CHANNELS ? 1 : 4;
    }
    boolean fourLevels =
        dmf.system() == DmfSystem.GAME_BOY
            && channel == GAME_BOY_WAVE
            && !dmf.has(DmfChange.GAME_BOY_ENVELOPES);
    return fourLevels && volume > 0 ? (volume & 3) * 5 : volume;
  }

  private int cell(int value) {
    if (value < Row.NONE || value > 0xFF) {
      warn("kept only the low byte of a value in a row");
      return value & 0xFF;
    }
    return value;
  }

  private static int byteCell(int value) {
    return value == FIRST_EMPTY || value == LATER_EMPTY ? Row.NONE : value;
  }

  private void warn(String message) {
    dmf.source().warn("channel " + (channel + 1) + ": " + message);
  }
}
