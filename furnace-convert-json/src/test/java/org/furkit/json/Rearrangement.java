package org.furkit.json;

import static org.furkit.json.Tunes.inserted;
import static org.furkit.json.Tunes.instrument;
import static org.furkit.json.Tunes.pick;
import static org.furkit.json.Tunes.plus;
import static org.furkit.json.Tunes.swapped;
import static org.furkit.json.Tunes.withChannels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.furkit.core.SongEditor;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.testing.Dice;

/**
 * The operations of Furnace's editor that move things about.
 *
 * <p>Each is planned on one song, as positions and numbers. The plan can then be carried out on
 * that song with any {@link Edit} in it, which gives what merging the two must give.
 */
enum Rearrangement {
  SWAP_ORDERS,
  MOVE_ORDER,
  INSERT_ORDER,
  DUPLICATE_ORDER,
  DEEP_CLONE_ORDER,
  REMOVE_ORDER,
  SORT_PATTERNS,
  MAKE_PATTERNS_UNIQUE,
  DEDUPLICATE_PATTERNS,
  PLAY_EDITED_COPY,
  INSERT_ROWS,
  PULL_ROWS,
  EXPAND_PATTERN,
  EXPAND_SONG,
  COLLAPSE_SONG,
  TRANSPOSE_CHANNEL,
  SWAP_CHANNELS,
  SWAP_CHIPS,
  ADD_CHIP,
  REMOVE_CHIP,
  SWAP_SUBSONGS,
  DUPLICATE_SUBSONG,
  INSERT_INSTRUMENT,
  MOVE_INSTRUMENT,
  MOVE_WAVETABLE,
  MOVE_SAMPLE,
  REMOVE_UNUSED_INSTRUMENT;

  /** An effect that no edit writes, and that marks what a rearrangement has made. */
  private static final Effect MARK = new Effect(0xEE, 0x77);

  UnaryOperator<Song> plan(Song song, Spot spot, Dice dice) {
    Subsong tune = spot.tuneIn(song);
    int order = dice.between(0, tune.orders().size() - 1);
    int channel = dice.between(0, song.channelCount() - 1);
    int rows = dice.between(1, 3);
    int from = dice.flag() ? 0 : dice.between(0, spot.row());
    int length = tune.patternLength();
    return switch (this) {
      case SWAP_ORDERS, MOVE_ORDER, INSERT_ORDER, DUPLICATE_ORDER, DEEP_CLONE_ORDER, REMOVE_ORDER ->
          spot.changeTune(planOrders(tune, spot.order(), order, dice));
      case SORT_PATTERNS -> spot.changeTune(PatternOperations.sort(tune));
      case MAKE_PATTERNS_UNIQUE -> spot.changeTune(PatternOperations.makeUnique(tune));
      case DEDUPLICATE_PATTERNS -> spot.changeTune(PatternOperations::deduplicate);
      case PLAY_EDITED_COPY ->
          spot.changeTune(PatternOperations.playCopy(tune, spot, row -> row.withEffect(3, MARK)));
      case INSERT_ROWS -> planRows(song, spot, row -> row < from ? row : row + rows);
      case PULL_ROWS ->
          planRows(song, spot, row -> row < from ? row : row < from + rows ? length : row - rows);
      case EXPAND_PATTERN -> planRows(song, spot, row -> 2 * row);
      case EXPAND_SONG -> spot.changeTune(PatternOperations.stretch(tune, 2, 1));
      case COLLAPSE_SONG -> spot.changeTune(PatternOperations.stretch(tune, 1, 2));
      case TRANSPOSE_CHANNEL ->
          spot.changeTune(PatternOperations.transpose(tune, spot.channel(), 5));
      case SWAP_CHANNELS ->
          spot.changeTune(
              each -> withChannels(each, swapped(song.channelCount(), spot.channel(), channel)));
      case SWAP_CHIPS ->
          each -> swapChips(each, song.chipOfChannel(spot.channel()), song.chipOfChannel(channel));
      case ADD_CHIP ->
          each ->
              swapChips(
                  SongEditor.of(each).addChip(Chip.of(ChipType.AY8910)).song(),
                  0,
                  song.chips().size());
      case SWAP_SUBSONGS ->
          each ->
              each.toBuilder()
                  .subsongs(
                      pick(
                          each.subsongs(),
                          swapped(song.subsongs().size(), 0, song.subsongs().size() - 1)))
                  .build();
      case DUPLICATE_SUBSONG ->
          each ->
              each.toBuilder()
                  .subsongs(inserted(each.subsongs(), each.subsongs().size(), tune))
                  .build();
      case REMOVE_CHIP ->
          each -> SongEditor.of(each).removeChip(song.chipOfChannel(channel)).song();
      case INSERT_INSTRUMENT -> planInsertion(song, dice);
      case MOVE_INSTRUMENT -> planMove(song, AssetType.INSTRUMENT, dice);
      case MOVE_WAVETABLE -> planMove(song, AssetType.WAVETABLE, dice);
      case MOVE_SAMPLE -> planMove(song, AssetType.SAMPLE, dice);
      case REMOVE_UNUSED_INSTRUMENT -> planRemoval(song);
    };
  }

