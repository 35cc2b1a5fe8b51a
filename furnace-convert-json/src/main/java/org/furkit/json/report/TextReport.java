package org.furkit.json.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.furkit.core.common.Words;
import org.furkit.json.Area;
import org.furkit.json.Change;
import org.furkit.json.diff.Finding;

/** The diff for a terminal. */
public final class TextReport implements Sentence.Style {
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "31";
  private static final String GREEN = "32";

  /** More changes to the editor's state than this are only counted. */
  private static final int FEW = 3;

  private static final int BAR_WIDTH = 40;

  private final boolean colour;

  /** A report with or without ANSI colours. */
  public TextReport(boolean colour) {
    this.colour = colour;
  }

  /** A line for each change. The rows of one pattern share a heading. */
  public String full(List<Finding> findings) {
    List<Finding> listed =
        findings.stream().filter(each -> each.change().area() != Area.EDITOR).toList();
    int unheard = findings.size() - listed.size();
    StringBuilder text = new StringBuilder();
    for (List<Finding> run : Sentence.bySubject(unheard > FEW ? listed : findings)) {
      Change first = run.get(0).change();
      String subject = paint(BOLD, first.subject() + ":");
      boolean grouped = run.size() > 1 && first.area() == Area.PATTERN;
      int width = rowLabelWidth(run);
      text.append(grouped ? subject + "\n" : "");
      for (Finding finding : run) {
        text.append(grouped ? "  " + padding(finding.change(), width) : subject + " ")
            .append(Sentence.of(finding, this))
            .append('\n');
      }
    }
    if (unheard > FEW) {
      text.append(
              paint(
                  FAINT,
                  "editor: "
                      + unheard
                      + " changes to folding, unused settings and the like (--json lists them)"))
          .append('\n');
    }
    return text.toString();
  }

  /** A line for each area that changed, and a total. */
  public String summary(List<Change> changes) {
    Map<Area, Tally> tallies = Tally.byArea(changes);
    int most = tallies.values().stream().mapToInt(Tally::changes).max().orElse(0);
    StringBuilder text = new StringBuilder();
    tallies.forEach(
        (area, tally) -> {
          int bar = Math.max(1, tally.changes() * Math.min(most, BAR_WIDTH) / most);
          String line =
              String.format(
                  Locale.ROOT,
                  "%-12s%5d %-" + Math.min(most, BAR_WIDTH) + "s  ",
                  Sentence.heading(area),
                  tally.changes(),
                  "#".repeat(bar));
          text.append((line + tally.words(this)).stripTrailing()).append('\n');
        });
    return changes.isEmpty()
        ? ""
        : text + paint(BOLD, Words.count(changes.size(), "change")) + "\n";
  }

  @Override
  public String plain(String text) {
    return text;
  }

  @Override
  public String old(String text) {
    return paint(RED, text);
  }

  @Override
  public String fresh(String text) {
    return paint(GREEN, text);
  }

  private static int rowLabelWidth(List<Finding> run) {
    int wide = "row 100".length();
    return run.stream().anyMatch(each -> each.change().detail().length() == wide) ? wide : wide - 1;
  }

  /** Lines up the cells of rows whose numbers have more digits and fewer. */
  private static String padding(Change change, int width) {
    return change.detail().startsWith("row ")
        ? " ".repeat(Math.max(0, width - change.detail().length()))
        : "";
  }

  private String paint(String attribute, String text) {
    return colour ? "\u001B[" + attribute + "m" + text + "\u001B[0m" : text;
  }
}
