package org.furkit.core.legacy;

import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.ModuleDraft;
import org.furkit.core.format.PatternSlot;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;

/** A pattern before format 157 (PATR): every column of every row, as 16-bit numbers. */
public final class OldPatternBlock {
  /** The block's tag. */
  public static final String TAG = "PATR";

  private static final int NAMES_SINCE = 51;
  private static final int SUBSONGS_SINCE = 95;
  private static final int FIXED_WORDS = 4;
  private static final int NOTE_OFF = 100;
  private static final int NOTE_RELEASE = 101;
  private static final int MACRO_RELEASE = 102;

  private final PatternSlot slot;
  private final int columns;
  private final short[] words;
  private int next;
  private int number;

  private OldPatternBlock(BlockReader in, PatternSlot slot) {
    this.slot = slot;
    columns = slot.storedEffectColumns();
    words = in.shorts(slot.length() * (FIXED_WORDS + 2 * columns));
  }

  /** Reads the block and puts its pattern into the module. */
  public static void read(BlockReader at, ModuleDraft module) {
    BlockReader in = at.unsizedBlock(TAG);
    int channel = in.u16();
    int number = in.u16();
    int subsong = in.u16();
    in.skip(2);
    PatternSlot slot =
        new PatternSlot(
            in, module, module.version >= SUBSONGS_SINCE ? subsong : 0, channel, number);
    Pattern.Builder pattern = new OldPatternBlock(in, slot).readRows();
    slot.put(pattern.name(module.version >= NAMES_SINCE ? in.text() : "").build());
    module.log.step("old-patterns", "converted patterns to the packed layout");
  }

  private Pattern.Builder readRows() {
    Pattern.Builder pattern = Pattern.builder();
    int width = FIXED_WORDS + 2 * columns;
    for (int start = 0; start < words.length; start += width) {
      int last = start + width - 1;
      while (last > start + 1 && words[last] == Row.NONE) {
        last--;
      }
      if (last > start + 1 || (words[start] | words[start + 1]) != 0) {
        number = start / width;
        next = start;
        slot.addRow(pattern, number, readRow(Math.max(0, (last - start) / 2 - 1)));
      }
    }
    return pattern;
  }

  private Row readRow(int usedColumns) {
    Note note = readNote();
    int instrument = readColumn();
    int volume = readColumn();
    if (usedColumns > Row.MAX_EFFECTS) {
      slot.warn(number, "dropped the effects after the eighth");
    }
    Effect[] effects = new Effect[Math.min(usedColumns, Row.MAX_EFFECTS)];
    for (int i = 0; i < effects.length; i++) {
      int code = readColumn();
      int value = readColumn();
      effects[i] = code == Row.NONE && value == Row.NONE ? Effect.NONE : new Effect(code, value);
    }
    return new Row(note, instrument, volume, List.of(effects));
  }

  /** Reads a step from 1 (C#) to 12 (the next C), and an octave that is a signed byte. */
  private Note readNote() {
    int step = words[next++];
    int octave = words[next++];
    return switch (step) {
      case NOTE_OFF -> Note.OFF;
      case NOTE_RELEASE -> Note.RELEASE;
      case MACRO_RELEASE -> Note.MACRO_RELEASE;
      default -> step == 0 && octave == 0 ? Note.NONE : pitch(12 * (byte) octave + step);
    };
  }

  private Note pitch(int semitones) {
    if (semitones < Note.LOWEST || semitones > Note.HIGHEST) {
      slot.warn(number, "dropped a note outside the range of octaves -5 to 9");
      return Note.NONE;
    }
    return Note.pitch(semitones);
  }

  private int readColumn() {
    int value = words[next++];
    if (value < Row.NONE || value > 0xFF) {
      slot.warn(number, "cut the value " + value + " to one byte");
      return value & 0xFF;
    }
    return value;
  }
}
