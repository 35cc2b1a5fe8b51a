package org.furkit.cli.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.furkit.core.FurnaceException;

/** The three revisions that git keeps of a file while it has a conflict. */
public final class Unmerged {
  private static final int BASE = 1;
  private static final int OURS = 2;
  private static final int THEIRS = 3;

  private Unmerged() {}

  /**
   * Returns the base, ours and theirs. The base is empty if both sides added the file.
   *
   * @throws FurnaceException if git has no conflict between two edits of the file
   */
  public static List<byte[]> revisions(Path file) {
    Git git = new Git(Objects.requireNonNullElse(file.getParent(), Path.of(".")));
    String name = "./" + file.getFileName();
    git.run("rev-parse", "--show-toplevel");
    List<byte[]> revisions = new ArrayList<>();
    for (int stage : List.of(BASE, OURS, THEIRS)) {
      Git.Answer blob = git.attempt("cat-file", "blob", ":" + stage + ":" + name);
      if (blob.status() != 0 && stage != BASE) {
        throw new FurnaceException(file + ": git has no conflict between two edits of it");
      }
      revisions.add(Lfs.content(git, blob.bytes().toArray(), name));
    }
    return revisions;
  }
}
