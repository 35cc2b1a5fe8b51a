package org.furkit.json;

import static org.furkit.json.Tunes.replaced;

import java.util.List;
import java.util.function.UnaryOperator;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.testing.Dice;

/**
 * Where the cursor is in Furnace's pattern editor.
 *
 * @param subsong the subsong
 * @param order the order
 * @param channel the channel
 * @param pattern the number of the pattern that is played there
 * @param row the row
 */
record Spot(int subsong, int order, int channel, int pattern, int row) {
  private static final int TRIES = 50;

  /** A spot on a note if the song has enough of them, and else anywhere. */
  static Spot onNote(Song song, Dice dice) {
    Spot spot = anywhere(song, dice);
    for (int i = 0; i < TRIES && !spot.hasNote(song); i++) {
      spot = anywhere(song, dice).onFilledRow(song, dice);
    }
    return spot;
  }

  Spot onFilledRow(Song song, Dice dice) {
    List<Integer> rows = List.copyOf(patternIn(song).rows().keySet());
    return rows.isEmpty() ? this : atRow(rows.get(dice.between(0, rows.size() - 1)));
  }

  Spot atRow(int number) {
    return new Spot(subsong, order, channel, pattern, number);
  }

  boolean hasNote(Song song) {
    return patternIn(song).row(row).note().isPitch();
  }

  Subsong tuneIn(Song song) {
    return song.subsongs().get(subsong);
  }

  Pattern patternIn(Song song) {
    return tuneIn(song).channels().get(channel).pattern(pattern);
  }

  UnaryOperator<Song> changeTune(UnaryOperator<Subsong> change) {
    return song ->
        song.toBuilder()
            .subsongs(replaced(song.subsongs(), subsong, change.apply(tuneIn(song))))
            .build();
  }

  UnaryOperator<Song> changePattern(UnaryOperator<Pattern> change) {
    return changeTune(
        tune ->
            tune.toBuilder()
                .pattern(
                    channel, pattern, change.apply(tune.channels().get(channel).pattern(pattern)))
                .build());
  }

  UnaryOperator<Song> changeRow(UnaryOperator<Row> change) {
    return changePattern(rows -> rows.withRow(row, change.apply(rows.row(row))));
  }

  private static Spot anywhere(Song song, Dice dice) {
    int subsong = dice.between(0, song.subsongs().size() - 1);
    Subsong tune = song.subsongs().get(subsong);
    int order = dice.between(0, tune.orders().size() - 1);
    int channel = dice.between(0, song.channelCount() - 1);
    int row = dice.between(0, tune.patternLength() - 1);
    return new Spot(subsong, order, channel, tune.orders().get(order).get(channel), row);
  }
}
