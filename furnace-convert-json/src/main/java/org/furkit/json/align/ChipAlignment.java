package org.furkit.json.align;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.json.form.ChipForm;

/**
 * Matches the chips of two revisions, and their channels.
 *
 * @param chips pairs the chips
 * @param channels pairs the channels as the chips have them, whatever music they hold
 */
public record ChipAlignment(Matching chips, Matching channels) {
  /** Chips of one type are told apart by their settings before their music. */
  private static final double SAME_SETTINGS = 1.5;

  private static final double SAME_TYPE = 0.01;

  /** Pairs chips by their types and settings alone. */
  public static ChipAlignment of(Song before, Song after) {
    return of(before, after, List.of());
  }

  /** Pairs chips of one type wherever they stand, then those that took over another's music. */
  static ChipAlignment of(Song before, Song after, Collection<SubsongPair> subsongs) {
    List<ChipType> oldTypes = before.chips().stream().map(Chip::type).toList();
    List<ChipType> newTypes = after.chips().stream().map(Chip::type).toList();
    Matching inOrder = Matching.ofEqual(oldTypes, newTypes);
    if (oldTypes.equals(newTypes) && new HashSet<>(oldTypes).size() == oldTypes.size()) {
      return new ChipAlignment(inOrder, channels(before, after, inOrder));
    }
    List<MusicPrint> oldMusic = music(before, subsongs, SubsongPair::oldPrint);
    List<MusicPrint> newMusic = music(after, subsongs, SubsongPair::newPrint);
    Matching.Score music = (i, j) -> oldMusic.get(i).likenessInAnyKey(newMusic.get(j));
    Matching.Score likeness =
        (i, j) -> {
          // A chip that was just added has no music, and may well have the same settings.
          boolean sameSettings =
              ChipForm.CHIP.same(before.chips().get(i), after.chips().get(j))
                  && (oldMusic.get(i).isEmpty() || !newMusic.get(j).isEmpty());
          return oldTypes.get(i) == newTypes.get(j)
              ? SAME_TYPE + (sameSettings ? SAME_SETTINGS : 0) + music.of(i, j)
              : 0;
        };
    Matching chips = new Matching(oldTypes.size(), newTypes.size());
    for (int chip : inOrder.survivors()) {
      int successor = inOrder.newIndex(chip);
      if (music.of(chip, successor) >= MusicPrint.ALIKE
          && chips.isBestOrigin(chip, successor, likeness)) {
        chips.pair(chip, successor);
      }
    }
    chips.pairBestFirst(likeness);
    chips.pairNeighbours((i, j) -> oldMusic.get(i).isEmpty() || music.of(i, j) >= MusicPrint.ALIKE);
    return new ChipAlignment(chips, channels(before, after, chips));
  }

  /** Whether both have the same types of chip in the same order, whatever their settings. */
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

  private static List<MusicPrint> music(
      Song song,
      Collection<SubsongPair> subsongs,
      BiFunction<SubsongPair, Integer, MusicPrint> print) {
    List<MusicPrint> music = new ArrayList<>();
    for (int chip = 0; chip < song.chips().size(); chip++) {
      List<MusicPrint> parts = new ArrayList<>();
      for (int channel = song.firstChannel(chip);
          channel < song.firstChannel(chip + 1);
          channel++) {
        for (SubsongPair subsong : subsongs) {
          parts.add(print.apply(subsong, channel));
        }
      }
      music.add(MusicPrint.union(parts));
    }
    return music;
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
