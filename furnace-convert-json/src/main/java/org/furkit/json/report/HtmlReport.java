package org.furkit.json.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.furkit.json.Area;
import org.furkit.json.diff.Finding;
import org.furkit.json.diff.Picture;
import org.furkit.json.io.Quoting;

/** The diff as one web page, with no script and nothing to fetch. */
public final class HtmlReport implements Sentence.Style {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      """;

  private final Writer out;

  private HtmlReport(Writer out) {
    this.out = out;
  }

  /** Writes the page, and leaves the stream open. */
  public static void write(
      List<Finding> findings, String beforeName, String afterName, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new HtmlReport(out).page(findings, Quoting.printable(beforeName), Quoting.printable(afterName));
    out.flush();
  }

  private void page(List<Finding> findings, String beforeName, String afterName)
      throws IOException {
    out.write(HEAD + "<title>" + plain(beforeName + " → " + afterName) + "</title>\n");
    out.write("<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n<header>\n");
    out.write("<h1>" + old(beforeName) + " → " + fresh(afterName) + "</h1>\n<nav>");
    Map<Area, Tally> tallies = Tally.byArea(findings.stream().map(Finding::change).toList());
    for (Map.Entry<Area, Tally> entry : tallies.entrySet()) {
      String heading = Sentence.heading(entry.getKey());
      out.write(
          "<a href=\"#"
              + heading
              + "\">"
              + heading
              + " <b>"
              + entry.getValue().things()
              + "</b></a>");
    }
    out.write((findings.isEmpty() ? "No differences." : "") + "</nav>\n</header>\n<main>\n");
    for (Area area : tallies.keySet()) {
      String heading = Sentence.heading(area);
      out.write("<section id=\"" + heading + "\">\n<h2>" + heading + "</h2>\n");
      List<Finding> inArea =
          findings.stream().filter(each -> each.change().area() == area).toList();
      for (List<Finding> run : Sentence.bySubject(inArea)) {
        card(run);
      }
      out.write("</section>\n");
    }
    out.write("</main>\n</body>\n</html>\n");
  }

  private void card(List<Finding> findings) throws IOException {
    out.write("<article>\n<h3>" + plain(findings.get(0).change().subject()) + "</h3>\n");
    List<Picture> pictures = new ArrayList<>();
    for (Finding finding : findings) {
      // The tracker view below shows a single row, but not what its effects do.
      if (!finding.change().path().contains("/rows/") || !finding.remark().isEmpty()) {
        out.write("<p>" + Sentence.of(finding, this) + "</p>\n");
      }
      if (finding.picture() != null && !pictures.contains(finding.picture())) {
        pictures.add(finding.picture());
      }
    }
    for (Picture picture : pictures) {
      if (picture instanceof Picture.Patterns patterns) {
        out.write(TrackerView.of(patterns));
      } else if (picture instanceof Picture.Curves curves) {
        out.write(figure(curves.title(), Graphs.of(curves)));
      } else {
        out.write(figure("", Graphs.of((Picture.Samples) picture)));
      }
    }
    out.write("</article>\n");
  }

  private String figure(String caption, String graphs) {
    return "<figure>"
        + (caption.isEmpty() ? "" : "<figcaption>" + plain(caption) + "</figcaption>")
        + graphs
        + "</figure>\n";
  }

  /** Every piece of the user's text passes through here, and none is put in an attribute. */
  @Override
  public String plain(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public String old(String text) {
    return "<del>" + plain(text) + "</del>";
  }

  @Override
  public String fresh(String text) {
    return "<ins>" + plain(text) + "</ins>";
  }

  private static String styleSheet() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("diff.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }
}
