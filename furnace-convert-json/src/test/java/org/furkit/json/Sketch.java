package org.furkit.json;

import static org.furkit.json.Tunes.instrument;
import static org.furkit.json.Tunes.sample;
import static org.furkit.json.Tunes.transposed;
import static org.furkit.json.Tunes.withCell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.model.ChipType;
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

/**
 * Makes a song that repeats itself as real ones do, which is what makes merging hard: orders come
 * back, patterns are variations or transpositions of each other, and one channel echoes another.
 */
final class Sketch {
  private static final int ROWS = 32;
  private static final int INSTRUMENTS = 4;
  private static final int WAVETABLES = 3;
  private static final int CHANNELS = 8;

  private final Dice dice;

  private Sketch(Dice dice) {
    this.dice = dice;
  }

  static Song song(Dice dice) {
    Sketch sketch = new Sketch(dice);
    return Song.builder(ChipType.SMS, dice.flag() ? ChipType.SMS : ChipType.GB)
        .instruments(IntStream.rangeClosed(0, INSTRUMENTS).mapToObj(sketch::voice).toList())
        .wavetables(dice.list(WAVETABLES, () -> Wavetable.of(15, dice.ints(8, 4).toArray())))
        .samples(List.of(sample("kick", 20), sample("snare", 30)))
        .subsongs(dice.list(dice.between(1, 2), sketch::subsong))
        .build();
  }

  private Instrument voice(int number) {
    return instrument("voice " + number, 15, number, dice.bits(4)).toBuilder()
        .macro(MacroTarget.WAVE, Macro.sequence(number % WAVETABLES))
        .build();
  }

  private Subsong subsong() {
    int patterns = dice.between(3, 5);
    List<Ints> orders = new ArrayList<>();
    for (int count = dice.between(5, 9); orders.size() < count; ) {
      int section = orders.size() % patterns;
      orders.add(
          orders.size() > 1 && dice.oneIn(5)
              ? orders.get(dice.between(0, orders.size() - 1))
              : Ints.of(new int[CHANNELS])
                  .map(any -> dice.oneIn(3) ? dice.between(0, patterns - 1) : section));
    }
    Subsong.Builder subsong = Subsong.builder(CHANNELS).patternLength(ROWS).orders(orders);
    List<Pattern> part = List.of();
    for (int channel = 0; channel < CHANNELS; channel++) {
      boolean echo = channel > 0 && dice.oneIn(6);
      part = echo ? part.stream().map(Sketch::quieter).toList() : part(patterns);
      for (int number = 0; number < part.size(); number++) {
        subsong.pattern(channel, number, part.get(number));
      }
    }
    Subsong tune = subsong.build();
    int last = orders.size() - 1;
    Pattern ending =
        tune.patternAt(last, 0).withRow(ROWS - 1, Row.EMPTY.withEffect(0, new Effect(0x0B, 1)));
    return dice.flag()
        ? tune
        : withCell(subsong.pattern(0, patterns, ending).build(), last, 0, patterns);
  }

  private List<Pattern> part(int count) {
    List<Pattern> part = new ArrayList<>();
    int instrument = dice.between(0, INSTRUMENTS - 1);
    boolean silent = dice.oneIn(6);
    while (!silent && part.size() < count) {
      Pattern model =
          part.isEmpty() ? phrase(instrument) : part.get(dice.between(0, part.size() - 1));
      part.add(
          switch (dice.between(0, 9)) {
            case 0 -> Pattern.EMPTY;
            case 1 -> model;
            case 2, 3 -> model.withRow(2 * dice.between(0, 13), note(instrument));
            case 4 -> model.mapRows(row -> transposed(row, 5));
            default -> phrase(instrument);
          });
    }
    return part;
  }

  private Pattern phrase(int instrument) {
    Pattern.Builder phrase = Pattern.builder();
    for (int row = 0; row < ROWS - 4; row += 2 * dice.between(1, 3)) {
      phrase.row(row, dice.oneIn(8) ? Row.EMPTY.withNote(Note.OFF) : note(instrument));
    }
    return phrase.build();
  }

  private Row note(int instrument) {
    Note note = Note.pitch(36 + 2 * dice.between(0, 7));
    return new Row(note, instrument, dice.oneIn(4) ? dice.between(8, 15) : Row.NONE, List.of());
  }

  private static Pattern quieter(Pattern pattern) {
    return pattern.mapRows(row -> row.withVolume(Math.max(1, row.volume() / 2)));
  }
}
