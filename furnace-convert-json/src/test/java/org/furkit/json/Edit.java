package org.furkit.json;

import static org.furkit.json.Tunes.inserted;
import static org.furkit.json.Tunes.instrument;
import static org.furkit.json.Tunes.plus;
import static org.furkit.json.Tunes.replaced;
import static org.furkit.json.Tunes.transposed;
import static org.furkit.json.Tunes.withCell;
import static org.furkit.json.Tunes.withInstrument;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.furkit.core.testing.Dice;

/** What a composer does that moves nothing, so that a {@link Rearrangement} can follow it. */
enum Edit {
  SET_VOLUME,
  CHANGE_NOTE,
  DELETE_NOTE,
  ADD_NOTE,
  NEW_PATTERN_IN_ORDER,
  APPEND_ORDER,
  NEW_JUMP,
  EDIT_WAVETABLE,
  EDIT_SAMPLE,
  EDIT_INSTRUMENT,
  NEW_INSTRUMENT,
  CHIP_VOLUME;

  /**
   * Plans the edit.
   *
   * @param spare a pattern number that the spot's channel does not use
   */
  UnaryOperator<Song> plan(Song song, Spot spot, int spare, Dice dice) {
    Row note = spot.patternIn(song).row(spot.row());
    Row added = new Row(Note.pitch(dice.between(80, 90)), note.instrument(), Row.NONE, List.of());
    Spot elsewhere = spot.atRow(dice.between(0, spot.tuneIn(song).patternLength() - 1));
    UnaryOperator<Subsong> addPattern =
        tune ->
            tune.toBuilder()
                .pattern(spot.channel(), spare, Pattern.EMPTY.withRow(0, added))
                .build();
    return switch (this) {
      case SET_VOLUME -> spot.changeRow(row -> row.withVolume(row.volume() == 5 ? 6 : 5));
      case CHANGE_NOTE -> spot.changeRow(row -> transposed(row, 1));
      case DELETE_NOTE -> spot.changeRow(row -> Row.EMPTY);
      case ADD_NOTE -> elsewhere.changeRow(row -> row.isEmpty() ? added : row);
      case NEW_PATTERN_IN_ORDER ->
          spot.changeTune(
              tune -> withCell(addPattern.apply(tune), spot.order(), spot.channel(), spare));
      case APPEND_ORDER -> spot.changeTune(tune -> append(addPattern.apply(tune), spot, spare));
      case NEW_JUMP -> spot.changeRow(row -> row.withEffect(1, new Effect(0x0B, spot.order() / 2)));
      case EDIT_WAVETABLE ->
          each -> each.toBuilder().wavetables(changeLast(each.wavetables(), Edit::redraw)).build();
      case EDIT_SAMPLE ->
          each ->
              each.toBuilder()
                  .samples(changeLast(each.samples(), sample -> sample.withCenterRate(12345)))
                  .build();
      case EDIT_INSTRUMENT -> each -> editInstrument(each, note.instrument());
      case NEW_INSTRUMENT ->
          each ->
              each.instruments().size() == Song.MAX_INSTRUMENTS
                  ? each
                  : spot.changeRow(row -> row.withInstrument(each.instruments().size()))
                      .apply(
                          plus(each, instrument("theirs " + each.instruments().size(), 1, 2, 3)));
      case CHIP_VOLUME ->
          each -> {
            int chip = each.chipOfChannel(spot.channel());
            Chip softer = each.chips().get(chip).withVolume(0.37f);
            return each.toBuilder().chips(replaced(each.chips(), chip, softer)).build();
          };
    };
  }

  private static <T> List<T> changeLast(List<T> items, UnaryOperator<T> change) {
    int last = items.size() - 1;
    return last < 0 ? items : replaced(items, last, change.apply(items.get(last)));
  }

  private static Wavetable redraw(Wavetable wave) {
    int[] steps = Arrays.copyOf(wave.values().toArray(), Math.max(1, wave.values().size()));
    steps[0] = steps[0] == 0 ? 1 : 0;
    return Wavetable.of(wave.max(), steps);
  }

  private static Subsong append(Subsong tune, Spot spot, int pattern) {
    int end = tune.orders().size();
    List<Ints> orders = inserted(tune.orders(), end, tune.orders().get(spot.order()));
    return withCell(tune.toBuilder().orders(orders).build(), end, spot.channel(), pattern);
  }

  private static Song editInstrument(Song song, int index) {
    if (index == Row.NONE || index >= song.instruments().size()) {
      return song;
    }
    Instrument.Builder edited = song.instruments().get(index).toBuilder();
    return withInstrument(
        song, index, edited.macro(MacroTarget.PITCH, Macro.sequence(3, -3)).build());
  }
}
