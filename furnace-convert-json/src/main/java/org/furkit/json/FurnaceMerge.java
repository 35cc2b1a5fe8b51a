package org.furkit.json;

import java.util.List;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.form.FileKind;
import org.furkit.json.merge.FileMerge;
import org.jspecify.annotations.Nullable;

/**
 * A three-way merge of modules, instruments or wavetables: cell by cell, and field by field.
 *
 * <p>Where both sides added something under one number, both are kept: theirs is renumbered, and so
 * are the references to it. An edit follows what the other side has moved. One that is dropped,
 * that has no certain place, or that is no longer played is a {@link Conflict}.
 *
 * @param file the merged file, which is valid even if there are conflicts
 * @param conflicts the places where it holds only the preferred side's edit
 * @param notes the decisions that lost nothing but are worth a look, such as a renumbering
 */
public record FurnaceMerge(FurnaceFile file, List<Conflict> conflicts, List<String> notes) {
  /** Copies the lists. */
  public FurnaceMerge {
    conflicts = List.copyOf(conflicts);
    notes = List.copyOf(notes);
  }

  /**
   * Merges two revisions of {@code base}.
   *
   * @param base their common ancestor, or null if each side made the file on its own
   * @param preferred the side whose edit is kept in a conflict
   * @throws org.furkit.core.FurnaceException if the files are not all of one kind
   */
  public static FurnaceMerge of(
      @Nullable FurnaceFile base, FurnaceFile ours, FurnaceFile theirs, Side preferred) {
    FileKind.requireSame(ours, theirs);
    FileKind.requireSame(base == null ? ours : base, ours);
    FileMerge merge = new FileMerge(preferred);
    FurnaceFile file = merge.merge(base, ours, theirs);
    return new FurnaceMerge(file, merge.conflicts(), merge.notes());
  }
}
