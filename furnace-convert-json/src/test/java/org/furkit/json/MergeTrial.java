package org.furkit.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.testing.Dice;

/**
 * One side rearranges a song and the other edits it. Doing both in turn gives the right answer.
 *
 * @param steps what the two sides did
 * @param base the song
 * @param rearranged one side
 * @param edited the other side
 * @param expected the edited song, rearranged
 */
record MergeTrial(String steps, Song base, Song rearranged, Song edited, Song expected) {
  /** How a merge went. */
  enum Outcome {
    CLEAN,
    CONFLICT,
    WRONG
  }

  /** Half of the edits are made at the very place that is rearranged. */
  static MergeTrial of(Song base, int rearrangements, Dice dice) {
    List<String> steps = new ArrayList<>();
    List<Rearrangement> done = new ArrayList<>();
    Spot first = Spot.onNote(base, dice);
    Spot spot = dice.flag() ? first.onFilledRow(base, dice) : Spot.onNote(base, dice);
    Edit edit = spot.hasNote(base) ? dice.pick(Edit.values()) : Edit.ADD_NOTE;
    int seed = dice.bits(30);
    int free = PatternOperations.freeNumber(spot.tuneIn(base), spot.channel());
    Song edited = edit.plan(base, spot, free, new Dice(seed)).apply(base);
    // Here an edit's new pattern gets a number that no rearrangement takes.
    int last =
        PatternOperations.usedNumbers(spot.tuneIn(base), spot.channel())
            .previousClearBit(Channel.MAX_PATTERNS - 1);
    Song expected = edit.plan(base, spot, last, new Dice(seed)).apply(base);
    Song rearranged = base;
    while (done.size() < rearrangements) {
      Rearrangement step = dice.pick(Rearrangement.values());
      Spot at = done.isEmpty() ? first : Spot.onNote(rearranged, dice);
      UnaryOperator<Song> plan = step.plan(rearranged, at, dice);
      Optional<Song> next = attempt(plan, rearranged);
      Optional<Song> both = attempt(plan, expected);
      if (next.isPresent() && both.isPresent() && done.stream().noneMatch(step::disguises)) {
        rearranged = next.get();
        expected = both.get();
        steps.add(step + " " + at);
        done.add(step);
      }
    }
    return new MergeTrial(edit + " " + spot + " and " + steps, base, rearranged, edited, expected);
  }

  /** Empty if the step does nothing or cannot be done, as with removing the only chip. */
  private static Optional<Song> attempt(UnaryOperator<Song> step, Song song) {
    try {
      return Optional.of(step.apply(song)).filter(changed -> !changed.equals(song));
    } catch (FurnaceException refused) {
      return Optional.empty();
    }
  }

  /** Merges in both directions, and gives the worse outcome. */
  Outcome run() {
    Outcome forward = judge(FurnaceMerge.of(base, rearranged, edited, Side.OURS));
    Outcome backward = judge(FurnaceMerge.of(base, edited, rearranged, Side.OURS));
    return forward.compareTo(backward) > 0 ? forward : backward;
  }

  private Outcome judge(FurnaceMerge merge) {
    if (!merge.conflicts().isEmpty()) {
      return Outcome.CONFLICT;
    }
    return music((Song) merge.file()).equals(music(expected)) ? Outcome.CLEAN : Outcome.WRONG;
  }

  /** All that is played, without the numbers of patterns and instruments. */
  private static List<Object> music(Song song) {
    List<Object> music = new ArrayList<>(List.of(song.chips(), song.wavetables(), song.samples()));
    for (Subsong tune : song.subsongs()) {
      music.add(List.of(tune.timing(), tune.patternLength()));
      for (int order = 0; order < tune.orders().size(); order++) {
        for (int channel = 0; channel < song.channelCount(); channel++) {
          music.add(List.of(order, channel));
          tune.patternAt(order, channel)
              .rows()
              .forEach(
                  (number, row) -> {
                    music.add(List.of(number, row.withInstrument(Row.NONE)));
                    if (row.instrument() != Row.NONE
                        && row.instrument() < song.instruments().size()) {
                      music.add(song.instruments().get(row.instrument()));
                    }
                  });
        }
      }
    }
    return music;
  }
}
