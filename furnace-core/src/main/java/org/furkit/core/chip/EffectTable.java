package org.furkit.core.chip;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.EffectDescription.Operand;
import org.furkit.core.common.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables in which the families list their effects.
 *
 * <p>A line is a code or a range of codes, and a name. With a {@code #} in the name, each code of
 * the range is an effect of its own, counted from 1; otherwise the range is one effect with a long
 * value. A last word such as {@code <wavetable>} gives the {@link Operand}.
 */
final class EffectTable {
  private static final int CODES = 256;

  private final @Nullable EffectDescription[] byCode = new EffectDescription[CODES];

  /** Where two tables have the same code, the later one counts. */
  EffectTable(List<String> tables) {
    for (String table : tables) {
      for (String line : table.split("\n", -1)) {
        if (!line.isEmpty()) {
          add(line);
        }
      }
    }
  }

  private void add(String line) {
    int space = line.indexOf(' ');
    int first = Integer.parseInt(line.substring(0, 2), 16);
    int last = Integer.parseInt(line.substring(space - 2, space), 16);
    String name = line.substring(space + 1);
    Operand operand = Operand.NUMBER;
    for (Operand marked : Operand.values()) {
      if (name.endsWith(" <" + Words.of(marked) + ">")) {
        operand = marked;
        name = name.substring(0, name.lastIndexOf(' '));
      }
    }
    EffectDescription whole = new EffectDescription(first, last, name, operand);
    for (int code = first; code <= last; code++) {
      String counted = name.replace("#", Integer.toString(code - first + 1));
      byCode[code] =
          counted.equals(name) ? whole : new EffectDescription(code, code, counted, operand);
    }
  }

  @Nullable EffectDescription find(int code) {
    return code >= 0 && code < CODES ? byCode[code] : null;
  }

  List<EffectDescription> list() {
    List<EffectDescription> effects = new ArrayList<>();
    for (int code = 0; code < CODES; code++) {
      EffectDescription effect = byCode[code];
      if (effect != null && effect.code() == code) {
        effects.add(effect);
      }
    }
    return effects;
  }
}
