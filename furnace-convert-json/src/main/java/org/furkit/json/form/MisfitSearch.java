package org.furkit.json.form;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Folders;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.furkit.core.model.Wavetable;
import org.furkit.json.shape.MisfitException;

/**
 * Finds the part that made a song invalid. The model checks a song as a whole, but an error in the
 * JSON should name a line; so each suspect is tried in an otherwise empty song of the same format.
 */
final class MisfitSearch {
  private final int version;

  private MisfitSearch(int version) {
    this.version = version;
  }

  /**
   * Throws a {@link MisfitException} for the first part that format {@code version} cannot hold.
   */
  static void check(
      int version,
      List<Chip> chips,
      Compatibility rules,
      List<Groove> grooves,
      List<Subsong> subsongs) {
    MisfitSearch search = new MisfitSearch(version);
    for (int i = 0; i < chips.size(); i++) {
      search.attempt("/chips/" + i, Song.builder(chips.subList(0, i + 1)));
    }
    search.attempt("/compatibility", blank().compatibility(rules));
    for (int i = 0; i < grooves.size(); i++) {
      search.attempt("/grooves/" + i, blank().grooves(grooves.subList(0, i + 1)));
    }
    for (int i = 0; i < subsongs.size(); i++) {
      search.subsong("/subsongs/" + i, subsongs.get(i));
    }
  }

  /** Likewise for the numbers of assets, and the folders that list them. */
  static void check(
      int version,
      List<Instrument> instruments,
      List<Wavetable> wavetables,
      List<Sample> samples,
      Folders folders) {
    MisfitSearch search = new MisfitSearch(version);
    Song.Builder song = blank().instruments(instruments);
    search.attempt("/wavetables", song.wavetables(wavetables));
    search.attempt("/samples", song.samples(samples));
    search.attempt("/folders", song.folders(folders));
  }

  private void subsong(String path, Subsong subsong) {
    Timing timing = subsong.timing();
    attempt(path + "/speeds", one().timing(Timing.DEFAULT.withSpeeds(timing.speeds())));
    attempt(
        path + (version < FormatVersion.INF2 ? "/effectDivider" : "/timeBase"),
        one().timing(timing));
    for (int i = 0; i < subsong.channels().size(); i++) {
      Channel channel = subsong.channels().get(i);
      String channelPath = path + "/channels/" + i;
      attempt(channelPath + "/view", one().channel(0, Channel.EMPTY.withView(channel.view())));
      channel
          .patterns()
          .forEach((number, pattern) -> pattern(channelPath + "/patterns/" + number, pattern));
    }
  }

  private void pattern(String path, Pattern pattern) {
    for (Map.Entry<Integer, Row> row : pattern.rows().entrySet()) {
      if (row.getValue().note().kind() == Note.Kind.RAW_FREQUENCY) {
        attempt(
            path + "/rows/" + row.getKey(),
            one().pattern(0, 0, Pattern.EMPTY.withRow(0, row.getValue())));
      }
    }
  }

  private void attempt(String path, Subsong.Builder subsong) {
    attempt(path, blank().subsongs(List.of(subsong.build())));
  }

  private void attempt(String path, Song.Builder song) {
    try {
      song.formatVersion(version).build();
    } catch (FurnaceException fault) {
      // The model puts the subsong's number in front, which here is not the real one.
      throw new MisfitException(
          path, String.valueOf(Objects.requireNonNullElse(fault.getCause(), fault).getMessage()));
    }
  }

  /** A song with one channel. */
  private static Song.Builder blank() {
    return Song.builder(ChipType.PCSPKR);
  }

  private static Subsong.Builder one() {
    return Subsong.builder(1);
  }
}
