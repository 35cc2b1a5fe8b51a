package org.furkit.cli.git;

import org.furkit.cli.io.Printable;

/** Git's own comparison of two texts, for JSON that furkit cannot read. */
public final class TextDiff {
  private static final int DIFFERENT = 1;

  private TextDiff() {}

  /** Returns the hunks, safe to print. Either file may be /dev/null. */
  public static String hunks(String before, String after) {
    Git git = Git.ofDriver();
    Git.Answer answer =
        git.attempt(
            "diff",
            "--no-index",
            "--no-ext-diff",
            "--no-textconv",
            "--no-color",
            "--text",
            "--",
            before,
            after);
    StringBuilder hunks = new StringBuilder();
    for (String line :
        (answer.status() == DIFFERENT ? answer : git.require(answer)).output().lines().toList()) {
      // What comes before the first hunk names git's temporary files.
      if (!hunks.isEmpty() || line.startsWith("@@")) {
        hunks.append(Printable.line(line.replace("\t", "  "))).append('\n');
      }
    }
    return hunks.toString();
  }
}
