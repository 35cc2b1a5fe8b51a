package org.furkit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.zip.CRC32;
import org.furkit.cli.git.Headings;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Printable;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Song;

/** {@code furkit git-text}: the text that {@code git log -p} and {@code git blame} show. */
final class GitTextCommand implements Command {
  private static final Option HEADINGS =
      Option.flag("headings", "name each part of a binary module in a comment, for git's hunks");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "FILE",
        """
        Prints a file as JSON for git log, git show and git blame; git-setup registers it. Unlike \
        to-json, it describes a damaged file and succeeds, since git would otherwise stop at that \
        revision.""",
        List.of(HEADINGS, Loader.MAX_SIZE),
        List.of("furkit git-text song.fur"));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Input input = Input.named(arguments.exactly("FILE").get(0));
    Loader loader = new Loader(arguments, terminal);
    byte[] content;
    try {
      content = loader.bytes(input);
    } catch (FurnaceException e) {
      throw e.within(input.label());
    }
    terminal.writeFile(text(content, loader, arguments.has(HEADINGS)));
    return ExitStatus.DONE;
  }

  private static Content text(byte[] content, Loader loader, boolean headings) {
    if (content.length == 0 || Form.of(content) == Form.JSON) {
      return Content.of(content);
    }
    try {
      FurnaceFile file = loader.decoder().decode(content).file();
      return headings && file instanceof Song song ? Headings.text(song) : Form.JSON.content(file);
    } catch (FurnaceException e) {
      // The checksum makes two damaged revisions differ.
      CRC32 checksum = new CRC32();
      checksum.update(content);
      String facts =
          Words.count(content.length, "byte") + ", CRC-32 " + Long.toHexString(checksum.getValue());
      String line = "unreadable file (" + facts + "): " + Failures.describe(e);
      return Content.of((Printable.line(line) + "\n").getBytes(UTF_8));
    }
  }
}
