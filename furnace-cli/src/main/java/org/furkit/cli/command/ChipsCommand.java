package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furkit.cli.info.ChipJson;
import org.furkit.cli.info.ChipSheet;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Spelling;
import org.furkit.cli.syntax.Syntax;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.common.Words;
import org.furkit.core.model.ChipType;

/** {@code furkit chips}: says what furkit knows of each chip. */
final class ChipsCommand implements Command {
  private static final Option JSON = Option.flag("json", "print a line of JSON for each chip");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "[TYPE...]",
        """
        Lists the types of chip, and the formats that each exports to. Of a TYPE it shows the \
        channels, the flags with their values, and the effects.""",
        List.of(JSON),
        List.of("furkit chips", "furkit chips game-boy", "furkit chips --json nes | jq .flags"));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    boolean json = arguments.has(JSON);
    List<ChipType> types = arguments.operands().stream().map(ChipsCommand::named).toList();
    if (types.isEmpty() && !json) {
      terminal.print(ChipSheet.ofAll());
      return ExitStatus.DONE;
    }
    for (ChipType type : types.isEmpty() ? List.of(ChipType.values()) : types) {
      terminal.print(json ? ChipJson.of(type) : ChipSheet.of(type));
    }
    return ExitStatus.DONE;
  }

  private static ChipType named(String word) {
    return ChipType.forKey(word).orElseThrow(() -> unknown(word));
  }

  /** People know a chip by many names, so the types whose full name has the word are offered. */
  private static UsageException unknown(String word) {
    List<String> keys = new ArrayList<>();
    List<String> mentioning = new ArrayList<>();
    for (ChipType type : ChipType.values()) {
      keys.add(type.key());
      if (type.displayName().toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT))) {
        mentioning.add(type.key());
      }
    }
    String hint =
        mentioning.isEmpty()
            ? Spelling.suggestion(word, keys)
            : "; try " + Words.firstFew(mentioning);
    return new UsageException(
        "unknown chip '" + word + "'" + (hint.isEmpty() ? "; 'furkit chips' lists them" : hint));
  }
}
