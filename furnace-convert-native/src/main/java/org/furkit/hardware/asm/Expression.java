package org.furkit.hardware.asm;

import java.util.List;
import java.util.function.ToIntFunction;

/** Evaluates an expression that has no spaces. */
final class Expression {
  /** From the weakest to the strongest. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("|"), List.of("&"), List.of("<<", ">>"), List.of("+", "-"), List.of("*", "/"));

  private final String text;
  private final ToIntFunction<String> symbols;
  private int at;

  private Expression(String text, ToIntFunction<String> symbols) {
    this.text = text;
    this.symbols = symbols;
  }

  /** Returns the value. The line's own address is asked for as the symbol {@code *}. */
  static int evaluate(String text, ToIntFunction<String> symbols) {
    Expression expression = new Expression(text, symbols);
    int value = expression.whole();
    if (expression.at < text.length()) {
      throw expression.malformed();
    }
    return value;
  }

  private int whole() {
    if (skip("<")) {
      return binary(0) & 0xFF;
    }
    return skip(">") ? binary(0) >> 8 & 0xFF : binary(0);
  }

  private int binary(int level) {
    if (level == OPERATORS.size()) {
      return term();
    }
    int value = binary(level + 1);
    for (String operator = operator(level); !operator.isEmpty(); operator = operator(level)) {
      value = apply(operator, value, binary(level + 1));
    }
    return value;
  }

  private String operator(int level) {
    for (String operator : OPERATORS.get(level)) {
      if (skip(operator)) {
        return operator;
      }
    }
    return "";
  }

  private static int apply(String operator, int left, int right) {
    return switch (operator) {
      case "|" -> left | right;
      case "&" -> left & right;
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      default -> left / right;
    };
  }

  private int term() {
    if (skip("-")) {
      return -term();
    }
    if (skip("*")) {
      return symbols.applyAsInt("*");
    }
    int radix = skip("$") ? 16 : skip("%") ? 2 : 10;
    int start = at;
    while (at < text.length() && isPartOfName(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw malformed();
    }
    String word = text.substring(start, at);
    return radix != 10 || Character.isDigit(word.charAt(0))
        ? Integer.parseInt(word, radix)
        : symbols.applyAsInt(word);
  }

  private static boolean isPartOfName(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '@';
  }

  private boolean skip(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("cannot read the expression '" + text + "'");
  }
}
