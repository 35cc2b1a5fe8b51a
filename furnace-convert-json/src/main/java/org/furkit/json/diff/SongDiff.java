package org.furkit.json.diff;

import static org.furkit.json.align.Matching.NONE;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.furkit.core.common.Words;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.reference.References;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.AssetKind;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.form.SongForm;

/** Compares two modules. */
final class SongDiff {
  private static final Set<String> LISTS =
      Set.of("chips", "grooves", "instruments", "wavetables", "samples", "folders", "subsongs");

  private final Song before;
  private final Song after;
  private final Findings findings;
  private final ValueDiff values;
  private final Alignment alignment;
  private final References references;

  SongDiff(Song before, Song after, Findings findings, ValueDiff values) {
    this.before = before;
    this.after = after;
    this.findings = findings;
    this.values = values;
    this.alignment = new Alignment(before, after);
    this.references = new References(alignment);
  }

  void compare() {
    values.compareMembers(Place.SONG, SongForm.SONG, before, after, LISTS);
    compareChips();
    AssetKind.ALL.forEach(this::compareAssets);
    for (AssetKind<?> kind : AssetKind.IN_FOLDERS) {
      new FolderDiff(kind, before, after, alignment.assets(kind), findings).compare();
    }
    compareSubsongs();
  }

  private void compareChips() {
    compareList(
        alignment.chips().chips(),
        Place::chip,
        index -> Integer.toString(index + 1),
        (place, old, now) -> {
          if (now == NONE) {
            findings.removed(place, Words.count(before.chips().get(old).channelCount(), "channel"));
          } else if (old == NONE) {
            findings.added(place, Words.count(after.chips().get(now).channelCount(), "channel"));
          } else {
            ChipDiff.compare(
                place, before.chips().get(old), after.chips().get(now), values, findings);
          }
        });
  }

  private <T> void compareAssets(AssetKind<T> kind) {
    List<T> oldItems = kind.renumbered(before, references);
    List<T> newItems = kind.of(after);
    compareList(
        alignment.assets(kind),
        kind::place,
        kind::number,
        (place, old, now) -> {
          if (now == NONE) {
            values.removed(place, oldItems.get(old), kind.summary(oldItems.get(old)));
          } else if (old == NONE) {
            values.added(place, newItems.get(now), kind.summary(newItems.get(now)));
          } else {
            values.compare(place, kind.shape(), oldItems.get(old), newItems.get(now));
          }
        });
  }

  private void compareSubsongs() {
    compareList(
        alignment.subsongs(),
        SongDiff::subsongPlace,
        Integer::toString,
        (place, old, now) -> {
          if (now == NONE) {
            findings.removed(place, summary(before.subsongs().get(old)));
          } else if (old == NONE) {
            findings.added(place, summary(after.subsongs().get(now)));
          } else {
            new SubsongDiff(
                    new SubsongDiff.Revision(before, old, subsongPlace(before, old)),
                    new SubsongDiff.Revision(after, now, place),
                    alignment,
                    findings)
                .compare(values);
          }
        });
  }

  /** Reports the items that moved, and hands every item to {@code comparison}. */
  private void compareList(
      Matching matching,
      BiFunction<Song, Integer, Place> places,
      IntFunction<String> numbers,
      ItemComparison comparison) {
    Set<Integer> moved = matching.moved();
    matching.walk(
        (old, now) -> {
          Place place = now == NONE ? places.apply(before, old) : places.apply(after, now);
          if (moved.contains(old)) {
            findings.moved(place, numbers.apply(old), numbers.apply(now));
          }
          comparison.compare(place, old, now);
        });
  }

  /** The name of an only subsong would just lengthen every line. */
  private static Place subsongPlace(Song song, int index) {
    return Place.subsong(
        index, song.subsongs().size() == 1 ? "" : song.subsongs().get(index).name());
  }

  private static String summary(Subsong subsong) {
    int patterns = subsong.channels().stream().mapToInt(channel -> channel.patterns().size()).sum();
    return Words.count(subsong.orders().size(), "order") + ", " + Words.count(patterns, "pattern");
  }

  @FunctionalInterface
  private interface ItemComparison {
    /** One index is {@link Matching#NONE} if the item was added or removed. */
    void compare(Place place, int oldIndex, int newIndex);
  }
}
