package org.furkit.json.merge;

import java.util.Map;
import java.util.stream.Collectors;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Place;
import org.furkit.json.align.Stretch;

/** Gives all three revisions of a subsong the spacing of rows of the side that stretched it. */
final class StretchMerge {
  private StretchMerge() {}

  /** The stretched revisions. If that cannot be done, all three are the preferred side's. */
  static Versions<Subsong> unify(
      Place subsong, Versions<Subsong> subsongs, Versions<Stretch> stretches, MergeLog log) {
    Place place = subsong.detail("pattern length", "patternLength");
    Revision leader = stretches.leader(Stretch::equals);
    if (leader == null) {
      Subsong winner =
          subsongs.get(log.conflict(place, "the two sides stretched the rows differently"));
      return Versions.of(revision -> winner);
    }
    Stretch stretch = stretches.get(leader);
    Subsong other = subsongs.get(leader.other());
    if (!stretches.get(leader.other()).equals(stretch)
        && (!stretch.fits(other)
            || !foldedRows(other, stretch).equals(foldedRows(subsongs.base(), stretch)))) {
      String cause =
          leader.word()
              + " stretched the rows, which leaves no room for the edits of "
              + leader.other().word();
      Subsong winner = subsongs.get(log.conflict(place, cause));
      return Versions.of(revision -> winner);
    }
    return Versions.of(
        revision ->
            stretches.get(revision).equals(stretch)
                ? subsongs.get(revision)
                : stretch.apply(subsongs.get(revision)));
  }

  /** Counts the rows that lose their time, or are cut off at the end. */
  private static Map<Map.Entry<Integer, Row>, Long> foldedRows(Subsong subsong, Stretch stretch) {
    int length = stretch.row(subsong.patternLength());
    return subsong.channels().stream()
        .flatMap(channel -> channel.patterns().values().stream())
        .flatMap(pattern -> pattern.rows().entrySet().stream())
        .filter(row -> !stretch.keeps(row.getKey()) || stretch.row(row.getKey()) >= length)
        .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
  }
}
