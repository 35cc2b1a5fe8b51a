package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Effect;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;

/**
 * A pattern from format 157 (PATN).
 *
 * <p>Each row is a byte that tells which columns follow. A byte with its top bit set skips two or
 * more empty rows instead, and 0xFF ends the pattern.
 */
public final class PatternBlock {
  private static final String TAG = "PATN";

  private static final int HAS_NOTE = 0x01;
  private static final int HAS_INSTRUMENT = 0x02;
  private static final int HAS_VOLUME = 0x04;
  private static final int FIRST_EFFECT_SHIFT = 3;
  private static final int HAS_LOW_EFFECTS = 0x20;
  private static final int HAS_HIGH_EFFECTS = 0x40;
  private static final int SKIP = 0x80;
  private static final int END = 0xFF;
  private static final int SHORTEST_SKIP = 2;
  private static final int LONGEST_SKIP = 128;

  private static final int NOTE_OFF = 180;
  private static final int NOTE_RELEASE = 181;
  private static final int MACRO_RELEASE = 182;
  private static final int RAW_FREQUENCY = 183;

  private PatternBlock() {}

  /** Reads the block and puts its pattern into the module. */
  public static void read(BlockReader at, ModuleDraft module) {
    BlockReader in = at.unsizedBlock(TAG);
    PatternSlot slot = new PatternSlot(in, module, in.u8(), in.u8(), in.u16());
    Pattern earlier = slot.earlier();
    Pattern.Builder pattern = earlier.toBuilder().name(in.text());
    int number = 0;
    while (number < slot.length()) {
      int columns = in.u8();
      if (columns == END) {
        break;
      }
      if (columns >= SKIP) {
        number += columns - SKIP + SHORTEST_SKIP;
        continue;
      }
      if (columns != 0) {
        int halves = readEffectHalves(in, columns);
        Note note = (columns & HAS_NOTE) != 0 ? readNote(in, module, slot, number) : Note.NONE;
        int instrument = readIf(in, columns & HAS_INSTRUMENT);
        int volume = readIf(in, columns & HAS_VOLUME);
        Row row = new Row(note, instrument, volume, readEffects(in, halves));
        boolean over = number < earlier.length();
        slot.addRow(pattern, number, over ? overlay(earlier.row(number), row) : row);
      }
      number++;
    }
    slot.put(pattern.build());
  }

  /** Where two blocks name one pattern, Furnace writes the filled cells of the second over it. */
  private static Row overlay(Row below, Row above) {
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < Row.MAX_EFFECTS; i++) {
      effects.add(
          new Effect(
              overlay(below.effect(i).code(), above.effect(i).code()),
              overlay(below.effect(i).value(), above.effect(i).value())));
    }
    return new Row(
        above.note().isNone() ? below.note() : above.note(),
        overlay(below.instrument(), above.instrument()),
        overlay(below.volume(), above.volume()),
        effects);
  }

  private static int overlay(int below, int above) {
    return above == Row.NONE ? below : above;
  }

  /** Returns two bits for each effect column, which tell whether its code and its value follow. */
  private static int readEffectHalves(BlockReader in, int columns) {
    int halves = columns >> FIRST_EFFECT_SHIFT & 3;
    if ((columns & HAS_LOW_EFFECTS) != 0) {
      halves |= in.u8();
    }
    if ((columns & HAS_HIGH_EFFECTS) != 0) {
      halves |= in.u8() << 8;
    }
    return halves;
  }

  private static List<Effect> readEffects(BlockReader in, int halves) {
    if (halves == 0) {
      return List.of();
    }
    Effect[] effects = new Effect[(Integer.SIZE - Integer.numberOfLeadingZeros(halves) + 1) / 2];
    for (int i = 0; i < effects.length; i++) {
      int present = (halves >> (2 * i)) & 3;
      effects[i] =
          present == 0 ? Effect.NONE : new Effect(readIf(in, present & 1), readIf(in, present & 2));
    }
    return List.of(effects);
  }

  private static int readIf(BlockReader in, int bit) {
    return bit == 0 ? Row.NONE : in.u8();
  }

  private static Note readNote(BlockReader in, ModuleDraft module, PatternSlot slot, int row) {
    int code = in.u8();
    if (code < NOTE_OFF) {
      return Note.pitch(Note.LOWEST + code);
    }
    if (code == RAW_FREQUENCY && module.version >= FormatVersion.RAW_FREQUENCY) {
      return Note.rawFrequency(in.s32());
    }
    return switch (code) {
      case NOTE_OFF -> Note.OFF;
      case NOTE_RELEASE -> Note.RELEASE;
      case MACRO_RELEASE -> Note.MACRO_RELEASE;
      default -> {
        slot.warn(row, "dropped the unknown note " + code);
        yield Note.NONE;
      }
    };
  }

  static void write(BlockWriter out, int subsong, int channel, int number, Pattern pattern) {
    int mark = out.beginBlock(TAG);
    out.u8(subsong);
    out.u8(channel);
    out.u16(number);
    out.text(pattern.name());
    int next = 0;
    for (int i = 0; i < pattern.filledCount(); i++) {
      writeEmptyRows(out, pattern.filledNumber(i) - next);
      writeRow(out, pattern.filledRow(i));
      next = pattern.filledNumber(i) + 1;
    }
    out.u8(END);
    out.endBlock(mark);
  }

  private static void writeEmptyRows(BlockWriter out, int count) {
    for (int left = count; left > 0; left -= LONGEST_SKIP) {
      out.u8(left == 1 ? 0 : SKIP + Math.min(left, LONGEST_SKIP) - SHORTEST_SKIP);
    }
  }

  private static void writeRow(BlockWriter out, Row row) {
    List<Effect> effects = row.effects();
    int halves = 0;
    for (int i = 0; i < effects.size(); i++) {
      halves |= (bitIf(effects.get(i).code(), 1) | bitIf(effects.get(i).value(), 2)) << (2 * i);
    }
    boolean low = (halves & 0xFC) != 0;
    boolean high = halves > 0xFF;
    out.u8(
        (row.note().isNone() ? 0 : HAS_NOTE)
            | bitIf(row.instrument(), HAS_INSTRUMENT)
            | bitIf(row.volume(), HAS_VOLUME)
            | (halves & 3) << FIRST_EFFECT_SHIFT
            | (low ? HAS_LOW_EFFECTS : 0)
            | (high ? HAS_HIGH_EFFECTS : 0));
    writeIf(out, low ? halves & 0xFF : Row.NONE);
    writeIf(out, high ? halves >> 8 : Row.NONE);
    writeNote(out, row.note());
    writeIf(out, row.instrument());
    writeIf(out, row.volume());
    for (int i = 0; i < effects.size(); i++) {
      writeIf(out, effects.get(i).code());
      writeIf(out, effects.get(i).value());
    }
  }

  private static void writeNote(BlockWriter out, Note note) {
    writeIf(
        out,
        switch (note.kind()) {
          case NONE -> Row.NONE;
          case PITCH -> note.value() - Note.LOWEST;
          case OFF -> NOTE_OFF;
          case RELEASE -> NOTE_RELEASE;
          case MACRO_RELEASE -> MACRO_RELEASE;
          case RAW_FREQUENCY -> RAW_FREQUENCY;
        });
    if (note.kind() == Note.Kind.RAW_FREQUENCY) {
      out.s32(note.value());
    }
  }

  private static int bitIf(int value, int bit) {
    return value == Row.NONE ? 0 : bit;
  }

  private static void writeIf(BlockWriter out, int value) {
    if (value != Row.NONE) {
      out.u8(value);
    }
  }
}
