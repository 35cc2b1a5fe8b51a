package org.furkit.web;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.Printable;
import org.furkit.cli.syntax.UsageException;

/** What a call gives to the page: files, printed text, and messages for the user. */
final class Reply {
  /** The page styles a message by the name of its level. */
  enum Level {
    NOTE,
    WARNING,
    CONFLICT,
    ERROR
  }

  record Message(Level level, String text) {}

  private final Set<Message> messages = new LinkedHashSet<>();
  private final StringBuilder text = new StringBuilder();
  private final List<NamedBytes> files = new ArrayList<>();
  private boolean failed;

  private Reply() {}

  /**
   * Does some work, and turns its failure into the command line's message.
   *
   * @param prefix starts that message, as in {@code "song.fur: "}
   */
  static Reply to(String prefix, Consumer<Reply> work) {
    Reply reply = new Reply();
    try {
      work.accept(reply);
    } catch (UsageException e) {
      reply.abandon(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      reply.abandon(prefix + Failures.describe(e));
    }
    return reply;
  }

  private void abandon(String cause) {
    files.clear();
    text.setLength(0);
    messages.removeIf(message -> message.level() == Level.NOTE);
    tell(Level.ERROR, cause);
  }

  void tell(Level level, String message) {
    failed |= level == Level.ERROR;
    List<String> lines = new ArrayList<>();
    for (String line : message.split("\n", -1)) {
      lines.add(Printable.line(line));
    }
    messages.add(new Message(level, String.join("\n", lines)));
  }

  void print(String more) {
    text.append(more);
  }

  void add(NamedBytes file) {
    files.add(file);
  }

  boolean failed() {
    return failed;
  }

  List<Message> messages() {
    return List.copyOf(messages);
  }

  String text() {
    return text.toString();
  }

  List<NamedBytes> files() {
    return List.copyOf(files);
  }
}
