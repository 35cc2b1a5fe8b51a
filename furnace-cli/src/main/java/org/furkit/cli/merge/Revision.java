package org.furkit.cli.merge;

import java.util.List;
import org.furkit.cli.io.Form;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.FurnaceJson;

/**
 * One input of a merge, and how it was stored.
 *
 * @param version the format that it was saved in
 * @param schemaLink its {@code $schema}, or empty
 */
public record Revision(FurnaceFile file, Form form, int version, String schemaLink) {
  /** Returns the revision that {@code content} was read as. */
  public static Revision of(byte[] content, ReadResult read) {
    return new Revision(
        read.file(), Form.of(content), read.originalVersion(), SchemaLink.of(content));
  }

  public static List<FurnaceFile> files(List<Revision> revisions) {
    return revisions.stream().map(Revision::file).toList();
  }

  /** Returns the link that a merge keeps: ours, unless only their side has changed it. */
  public static String mergedLink(List<Revision> bases, Revision ours, Revision theirs) {
    String before = bases.isEmpty() ? "" : bases.get(0).schemaLink;
    return ours.schemaLink.equals(before) && theirs.form == Form.JSON
        ? theirs.schemaLink
        : ours.schemaLink;
  }

  /** Returns the bytes of a merge's result. */
  public static byte[] stored(FurnaceFile file, Form form, String schemaLink) {
    return form == Form.JSON
        ? SchemaLink.added(FurnaceJson.write(file), schemaLink)
        : Furnace.write(file);
  }
}
