package org.furkit.web;

import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.FurnaceDiff;
import org.furkit.json.FurnaceMerge;
import org.furkit.json.Side;
import org.furkit.web.Reply.Level;

/** Compares two revisions of a file, or merges three. */
final class Revisions {
  private Revisions() {}

  /** Gives the page that {@code furkit diff --html} writes. */
  static Reply diff(NamedBytes before, NamedBytes after) {
    return Reply.to(
        "",
        reply -> {
          FurnaceDiff diff = FurnaceDiff.between(read(before, reply), read(after, reply));
          reply.add(
              NamedBytes.of(
                  "changes.html", out -> diff.writeHtml(before.name(), after.name(), out)));
        });
  }

  /** Gives the merged file in the form of ours, and lists the conflicts. */
  static Reply merge(NamedBytes base, NamedBytes ours, NamedBytes theirs, Side preferred) {
    return Reply.to(
        "",
        reply -> {
          FurnaceMerge merge =
              FurnaceMerge.of(read(base, reply), read(ours, reply), read(theirs, reply), preferred);
          Form form = Form.of(ours.bytes());
          String name = "merged" + FileType.of(merge.file(), form).ending();
          reply.add(NamedBytes.of(name, form.content(merge.file())));
          String kept = preferred == Side.OURS ? "took ours: " : "took theirs: ";
          reply.tell(Level.NOTE, name + ": " + Words.count(merge.conflicts().size(), "conflict"));
          merge.conflicts().forEach(conflict -> reply.tell(Level.CONFLICT, kept + conflict));
          merge.notes().forEach(note -> reply.tell(Level.NOTE, note));
        });
  }

  private static FurnaceFile read(NamedBytes input, Reply reply) {
    try {
      return new MemoryJob(input, "", reply).read().file();
    } catch (FurnaceException e) {
      throw e.within(input.name());
    }
  }
}
