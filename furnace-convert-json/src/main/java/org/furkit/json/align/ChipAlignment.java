package org.furkit.json.align;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Song;
import org.furkit.json.form.ChipForm;

/**
 * Matches the chips of two revisions, and their channels.
 *
 * @param chips pairs the chips
 * @param channels pairs the channels of all chips
 */
public record ChipAlignment(Matching chips, Matching channels) {
  /** Pairs chips of one type wherever they stand, then those that took each other's place. */
  public static ChipAlignment of(Song before, Song after) {
    Matching chips =
        Matching.byDistance(
            before.chips().size(),
            after.chips().size(),
            (i, j) -> distance(before.chips().get(i), after.chips().get(j)));
    Matching sameType = new Matching(chips.oldSize(), chips.newSize());
    for (int i : chips.survivors()) {
      if (before.chips().get(i).type() == after.chips().get(chips.newIndex(i)).type()) {
        sameType.pair(i, chips.newIndex(i));
      }
    }
    sameType.pairWhere((i, j) -> before.chips().get(i).type() == after.chips().get(j).type());
    sameType.pairNeighbours();
    return new ChipAlignment(sameType, channels(before, after, sameType));
  }

  /** Whether both have the same chips in the same order, whatever their settings. */
  public static boolean sameLayout(Song a, Song b) {
    return layout(a).equals(layout(b));
  }

  /** The names of a song's chips. */
  public static String layout(Song song) {
    StringJoiner names = new StringJoiner(" + ");
    for (Chip chip : song.chips()) {
      boolean usual = chip.channelCount() == chip.type().channelCount();
      names.add(
          chip.type().displayName()
              + (usual ? "" : " with " + Words.count(chip.channelCount(), "channel")));
    }
    return names.toString();
  }

  private static double distance(Chip a, Chip b) {
    if (a.type() != b.type()) {
      return 1;
    }
    return ChipForm.CHIP.same(a, b) ? 0 : 0.1;
  }

  /** Within a chip that changed its mode, the names tell which channels stayed. */
  private static Matching channels(Song before, Song after, Matching chips) {
    Matching channels = new Matching(before.channelCount(), after.channelCount());
    for (int chip : chips.survivors()) {
      int successor = chips.newIndex(chip);
      Matching within =
          Matching.bySequence(names(before.chips().get(chip)), names(after.chips().get(successor)));
      for (int channel : within.survivors()) {
        channels.pair(
            before.firstChannel(chip) + channel,
            after.firstChannel(successor) + within.newIndex(channel));
      }
    }
    return channels;
  }

  private static List<String> names(Chip chip) {
    return IntStream.range(0, chip.channelCount()).mapToObj(chip.type()::channelName).toList();
  }
}
