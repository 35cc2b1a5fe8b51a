package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Song;

/**
 * Matches the channels of two revisions of a subsong by their music. A channel is expected where
 * its chip has it, unless its music has gone to another.
 */
final class ChannelAlignment {
  /** Decides between channels whose patterns are equally alike. */
  private static final double SAME_DETAIL = 0.001;

  /** With fewer facts than about eight notes have, two channels can look alike by chance. */
  private static final int DISTINCTIVE = 24;

  private final Song oldSong;
  private final Song newSong;
  private final SubsongPair pair;
  private final Matching expected;
  private final Matching matching;

  ChannelAlignment(Song oldSong, Song newSong, SubsongPair pair, ChipAlignment chips) {
    this.oldSong = oldSong;
    this.newSong = newSong;
    this.pair = pair;
    this.expected = chips.channels();
    this.matching = new Matching(expected.oldSize(), expected.newSize());
  }

  Matching match() {
    for (int channel : expected.survivors()) {
      if (hasStayed(channel, expected.newIndex(channel))) {
        matching.pair(channel, expected.newIndex(channel));
      }
    }
    matching.pairBestFirst(
        (old, now) -> !pair.oldPrint(old).isEmpty() && isAlike(old, now) ? likeness(old, now) : 0);
    for (int channel : expected.survivors()) {
      if (matching.newIndex(channel) == NONE) {
        takeVacatedPlace(channel);
      }
    }
    return matching;
  }

  private boolean hasStayed(int old, int now) {
    if (pair.before().channels().get(old).equals(pair.after().channels().get(now))
        && hasSameOrders(old, now)) {
      return true;
    }
    MusicPrint music = pair.newPrint(now);
    return pair.oldPrint(old).likenessInAnyKey(music) >= MusicPrint.ALIKE
        && (music.isEmpty() || matching.isBestOrigin(old, now, this::likeness));
  }

  /** A channel that cannot be recognised has its old place, or that of whichever took it. */
  private void takeVacatedPlace(int old) {
    int place = expected.newIndex(old);
    List<Integer> displacers = new ArrayList<>();
    while (place != NONE && matching.oldIndex(place) != NONE) {
      if (displacers.contains(matching.oldIndex(place))) {
        return;
      }
      displacers.add(matching.oldIndex(place));
      place = expected.newIndex(matching.oldIndex(place));
    }
    if (place == NONE) {
      return;
    }
    matching.pair(old, place);
    boolean wasEmpty = pair.oldPrint(old).isEmpty();
    if (displacers.isEmpty() || (wasEmpty && isAlike(old, place) && isSameKind(old, place))) {
      return;
    }
    matching.doubt(old);
    for (int displacer : displacers) {
      if (!isAlike(old, place) && pair.oldPrint(displacer).cells().size() < DISTINCTIVE) {
        matching.doubt(displacer);
      }
    }
  }

  private boolean isAlike(int old, int now) {
    return pair.oldPrint(old).likeness(pair.newPrint(now)) >= MusicPrint.ALIKE;
  }

  private double likeness(int old, int now) {
    String name = pair.before().channels().get(old).name();
    return pair.oldPrint(old).likenessInAnyKey(pair.newPrint(now))
        + (hasSameOrders(old, now) ? SAME_DETAIL : 0)
        + (name.equals(pair.after().channels().get(now).name()) ? SAME_DETAIL : 0);
  }

  private boolean hasSameOrders(int old, int now) {
    List<Ints> before = pair.before().orders();
    List<Ints> after = pair.after().orders();
    return before.size() == after.size()
        && IntStream.range(0, before.size())
            .allMatch(order -> before.get(order).get(old) == after.get(order).get(now));
  }

  private boolean isSameKind(int old, int now) {
    return ChipDescription.channelOf(oldSong, old).equals(ChipDescription.channelOf(newSong, now));
  }
}
