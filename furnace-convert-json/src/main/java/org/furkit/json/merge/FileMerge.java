package org.furkit.json.merge;

import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Song;
import org.furkit.json.Conflict;
import org.furkit.json.Side;
import org.furkit.json.align.Place;
import org.furkit.json.form.FileKind;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Composite;
import org.jspecify.annotations.Nullable;

/** Merges files of one kind. */
public final class FileMerge {
  private final MergeLog log;

  /** Prepares one merge, in which {@code preferred} wins the conflicts. */
  public FileMerge(Side preferred) {
    log = new MergeLog(preferred == Side.OURS ? Revision.OURS : Revision.THEIRS);
  }

  /** The merged file. {@code base} is null if the two have no common ancestor. */
  public FurnaceFile merge(@Nullable FurnaceFile base, FurnaceFile ours, FurnaceFile theirs) {
    Composite<FurnaceFile> shape = FileKind.of(ours).shape();
    Place place = Place.of(ours);
    Versions<FurnaceFile> files = new Versions<>(base == null ? ours : base, ours, theirs);
    Revision leader = files.leader(shape::same);
    if (base == null && !shape.same(ours, theirs)) {
      return files.get(log.conflict(place, "both sides added this file, with different content"));
    }
    if (leader != null) {
      return files.get(leader);
    }
    if (!(ours instanceof Song)) {
      return mergeAssetFiles(place, shape, files);
    }
    try {
      return new SongMerge(files.map(Song.class::cast), log).merge();
    } catch (FurnaceException misfit) {
      log.rollBack(0);
      log.notes.clear();
      return files.get(
          log.conflict(
              place,
              "nothing was merged, since the edits do not fit together: "
                  + Quoting.printable(String.valueOf(misfit.getMessage()))));
    }
  }

  private FurnaceFile mergeAssetFiles(
      Place place, Composite<FurnaceFile> shape, Versions<FurnaceFile> files) {
    if (files.ours() instanceof InstrumentFile
        && MacroScales.clash(
            files.map(FurnaceFile::formatVersion),
            files.map(file -> ((InstrumentFile) file).instrument()))) {
      return files.get(log.conflict(place, MacroScales.CAUSE));
    }
    return new ValueMerge(log).merge(place, shape, files);
  }

  /** The conflicts so far. */
  public List<Conflict> conflicts() {
    return log.conflicts;
  }

  /** The notes so far. */
  public List<String> notes() {
    return log.notes;
  }
}
