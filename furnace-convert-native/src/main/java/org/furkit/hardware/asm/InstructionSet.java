package org.furkit.hardware.asm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The instructions of one processor, read from a table. Immutable. */
public final class InstructionSet {
  private final Map<String, List<Form>> forms = new HashMap<>();

  /** Reads a table in the form that the package's documentation describes. */
  public InstructionSet(Source table) {
    for (Source.Line line : table.lines()) {
      String[] sides = line.text().split("=", 2);
      Statement pattern = Statement.of(sides[0].trim());
      forms
          .computeIfAbsent(pattern.word(), unused -> new ArrayList<>())
          .add(Form.parse(pattern.operands(), sides[1].trim()));
    }
    for (List<Form> list : forms.values()) {
      list.sort(Comparator.comparingInt(form -> -form.fixedLength()));
    }
  }

  /** Returns an instruction's forms, in the order in which to try them. */
  List<Form> forms(String mnemonic) {
    return forms.getOrDefault(mnemonic, List.of());
  }
}
