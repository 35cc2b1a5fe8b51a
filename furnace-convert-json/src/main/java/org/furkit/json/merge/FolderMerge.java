package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Song;
import org.furkit.json.align.AssetKind;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.shape.IntsShape;
import org.furkit.json.shape.TextShape;

/** Merges the folders, once the assets have their merged numbers. */
final class FolderMerge {
  private final Versions<Song> songs;
  private final AssetMerge assets;
  private final MergeLog log;

  FolderMerge(Versions<Song> songs, AssetMerge assets, MergeLog log) {
    this.songs = songs;
    this.assets = assets;
    this.log = log;
  }

  Folders merge() {
    return new Folders(
        merge(AssetKind.INSTRUMENTS), merge(AssetKind.WAVETABLES), merge(AssetKind.SAMPLES));
  }

  private List<Folder> merge(AssetKind<?> kind) {
    Versions<List<Folder>> lists = Versions.of(revision -> renumbered(kind, revision));
    Revision leader = lists.leader(List::equals);
    if (leader != null) {
      return lists.get(leader);
    }
    Place place = Place.folders(kind);
    int conflicts = log.conflicts.size();
    List<Folder> merged = mergeFolders(place, lists);
    List<Integer> listed = merged.stream().flatMap(folder -> entries(folder).stream()).toList();
    if (log.conflicts.size() > conflicts || new HashSet<>(listed).size() < listed.size()) {
      log.rollBack(conflicts);
      return lists.get(log.conflict(place, "the two sides sorted them differently"));
    }
    return merged;
  }

  private List<Folder> mergeFolders(Place place, Versions<List<Folder>> lists) {
    Versions<List<String>> names = lists.map(list -> list.stream().map(Folder::name).toList());
    ListItems<Folder> items = new ListItems<>(lists, Folder::equals, (side, index) -> place);
    Lineup lineup =
        new Lineup(
            Matching.byKey(names.base(), names.ours()),
            Matching.byKey(names.base(), names.theirs()),
            items,
            Song.MAX_SAMPLES,
            log);
    List<Folder> merged = new ArrayList<>();
    for (Slot slot : lineup.slots()) {
      Versions<Folder> folders = items.in(slot);
      String name = new ValueMerge(log).merge(place, TextShape.INSTANCE, folders.map(Folder::name));
      merged.add(new Folder(name, mergeEntries(place, folders.map(FolderMerge::entries))));
    }
    return merged;
  }

  private Ints mergeEntries(Place place, Versions<List<Integer>> entries) {
    ListItems<Integer> items = new ListItems<>(entries, Integer::equals, (side, index) -> place);
    Lineup lineup =
        new Lineup(
            Matching.ofEqualAnywhere(entries.base(), entries.ours()),
            Matching.ofEqualAnywhere(entries.base(), entries.theirs()),
            items,
            Song.MAX_SAMPLES,
            log);
    return Ints.of(lineup.slots().stream().mapToInt(slot -> items.in(slot).ours()).toArray());
  }

  private List<Folder> renumbered(AssetKind<?> kind, Revision revision) {
    List<Folder> folders = new ArrayList<>();
    for (Folder folder : kind.folders(songs.get(revision))) {
      IntStream numbers =
          entries(folder).stream().mapToInt(entry -> assets.lineup(kind).number(revision, entry));
      folders.add(
          new Folder(
              folder.name(), Ints.of(numbers.filter(number -> number != Matching.NONE).toArray())));
    }
    return folders;
  }

  private static List<Integer> entries(Folder folder) {
    return IntsShape.boxed(folder.entries());
  }
}
