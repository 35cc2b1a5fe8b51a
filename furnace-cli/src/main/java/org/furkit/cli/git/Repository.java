package org.furkit.cli.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.io.Outputs;
import org.furkit.core.FurnaceException;

/** A git working tree, in which furkit can be made the driver for Furnace files. */
public final class Repository {
  /** The status of {@code git config --unset-all} for a key that is not there. */
  private static final int NO_SUCH_KEY = 5;

  private static final String CACHE_SETTING = "diff.furkit.cachetextconv";
  private static final String CACHE = "refs/notes/textconv/furkit";

  /** A name that stands for the songs that are yet to be added. */
  private static final String NEW_SONG = "song.fur";

  /**
   * The shell's statuses for a program that it could not start, or that was killed, are above 125.
   */
  private static final String IF_NOT_STARTED =
      " || { [ $? -le 125 ] || echo %P': not merged, since furkit did not run; the file has nothing of theirs' >&2; false; }";

  private final Git git;
  private final Path attributes;

  private Repository(Path root) {
    this.git = new Git(root);
    this.attributes = root.resolve(".gitattributes");
  }

  /**
   * Finds the working tree that holds {@code folder}.
   *
   * @throws FurnaceException if there is none
   */
  public static Repository around(Path folder) {
    return new Repository(Path.of(new Git(folder).run("rev-parse", "--show-toplevel")));
  }

  /** Returns the path of the .gitattributes file at the top of the tree. */
  public Path attributes() {
    return attributes;
  }

  /**
   * Registers the drivers, and assigns the files to them.
   *
   * @param furkit the shell words that start furkit
   * @return whether .gitattributes changed
   */
  public boolean setUp(String furkit) {
    String old = readAttributes();
    for (Map.Entry<String, String> setting : settings(furkit).entrySet()) {
      git.run("config", "--local", "--replace-all", setting.getKey(), setting.getValue());
    }
    forgetCache();
    if (hasIdentity()) {
      git.run("config", "--local", CACHE_SETTING, "true");
    }
    String text = Attributes.with(old);
    boolean changed = writeAttributes(old, text);
    if (overridden().isEmpty()) {
      return changed;
    }
    // 'git lfs track' appends a rule that takes the drivers away.
    return writeAttributes(text, Attributes.withLast(text)) || changed;
  }

  /**
   * Takes out what {@link #setUp} put in.
   *
   * @return whether .gitattributes changed
   */
  public boolean undo() {
    String old = readAttributes();
    for (String key : settings("").keySet()) {
      unset(key);
    }
    forgetCache();
    return writeAttributes(old, Attributes.without(old));
  }

  /** Git keeps the cache as a commit, and {@code git log -p} fails if it has no author for one. */
  public boolean hasIdentity() {
    return git.attempt("var", "GIT_AUTHOR_IDENT").status() == 0
        && git.attempt("var", "GIT_COMMITTER_IDENT").status() == 0;
  }

  /** Texts that another version of furkit made would not compare with this one's. */
  private void forgetCache() {
    unset(CACHE_SETTING);
    git.run("update-ref", "-d", CACHE);
  }

  private void unset(String key) {
    Git.Answer answer = git.attempt("config", "--local", "--unset-all", key);
    if (answer.status() != NO_SUCH_KEY) {
      git.require(answer);
    }
  }

  /**
   * Asks git which of the songs do not get the drivers, because another rule overrides ours.
   *
   * @return what each of those gets instead, such as "diff: unset", by its path
   */
  public Map<String, List<String>> overridden() {
    List<String> paths = new ArrayList<>();
    for (String path :
        git.run("ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0", -1)) {
      if (FileNames.endsWithAny(FileNames.withoutJson(path), FileNames.BINARY)) {
        paths.add(path);
      }
    }
    paths.add(NEW_SONG);
    return overridden(paths);
  }

  private Map<String, List<String>> overridden(List<String> paths) {
    byte[] input = String.join("\0", new LinkedHashSet<>(paths)).getBytes(UTF_8);
    byte[] answer = git.pipe(input, "check-attr", "-z", "--stdin", "diff", "merge", "text");
    String[] fields = new String(answer, UTF_8).split("\0", -1);
    Map<String, List<String>> overridden = new LinkedHashMap<>();
    for (int at = 0; at + 2 < fields.length; at += 3) {
      String path = fields[at];
      String attribute = fields[at + 1];
      String value = fields[at + 2];
      boolean ours =
          attribute.equals("text")
              ? value.equals("unset") || FileNames.isJson(path)
              : value.equals("furkit");
      if (!ours) {
        overridden.computeIfAbsent(path, none -> new ArrayList<>()).add(attribute + ": " + value);
      }
    }
    return overridden;
  }

  private static Map<String, String> settings(String furkit) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("diff.furkit.command", furkit + " diff --git --");
    // git log and git show compare two texts, unless they are given --ext-diff.
    settings.put("diff.furkit.textconv", furkit + " git-text --headings --");
    settings.put("diff.furkit.xfuncname", Headings.EXPRESSION);
    settings.put("merge.furkit.name", "furkit's merge of Furnace files");
    String merge = furkit.replace("%", "%%") + " merge --git=%P";
    settings.put("merge.furkit.driver", merge + " -- %O %A %B" + IF_NOT_STARTED);
    // Where two branches have several common ancestors, git first merges those with this driver.
    settings.put("merge.furkit.recursive", "furkit-ancestors");
    settings.put("merge.furkit-ancestors.name", "furkit's merge of common ancestors");
    settings.put("merge.furkit-ancestors.driver", merge + " --ancestors -- %O %A %B || : > %A");
    return settings;
  }

  /** One character for each byte, so that the user's lines survive in any encoding. */
  private String readAttributes() {
    try {
      return Files.exists(attributes) ? Files.readString(attributes, ISO_8859_1) : "";
    } catch (IOException e) {
      throw new FurnaceException(attributes + ": " + Failures.describe(e), e);
    }
  }

  private boolean writeAttributes(String old, String text) {
    if (text.equals(old)) {
      return false;
    }
    if (!text.isEmpty()) {
      Outputs.write(attributes, Content.of(text.getBytes(ISO_8859_1)));
      return true;
    }
    try {
      Files.delete(attributes);
      return true;
    } catch (IOException e) {
      throw Outputs.cannotWrite(attributes, e);
    }
  }
}
