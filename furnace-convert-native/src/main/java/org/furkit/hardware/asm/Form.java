package org.furkit.hardware.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One line of an instruction table.
 *
 * @param fixed the text before, between and after the operands
 * @param encoding the table's words for the bytes: two hexadecimal digits, or an operand's number
 *     in braces
 */
record Form(List<String> fixed, List<Operand> operands, List<String> encoding) {
  /** Characters that belong to a form, never to an expression. */
  private static final String PUNCTUATION = "()[],#!";

  /** Reads a pattern such as {@code ({byte}),y}, and its bytes. */
  static Form parse(String pattern, String bytes) {
    List<String> fixed = new ArrayList<>();
    List<Operand> operands = new ArrayList<>();
    String[] pieces = pattern.split("[{}]", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i % 2 == 0) {
        fixed.add(pieces[i]);
      } else {
        operands.add(Operand.valueOf(pieces[i].toUpperCase(Locale.ROOT)));
      }
    }
    List<String> encoding = new ArrayList<>(List.of(bytes.split(" ", -1)));
    if (!bytes.contains("{")) {
      for (int number = 1; number <= operands.size(); number++) {
        encoding.add("{" + number + "}");
      }
    }
    return new Form(fixed, operands, encoding);
  }

  int fixedLength() {
    return String.join("", fixed).length();
  }

  /** Returns the expression for each operand, if the text has this form. */
  Optional<List<String>> match(String text) {
    if (!text.startsWith(fixed.get(0))) {
      return Optional.empty();
    }
    List<String> expressions = new ArrayList<>();
    int at = fixed.get(0).length();
    for (int i = 1; i < fixed.size(); i++) {
      String after = fixed.get(i);
      int end = i == operands.size() ? text.length() - after.length() : text.indexOf(after, at);
      if (end <= at || !text.startsWith(after, end) || hasPunctuation(text.substring(at, end))) {
        return Optional.empty();
      }
      expressions.add(text.substring(at, end));
      at = end + after.length();
    }
    return at == text.length() ? Optional.of(expressions) : Optional.empty();
  }

  private static boolean hasPunctuation(String expression) {
    return expression.chars().anyMatch(c -> PUNCTUATION.indexOf(c) >= 0);
  }

  int size() {
    int size = encoding.size() - operands.size();
    for (Operand operand : operands) {
      size += operand.size();
    }
    return size;
  }

  /** Returns the bytes of the instruction at an address, given the values of its operands. */
  byte[] encode(int address, List<Integer> values) {
    byte[] bytes = new byte[size()];
    int at = 0;
    for (String word : encoding) {
      if (!word.startsWith("{")) {
        bytes[at++] = (byte) Integer.parseInt(word, 16);
        continue;
      }
      int index = word.charAt(1) - '1';
      Operand operand = operands.get(index);
      int value = values.get(index) - (operand == Operand.RELATIVE ? address + bytes.length : 0);
      if (!operand.holds(value)) {
        throw new IllegalArgumentException(value + " is out of range for a " + operand);
      }
      for (int i = 0; i < operand.size(); i++) {
        bytes[at++] = (byte) (value >> (8 * i));
      }
    }
    return bytes;
  }
}
