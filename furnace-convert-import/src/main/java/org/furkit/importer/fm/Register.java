package org.furkit.importer.fm;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.OperatorParameter;

/**
 * A byte in which a chip, or a file, packs some of an operator's parameters.
 *
 * @param fields the parameters and their places
 */
public record Register(List<Field> fields) {
  /**
   * The place of one parameter.
   *
   * @param parameter which one
   * @param shift its lowest bit
   * @param width its number of bits
   */
  public record Field(OperatorParameter parameter, int shift, int width) {
    int mask() {
      return (1 << width) - 1;
    }
  }

  public static Register of(OperatorParameter parameter, int shift, int width) {
    return new Register(List.of()).and(parameter, shift, width);
  }

  public Register and(OperatorParameter parameter, int shift, int width) {
    List<Field> more = new ArrayList<>(fields);
    more.add(new Field(parameter, shift, width));
    return new Register(List.copyOf(more));
  }

  /** Sets an operator's parameters from the register's value. */
  public void unpack(int value, PatchDraft draft, int operator) {
    for (Field field : fields) {
      draft.set(operator, field.parameter, value >> field.shift & field.mask());
    }
  }

  /** Returns the register's value. A parameter that is too large for it loses its high bits. */
  public int pack(FmOperator operator) {
    int value = 0;
    for (Field field : fields) {
      value |= (operator.get(field.parameter) & field.mask()) << field.shift;
    }
    return value;
  }

  /** Reads all of one operator's registers. */
  public static void readAll(
      BlockReader in, List<Register> registers, PatchDraft draft, int operator) {
    for (Register register : registers) {
      register.unpack(in.u8(), draft, operator);
    }
  }

  /** Reads each register for all these operators before the next, as the chips order them. */
  public static void readInterleaved(
      BlockReader in, List<Register> registers, PatchDraft draft, int... operators) {
    for (Register register : registers) {
      for (int operator : operators) {
        register.unpack(in.u8(), draft, operator);
      }
    }
  }
}
