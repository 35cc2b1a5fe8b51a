package org.furkit.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.diff.FileDiff;
import org.furkit.json.diff.Finding;
import org.furkit.json.report.HtmlReport;
import org.furkit.json.report.JsonReport;
import org.furkit.json.report.TextReport;
import org.jspecify.annotations.Nullable;

/**
 * The musical differences between two revisions of a module, instrument or wavetable.
 *
 * <p>It reports what the composer did rather than what that did to the file: an inserted instrument
 * is one change however many rows it renumbers, and so is a transposed pattern.
 *
 * <pre>{@code
 * for (Change change : FurnaceDiff.between(before, after).changes()) {
 *   System.out.println(change.subject() + ": " + change.detail());
 * }
 * }</pre>
 */
public final class FurnaceDiff {
  private final List<Finding> findings;

  private FurnaceDiff(List<Finding> findings) {
    this.findings = findings;
  }

  /**
   * Compares two revisions. Null stands for a file that did not exist.
   *
   * @throws org.furkit.core.FurnaceException if the files are of different kinds
   */
  public static FurnaceDiff between(@Nullable FurnaceFile before, @Nullable FurnaceFile after) {
    return new FurnaceDiff(FileDiff.compare(before, after));
  }

  /** Returns the changes, in the order of the file; none if the revisions are the same. */
  public List<Change> changes() {
    return findings.stream().map(Finding::change).toList();
  }

  /** Returns the changes as lines of text, with or without ANSI colours. */
  public String text(boolean colour) {
    return new TextReport(colour).full(findings);
  }

  /** Returns a line for each part that changed, and a total. */
  public String summary(boolean colour) {
    return new TextReport(colour).summary(changes());
  }

  /** Streams the changes as JSON in UTF-8. The stream is flushed and left open. */
  public void writeJson(OutputStream out) throws IOException {
    JsonReport.write(changes(), out);
  }

  /**
   * Streams a self-contained web page in UTF-8, with patterns side by side and with graphs of
   * macros, wavetables and samples. The stream is flushed and left open.
   *
   * @param beforeName what the page calls the older revision
   * @param afterName what it calls the newer one
   */
  public void writeHtml(String beforeName, String afterName, OutputStream out) throws IOException {
    HtmlReport.write(findings, beforeName, afterName, out);
  }
}
