package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.syntax.Spelling;
import org.furkit.cli.syntax.UsageException;

/** The list of commands, in the order of the help. A command's class is loaded only to be used. */
public enum Commands {
  UPGRADE("upgrade", "rewrite old files in the format of Furnace 0.6.8.3"),
  DOWNGRADE("downgrade", "rewrite files of development builds in that format"),
  IMPORT("import", "convert DefleMask modules, and other programs' instruments and banks"),
  TO_JSON("to-json", "write files as JSON, for version control and scripts"),
  FROM_JSON("from-json", "turn that JSON back into Furnace's files"),
  TO_VGM("to-vgm", "export modules as VGM"),
  TO_NSF("to-nsf", "export modules for the NES"),
  TO_GBS("to-gbs", "export modules for the Game Boy"),
  TO_SID("to-sid", "export modules for the Commodore 64"),
  TO_SPC("to-spc", "export modules for the SNES"),
  TO_ZSM("to-zsm", "export modules for the Commander X16"),
  TRACE("trace", "list what modules play, tick by tick, as JSON Lines"),
  INFO("info", "say what a Furnace file or a VGM file holds"),
  CHIPS("chips", "list the chips, with their channels, flags and effects"),
  EXTRACT("extract", "write a module's instruments, wavetables and samples as files"),
  DIFF("diff", "say what changed between two revisions, in tracker terms"),
  MERGE("merge", "join two people's edits to one file"),
  SCHEMA("schema", "print the JSON Schema, for editors and validators"),
  GIT_SETUP("git-setup", "make git diff and git merge use furkit in this repository"),
  GIT_TEXT("git-text", "print a file as text; git runs this after git-setup"),
  COMPLETIONS("completions", "print a completion script for bash or zsh");

  private final String word;
  private final String summary;

  Commands(String word, String summary) {
    this.word = word;
    this.summary = summary;
  }

  public Command create() {
    return switch (this) {
      case UPGRADE -> new UpgradeCommand();
      case DOWNGRADE -> new DowngradeCommand();
      case IMPORT -> new ImportCommand();
      case TO_JSON -> new ToJsonCommand();
      case FROM_JSON -> new FromJsonCommand();
      case TO_VGM -> new ToVgmCommand();
      case TO_NSF -> new ToNsfCommand();
      case TO_GBS -> new ToGbsCommand();
      case TO_SID -> new ToSidCommand();
      case TO_SPC -> new ToSpcCommand();
      case TO_ZSM -> new ToZsmCommand();
      case TRACE -> new TraceCommand();
      case INFO -> new InfoCommand();
      case CHIPS -> new ChipsCommand();
      case EXTRACT -> new ExtractCommand();
      case DIFF -> new DiffCommand();
      case MERGE -> new MergeCommand();
      case SCHEMA -> new SchemaCommand();
      case GIT_SETUP -> new GitSetupCommand();
      case GIT_TEXT -> new GitTextCommand();
      case COMPLETIONS -> new CompletionsCommand();
    };
  }

  /** Returns what the user types. */
  public String word() {
    return word;
  }

  public String summary() {
    return summary;
  }

  public static Commands named(String word) {
    List<String> known = new ArrayList<>();
    for (Commands command : values()) {
      if (command.word.equals(word)) {
        return command;
      }
      known.add(command.word);
    }
    if (word.startsWith("-") || word.contains(".") || word.contains("/")) {
      throw new UsageException("name a command, such as info or to-vgm, before '" + word + "'");
    }
    throw new UsageException("unknown command '" + word + "'" + Spelling.suggestion(word, known));
  }
}
