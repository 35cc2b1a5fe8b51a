package org.furkit.hardware.asm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.furkit.core.model.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Assembles one program. The first pass gives every line its address, and the second fills in the
 * operands. A fault in the source is an {@link IllegalStateException} that names its line.
 */
public final class Assembler {
  private static final Form BYTE = Form.parse("{byte}", "{1}");
  private static final Form WORD = Form.parse("{word}", "{1}");

  /** Bytes whose place is known, but perhaps not yet their values. */
  private record Piece(Source.Line line, int address, Supplier<byte[]> bytes) {}

  private final InstructionSet instructions;
  private final Map<String, Integer> symbols = new HashMap<>();
  private final Map<String, byte[]> tables = new HashMap<>();
  private final List<Piece> pieces = new ArrayList<>();
  private String scope = "";
  private int origin;
  private int codeAddress;
  private int variableAddress;
  private boolean inVariables;

  public Assembler(InstructionSet instructions) {
    this.instructions = instructions;
  }

  /** Gives the source a constant. */
  public Assembler define(String name, int value) {
    if (symbols.put(name, value) != null) {
      throw new IllegalArgumentException(name + " is defined twice");
    }
    return this;
  }

  /** Gives the source a constant for {@code .if}. */
  public Assembler define(String name, boolean value) {
    return define(name, value ? 1 : 0);
  }

  /** Gives the source bytes for {@code .table}. */
  public Assembler table(String name, byte[] bytes) {
    tables.put(name, bytes.clone());
    return this;
  }

  /** Assembles the sources as one text. An assembler serves only once. */
  public Assembly assemble(Source... sources) {
    Preprocessor preprocessor = new Preprocessor(text -> evaluate(text) != 0, this::place);
    for (Source source : sources) {
      for (Source.Line line : source.lines()) {
        at(line, () -> preprocessor.accept(line));
      }
      if (!preprocessor.isBalanced()) {
        throw new IllegalStateException(source.name() + ": an .if or .macro is not closed");
      }
    }
    byte[] code = new byte[codeAddress - origin];
    for (Piece piece : pieces) {
      at(piece.line(), () -> copy(piece.bytes().get(), code, piece.address() - origin));
    }
    return new Assembly(origin, Bytes.of(code), Map.copyOf(symbols));
  }

  private static void copy(byte[] bytes, byte[] code, int offset) {
    System.arraycopy(bytes, 0, code, offset, bytes.length);
  }

  private static void at(Source.Line line, Runnable work) {
    try {
      work.run();
    } catch (IllegalArgumentException e) {
      throw line.error(e);
    }
  }

  private void place(Source.Line line) {
    String text = line.text();
    Statement statement = Statement.of(text);
    if (text.endsWith(":")) {
      String label = text.substring(0, text.length() - 1);
      scope = label.startsWith("@") ? scope : label;
      define(qualified(label, scope), address());
    } else if (statement.operands().startsWith("=")) {
      define(statement.word(), evaluate(statement.operands().substring(1)));
    } else if (text.startsWith(".")) {
      directive(line, statement.word(), statement.operands());
    } else {
      instruction(line, statement);
    }
  }

  private void directive(Source.Line line, String name, String operands) {
    switch (name) {
      case ".org" -> {
        if (codeAddress != origin) {
          throw new IllegalArgumentException(".org must come before the code");
        }
        origin = evaluate(operands);
        codeAddress = origin;
        inVariables = false;
      }
      case ".variables" -> {
        variableAddress = evaluate(operands);
        inVariables = true;
      }
      case ".code" -> inVariables = false;
      case ".res" -> skip(evaluate(operands));
      case ".byte", ".word" -> {
        for (String expression : operands.split(",", -1)) {
          emit(line, name.equals(".byte") ? BYTE : WORD, List.of(expression));
        }
      }
      case ".table" -> {
        byte[] table = tables.get(operands);
        if (table == null) {
          throw new IllegalArgumentException("there is no table " + operands);
        }
        emit(line, table.length, () -> table);
      }
      default -> throw new IllegalArgumentException("there is no directive " + name);
    }
  }

  private void instruction(Source.Line line, Statement statement) {
    for (Form form : instructions.forms(statement.word())) {
      Optional<List<String>> expressions = form.match(statement.operands());
      if (expressions.isPresent() && suits(form, expressions.get())) {
        emit(line, form, expressions.get());
        return;
      }
    }
    throw new IllegalArgumentException("there is no instruction '" + line.text() + "'");
  }

  private boolean suits(Form form, List<String> expressions) {
    for (int i = 0; i < expressions.size(); i++) {
      if (form.operands().get(i) == Operand.ZEROPAGE && !isInZeroPage(expressions.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isInZeroPage(String expression) {
    List<String> unknown = new ArrayList<>();
    int value =
        Expression.evaluate(
            expression,
            name -> {
              Integer known = lookUp(name, scope, address());
              if (known == null) {
                unknown.add(name);
              }
              return known == null ? 1 : known;
            });
    return unknown.isEmpty() && Operand.ZEROPAGE.holds(value);
  }

  private void emit(Source.Line line, Form form, List<String> expressions) {
    String lineScope = scope;
    int address = address();
    emit(
        line,
        form.size(),
        () ->
            form.encode(
                address,
                expressions.stream().map(text -> evaluate(text, lineScope, address)).toList()));
  }

  private void emit(Source.Line line, int size, Supplier<byte[]> bytes) {
    if (inVariables) {
      throw new IllegalArgumentException("variables cannot have contents");
    }
    pieces.add(new Piece(line, codeAddress, bytes));
    skip(size);
  }

  private void skip(int size) {
    if (size < 0) {
      throw new IllegalArgumentException("cannot go back by " + -size + " bytes");
    }
    if (inVariables) {
      variableAddress += size;
    } else {
      codeAddress += size;
    }
  }

  private int address() {
    return inVariables ? variableAddress : codeAddress;
  }

  private int evaluate(String expression) {
    return evaluate(expression, scope, address());
  }

  private int evaluate(String expression, String lineScope, int address) {
    return Expression.evaluate(
        expression,
        name -> {
          Integer value = lookUp(name, lineScope, address);
          if (value == null) {
            throw new IllegalArgumentException("there is no symbol " + name);
          }
          return value;
        });
  }

  private @Nullable Integer lookUp(String name, String lineScope, int address) {
    return name.equals("*") ? Integer.valueOf(address) : symbols.get(qualified(name, lineScope));
  }

  private static String qualified(String name, String lineScope) {
    return name.startsWith("@") ? lineScope + name : name;
  }
}
