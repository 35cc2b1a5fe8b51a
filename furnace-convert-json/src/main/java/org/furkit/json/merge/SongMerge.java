package org.furkit.json.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.AssetKind;
import org.furkit.json.align.Place;
import org.furkit.json.form.SongForm;

/** Merges modules: first the assets, which fixes their numbers, then all that refers to them. */
final class SongMerge {
  private final Versions<Song> songs;
  private final Versions<Alignment> alignments;
  private final MergeLog log;

  SongMerge(Versions<Song> songs, MergeLog log) {
    this.songs = songs;
    this.alignments = songs.map(song -> new Alignment(songs.base(), song));
    this.log = log;
  }

  Song merge() {
    int version = formatVersion();
    AssetMerge assets = new AssetMerge(songs, alignments, version, log);
    Map<String, Object> settled = new HashMap<>();
    settled.put("formatVersion", version);
    // Instruments refer to samples and wavetables, so those come first.
    for (AssetKind<?> kind :
        List.of(
            AssetKind.GROOVES, AssetKind.SAMPLES, AssetKind.WAVETABLES, AssetKind.INSTRUMENTS)) {
      settled.put(kind.key(), assets.merge(kind));
    }
    settled.put("folders", new FolderMerge(songs, assets, log).merge());
    Versions<List<Subsong>> subsongs = Versions.of(assets::renumberedSubsongs);
    assets.reportUnsafeReferences();
    ChipMerge chips = new ChipMerge(songs, alignments, log);
    settled.put("chips", chips.merge());
    settled.put(
        "subsongs",
        new SubsongMerge(subsongs, songs.map(Song::compatibility), alignments, chips, log).merge());
    Song merged = new ValueMerge(log).mergeMembers(Place.SONG, SongForm.SONG, songs, settled);
    assets.reportUnheardEdits(merged);
    return merged;
  }

  /** Where both sides saved with a newer Furnace, the newest format holds the most. */
  private int formatVersion() {
    Versions<Integer> versions = songs.map(Song::formatVersion);
    Revision leader = versions.leader(Integer::equals);
    return leader == null ? Math.max(versions.ours(), versions.theirs()) : versions.get(leader);
  }
}
