package org.furkit.hardware.asm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies conditions and macros, and passes on what remains, with each label on its own line. */
final class Preprocessor {
  private final Predicate<String> condition;
  private final Consumer<Source.Line> next;
  private final Map<String, List<Source.Line>> macros = new HashMap<>();

  /** For each open {@code .if}, whether its present branch is taken. */
  private final Deque<Boolean> branches = new ArrayDeque<>();

  private @Nullable List<Source.Line> openMacro;

  Preprocessor(Predicate<String> condition, Consumer<Source.Line> next) {
    this.condition = condition;
    this.next = next;
  }

  void accept(Source.Line line) {
    Statement statement = Statement.of(line.text());
    if (openMacro != null) {
      if (statement.word().equals(".endmacro")) {
        openMacro = null;
      } else {
        openMacro.add(line);
      }
      return;
    }
    switch (statement.word()) {
      case ".if" -> branches.push(isActive() && condition.test(statement.operands()));
      case ".else" -> branches.push(!closeBranch());
      case ".endif" -> closeBranch();
      default -> {
        if (isActive()) {
          expand(line, statement);
        }
      }
    }
  }

  /** Returns whether every {@code .if} and {@code .macro} has been closed. */
  boolean isBalanced() {
    return branches.isEmpty() && openMacro == null;
  }

  private void expand(Source.Line line, Statement statement) {
    List<Source.Line> macro = macros.get(line.text());
    int afterLabel = line.text().indexOf(':') + 1;
    if (afterLabel > 0) {
      next.accept(line.with(line.text().substring(0, afterLabel)));
      if (afterLabel < line.text().length()) {
        accept(line.with(line.text().substring(afterLabel).trim()));
      }
    } else if (macro != null) {
      macro.forEach(this::accept);
    } else if (statement.word().equals(".macro")) {
      openMacro = new ArrayList<>();
      macros.put(statement.operands(), openMacro);
    } else {
      next.accept(line);
    }
  }

  private boolean closeBranch() {
    if (branches.isEmpty()) {
      throw new IllegalArgumentException("there is no open .if");
    }
    return branches.pop();
  }

  private boolean isActive() {
    return !branches.contains(false);
  }
}
