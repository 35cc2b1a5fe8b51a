package org.furkit.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.PatternPlace;
import org.furkit.core.model.PlacedRow;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** Edits to the rows and patterns of all subsongs. */
public final class PatternEdits {
  /** Gives a channel's new patterns. */
  @FunctionalInterface
  private interface ChannelChange {
    SortedMap<Integer, Pattern> apply(int subsong, int channel, SortedMap<Integer, Pattern> copy);
  }

  private PatternEdits() {}

  /** The rows that hold something. */
  public static List<PlacedRow> rows(Song song) {
    List<PlacedRow> rows = new ArrayList<>();
    for (PatternPlace place : places(song)) {
      Channel channel = song.subsongs().get(place.subsong()).channels().get(place.channel());
      channel
          .pattern(place.pattern())
          .rows()
          .forEach((at, row) -> rows.add(placed(place, at, row)));
    }
    return Collections.unmodifiableList(rows);
  }

  /** The song with those rows changed. A fault in a change is given the row's place. */
  public static Song mapRows(Song song, Function<PlacedRow, Row> change) {
    return mapChannels(
        song,
        (subsong, channel, patterns) -> {
          patterns.replaceAll(
              (number, pattern) ->
                  mapRows(new PatternPlace(subsong, channel, number), pattern, change));
          return patterns;
        });
  }

  private static Pattern mapRows(
      PatternPlace place, Pattern pattern, Function<PlacedRow, Row> change) {
    Pattern.Builder changed = Pattern.builder().name(pattern.name());
    for (Map.Entry<Integer, Row> row : pattern.rows().entrySet()) {
      try {
        changed.row(row.getKey(), change.apply(placed(place, row.getKey(), row.getValue())));
      } catch (FurnaceException fault) {
        throw fault.within(describe(place) + ", row " + row.getKey());
      }
    }
    return changed.build();
  }

  /** The song with one channel's stored and ordered patterns changed. */
  public static Song mapPatterns(Song song, int wanted, UnaryOperator<Pattern> change) {
    return mapChannels(
        song,
        (subsong, channel, patterns) -> {
          if (channel == wanted) {
            for (int number : ordered(song, subsong, channel)) {
              patterns.putIfAbsent(number, Pattern.EMPTY);
            }
            patterns.replaceAll((number, pattern) -> change.apply(pattern));
          }
          return patterns;
        });
  }

  /** The row with its note moved, if it has one with a pitch. */
  public static Row transposed(Row row, int semitones) {
    Note note = row.note();
    if (!note.isPitch()) {
      return row;
    }
    long moved = (long) note.value() + semitones;
    if (moved < Note.LOWEST || moved > Note.HIGHEST) {
      throw new FurnaceException(
          note
              + " cannot move by "
              + Words.count(semitones, "semitone")
              + "; notes end at "
              + Note.pitch(semitones < 0 ? Note.LOWEST : Note.HIGHEST));
    }
    return row.withNote(Note.pitch((int) moved));
  }

  /** The patterns that no order names. */
  public static List<PatternPlace> unused(Song song) {
    return places(song).stream()
        .filter(at -> !ordered(song, at.subsong(), at.channel()).contains(at.pattern()))
        .toList();
  }

  /** The song without those patterns. */
  public static Song withoutUnused(Song song) {
    return mapChannels(
        song,
        (subsong, channel, patterns) -> {
          patterns.keySet().retainAll(ordered(song, subsong, channel));
          return patterns;
        });
  }

  /** The numbers of the patterns that the orders give a channel. */
  private static Set<Integer> ordered(Song song, int subsong, int channel) {
    Set<Integer> numbers = new HashSet<>();
    for (Ints order : song.subsongs().get(subsong).orders()) {
      numbers.add(order.get(channel));
    }
    return numbers;
  }

  private static List<PatternPlace> places(Song song) {
    List<PatternPlace> places = new ArrayList<>();
    for (int subsong = 0; subsong < song.subsongs().size(); subsong++) {
      List<Channel> channels = song.subsongs().get(subsong).channels();
      for (int channel = 0; channel < channels.size(); channel++) {
        for (int pattern : channels.get(channel).patterns().keySet()) {
          places.add(new PatternPlace(subsong, channel, pattern));
        }
      }
    }
    return places;
  }

  private static Song mapChannels(Song song, ChannelChange change) {
    List<Subsong> subsongs = new ArrayList<>();
    for (Subsong subsong : song.subsongs()) {
      Subsong.Builder changed = subsong.toBuilder();
      for (int index = 0; index < subsong.channels().size(); index++) {
        Channel channel = subsong.channels().get(index);
        SortedMap<Integer, Pattern> copy = new TreeMap<>(channel.patterns());
        changed.channel(index, channel.withPatterns(change.apply(subsongs.size(), index, copy)));
      }
      subsongs.add(changed.build());
    }
    return song.toBuilder().subsongs(subsongs).build();
  }

  private static PlacedRow placed(PatternPlace place, int number, Row row) {
    return new PlacedRow(place.subsong(), place.channel(), place.pattern(), number, row);
  }

  private static String describe(PatternPlace at) {
    return "subsong " + at.subsong() + ", channel " + at.channel() + ", pattern " + at.pattern();
  }
}