  /**
   * Whether this, after an earlier step, gives the very file that other steps give which treat an
   * edit differently. A repeated order whose patterns are made unique is a deep clone, for one.
   */
  boolean disguises(Rearrangement earlier) {
    return switch (earlier) {
      case DUPLICATE_ORDER -> this == MAKE_PATTERNS_UNIQUE || this == PLAY_EDITED_COPY;
      case SWAP_SUBSONGS -> this == DUPLICATE_SUBSONG;
      case COLLAPSE_SONG -> this == EXPAND_SONG;
      case DEEP_CLONE_ORDER -> this == DEDUPLICATE_PATTERNS;
      case MAKE_PATTERNS_UNIQUE, PLAY_EDITED_COPY -> this == TRANSPOSE_CHANNEL;
      default -> false;
    };
  }

  /** The composer corrects the jumps, which Furnace leaves as they are. */
  private UnaryOperator<Subsong> planOrders(Subsong tune, int at, int other, Dice dice) {
    int size = tune.orders().size();
    List<Integer> sources = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    switch (this) {
      case SWAP_ORDERS -> Collections.swap(sources, at, other);
      case MOVE_ORDER -> sources.add(other, sources.remove(at));
      case REMOVE_ORDER -> sources.remove(other);
      case INSERT_ORDER -> sources.add(dice.flag() ? at : other, PatternOperations.NEW);
      default -> sources.add(Math.min(at + 1, size - 1), PatternOperations.NEW);
    }
    Subsong.Builder grown = tune.toBuilder();
    int[] cells = tune.orders().get(at).toArray();
    for (int channel = 0; this != DUPLICATE_ORDER && channel < cells.length; channel++) {
      cells[channel] = PatternOperations.freeNumber(tune, channel);
      Pattern fresh =
          channel == 0 ? Pattern.EMPTY.withRow(0, Row.parse("A-7 .. .. " + MARK)) : Pattern.EMPTY;
      grown.pattern(
          channel, cells[channel], this == INSERT_ORDER ? fresh : tune.patternAt(at, channel));
    }
    // An order that only trades places with its equals has not moved, as far as a file can tell.
    boolean unchanged =
        !sources.contains(PatternOperations.NEW)
            && pick(tune.orders(), sources).equals(tune.orders());
    // A repeat of the last order and an edit's appended order would have no one right sequence.
    boolean appends =
        this == DUPLICATE_ORDER && tune.orders().get(at).equals(tune.orders().get(size - 1));
    return unchanged || appends || sources.isEmpty()
        ? each -> each
        : PatternOperations.reorder(
            sources, size, Ints.of(cells), this == DUPLICATE_ORDER ? null : grown.build());
  }

  /** Rows may be lost, but some must be left to show that they have moved. */
  private static UnaryOperator<Song> planRows(Song song, Spot spot, IntUnaryOperator moves) {
    int length = spot.tuneIn(song).patternLength();
    return spot.patternIn(song).rows().keySet().stream()
            .anyMatch(row -> moves.applyAsInt(row) != row && moves.applyAsInt(row) < length)
        ? spot.changePattern(pattern -> PatternOperations.moveRows(pattern, moves, length))
        : each -> each;
  }

  private static UnaryOperator<Song> planInsertion(Song song, Dice dice) {
    int count = song.instruments().size();
    int to = dice.between(0, Math.max(0, count - 1));
    return each ->
        SongEditor.of(plus(each, instrument("ours " + count, 9, 9)))
            .move(AssetType.INSTRUMENT, each.instruments().size(), to)
            .song();
  }

  private static UnaryOperator<Song> planMove(Song song, AssetType type, Dice dice) {
    int last = Math.max(0, type.count(song) - 1);
    int from = dice.between(0, last);
    int to = dice.between(0, last);
    return each -> from == to ? each : SongEditor.of(each).move(type, from, to).song();
  }

  private static UnaryOperator<Song> planRemoval(Song song) {
    List<Integer> unused = SongEditor.of(song).unused(AssetType.INSTRUMENT);
    return each ->
        unused.isEmpty()
            ? each
            : SongEditor.of(each).remove(AssetType.INSTRUMENT, unused.get(0)).song();
  }

  private static Song swapChips(Song song, int one, int other) {
    List<Integer> chips = swapped(song.chips().size(), one, other);
    List<Integer> channels =
        chips.stream()
            .flatMap(
                chip ->
                    IntStream.range(song.firstChannel(chip), song.firstChannel(chip + 1)).boxed())
            .toList();
    return song.toBuilder()
        .chips(pick(song.chips(), chips))
        .subsongs(song.subsongs().stream().map(tune -> withChannels(tune, channels)).toList())
        .build();
  }
}
