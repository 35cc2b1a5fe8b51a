package org.furkit.core;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.furkit.core.common.Words;
import org.furkit.core.edit.AssetEdits;
import org.furkit.core.edit.ChipEdits;
import org.furkit.core.edit.PatternEdits;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.PatternPlace;
import org.furkit.core.model.PlacedRow;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;

/**
 * Changes a song as a whole, and keeps its parts fitting each other.
 *
 * <pre>{@code
 * Song tidy = SongEditor.of(song).transpose(2).removeUnused(AssetType.INSTRUMENT).song();
 * }</pre>
 *
 * <p>An editor is immutable, like the song: each edit returns another. An edit applies to every
 * subsong. Everything counts from 0, and channels count over all chips. An index that names
 * nothing, or an edit that the song cannot take, is a {@link FurnaceException}.
 */
public final class SongEditor {
  private final Song song;

  private SongEditor(Song song) {
    this.song = song;
  }

  /** Returns an editor that starts from a song. */
  public static SongEditor of(Song song) {
    return new SongEditor(song);
  }

  /** Returns the song with the edits so far. */
  public Song song() {
    return song;
  }

  /** Returns each row that holds something, by subsong, channel, pattern and row number. */
  public List<PlacedRow> rows() {
    return PatternEdits.rows(song);
  }

  /** Replaces each of the {@link #rows} by what {@code change} returns for it. */
  public SongEditor mapRows(Function<PlacedRow, Row> change) {
    return of(PatternEdits.mapRows(song, change));
  }

  /** Replaces each pattern of a channel that is stored or that an order names, even if empty. */
  public SongEditor mapPatterns(int channel, UnaryOperator<Pattern> change) {
    require("channel", channel, song.channelCount());
    return of(PatternEdits.mapPatterns(song, channel, change));
  }

  /** Moves every note by semitones, also those that pick a noise, a drum or a sample. */
  public SongEditor transpose(int semitones) {
    return mapRows(at -> PatternEdits.transposed(at.row(), semitones));
  }

  /** Moves the notes of one channel by semitones. */
  public SongEditor transposeChannel(int channel, int semitones) {
    require("channel", channel, song.channelCount());
    return mapRows(
        at -> at.channel() == channel ? PatternEdits.transposed(at.row(), semitones) : at.row());
  }

  /** Returns the patterns that hold something and that no order names. */
  public List<PatternPlace> unusedPatterns() {
    return PatternEdits.unused(song);
  }

  /** Removes the {@link #unusedPatterns}. The others keep their numbers. */
  public SongEditor removeUnusedPatterns() {
    return of(PatternEdits.withoutUnused(song));
  }

  /** Adds a chip after the others, with empty channels. */
  public SongEditor addChip(Chip chip) {
    return of(ChipEdits.add(song, chip));
  }

  /** Removes a chip with its channels, and so also any jumps and speeds that stand in them. */
  public SongEditor removeChip(int index) {
    require("chip", index, song.chips().size());
    return of(ChipEdits.remove(song, index));
  }

  /** Returns the numbers of the assets that no row and no instrument refers to. */
  public List<Integer> unused(AssetType type) {
    return AssetEdits.unused(song, type);
  }

  /**
   * Removes the {@link #unused} assets, but for those that keep a later one in the place for which
   * it is played. References and folders follow the rest.
   */
  public SongEditor removeUnused(AssetType type) {
    return of(AssetEdits.withoutUnused(song, type));
  }

  /**
   * Removes an asset that nothing refers to; {@link #redirect} makes it so. References and folders
   * follow the later ones.
   */
  public SongEditor remove(AssetType type, int index) {
    require(type, index);
    if (!unused(type).contains(index)) {
      throw new FurnaceException(
          Words.of(type) + " " + index + " is in use; redirect its references to another first");
    }
    return of(AssetEdits.without(song, type, List.of(index)));
  }

  /** Moves an asset so that it has the number {@code to}. References and folders follow. */
  public SongEditor move(AssetType type, int from, int to) {
    require(type, from);
    require(type, to);
    return of(AssetEdits.move(song, type, from, to));
  }

  /** Makes every reference to one asset name another. Both stay where they are. */
  public SongEditor redirect(AssetType type, int from, int to) {
    require(type, from);
    require(type, to);
    return of(AssetEdits.redirect(song, type, from, to));
  }

  private void require(AssetType type, int index) {
    require(Words.of(type), index, type.count(song));
  }

  private static void require(String noun, int index, int count) {
    if (index < 0 || index >= count) {
      String range = count == 0 ? "the song has none" : "they go from 0 to " + (count - 1);
      throw new FurnaceException("there is no " + noun + " " + index + "; " + range);
    }
  }
}
