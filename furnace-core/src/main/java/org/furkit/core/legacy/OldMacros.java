package org.furkit.core.legacy;

import java.util.Arrays;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.MacroFeature;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;

/**
 * The macros of an old instrument. Each format added a property or a group of macros at the end of
 * the block, so one macro is spread over many places, each listing a property for a whole group.
 */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
final class OldMacros {
  /** A property that is stored as one number for each macro of a group. */
  enum Field {
    LENGTH(4, 0),
    LOOP(4, Macro.NO_POINT),
    RELEASE(4, Macro.NO_POINT),
    FLAGS(1, 0),
    MODE(1, 0),
    SPEED(1, 1),
    DELAY(1, 0);

    private final int size;
    private final int initial;

    Field(int size, int initial) {
      this.size = size;
      this.initial = initial;
    }
  }

  private static final int OPEN = 1;

  private final BlockReader in;
  private final int valueSize;
  private final int[][] fields;
  private final Ints[] values;

  /**
   * Starts the macros of an instrument or an operator.
   *
   * @param count how many there are
   * @param unfolded the one that a new instrument shows unfolded
   * @param valueSize the bytes in a stored value: 4, or 1 for an operator
   */
  OldMacros(BlockReader in, int count, Enum<?> unfolded, int valueSize) {
    this.in = in;
    this.valueSize = valueSize;
    fields = new int[Field.values().length][count];
    for (Field field : Field.values()) {
      Arrays.fill(fields[field.ordinal()], field.initial);
    }
    fields[Field.FLAGS.ordinal()][unfolded.ordinal()] = OPEN;
    values = new Ints[count];
    Arrays.fill(values, Ints.EMPTY);
  }

  /** Reads each field in turn, for the macros from {@code first} to {@code last}. */
  void read(Enum<?> first, Enum<?> last, Field... inOrder) {
    for (Field field : inOrder) {
      for (int i = first.ordinal(); i <= last.ordinal(); i++) {
        // Only the low byte counts, which also turns a loop point of -1 into "none".
        fields[field.ordinal()][i] = number(field.size) & 0xFF;
      }
    }
  }

  /** Reads the values of the macros from {@code first} to {@code last}, whose lengths are known. */
  void readValues(Enum<?> first, Enum<?> last) {
    for (int i = first.ordinal(); i <= last.ordinal(); i++) {
      int[] steps = new int[get(Field.LENGTH, i)];
      for (int step = 0; step < steps.length; step++) {
        steps[step] = number(valueSize);
      }
      values[i] = steps.length == 0 ? Ints.EMPTY : Ints.of(steps);
    }
  }

  boolean isEmpty(Enum<?> target) {
    return values[target.ordinal()].isEmpty();
  }

  Macro macro(Enum<?> target) {
    int i = target.ordinal();
    Macro.Kind kind = MacroFeature.kind(get(Field.FLAGS, i));
    if (kind == null) {
      return MacroFeature.ofUnknownKind(in, values[i]);
    }
    return new Macro(
        kind,
        values[i],
        get(Field.LOOP, i),
        get(Field.RELEASE, i),
        get(Field.DELAY, i),
        get(Field.SPEED, i),
        get(Field.MODE, i),
        false,
        MacroFeature.isOpen(get(Field.FLAGS, i)));
  }

  private int get(Field field, int index) {
    return fields[field.ordinal()][index];
  }

  private int number(int size) {
    return size == 1 ? in.u8() : in.s32();
  }
}
