package org.furkit.json.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.furkit.core.common.Words;
import org.furkit.json.Change;
import org.furkit.json.io.JsonOutput;
import org.furkit.json.io.Layout;

/** The diff for a script: one change a line. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes the changes, and leaves the stream open. */
  public static void write(List<Change> changes, OutputStream stream) throws IOException {
    JsonOutput out = new JsonOutput(stream);
    out.beginObject(Layout.BLOCK).key("changes").beginArray(Layout.BLOCK);
    for (Change change : changes) {
      out.beginObject(Layout.INLINE);
      out.key("kind").text(Words.of(change.kind()));
      out.key("area").text(Words.of(change.area()));
      out.key("path").text(change.path());
      out.key("subject").text(change.subject());
      out.key("detail").text(change.detail());
      out.key("before").text(change.before());
      out.key("after").text(change.after());
      out.endObject();
    }
    out.endArray().endObject().finish();
  }
}
