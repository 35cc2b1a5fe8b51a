package org.furkit.cli.info;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.vgm.PlayTime;
import org.furkit.vgm.VgmExporter;

/**
 * A song, and what only playing it can tell.
 *
 * @param song the song
 * @param exportable the chips that each format can hold, as places in the song's list
 * @param times how long each subsong plays; empty for one that is too long or was not measured
 */
record SongFacts(
    Song song, Map<ExportFormat, List<Integer>> exportable, List<Optional<PlayTime>> times) {
  /** Finding that a subsong is too long takes time, and a song may have hundreds of them. */
  private static final int MOST_FAILURES = 3;

  /** Orders repeat patterns for free, so a small file can have billions of cells to play. */
  private static final int MOST_CELLS = 1 << 23;

  static SongFacts of(Song song, Consumer<String> warnings) {
    List<Optional<PlayTime>> times = new ArrayList<>();
    // The exporter would downgrade a development build's song anew for each question.
    Song released = Furnace.downgrade(song).file();
    int count = song.subsongs().size();
    int failures = 0;
    int cells = 0;
    for (int subsong = 0;
        subsong < count && failures < MOST_FAILURES && cells < MOST_CELLS;
        subsong++) {
      Subsong music = song.subsongs().get(subsong);
      cells += music.orders().size() * music.patternLength() * music.channels().size();
      try {
        times.add(Optional.of(VgmExporter.playTime(released, subsong)));
      } catch (FurnaceException e) {
        warnings.accept("no length for subsong " + subsong + ": " + e.getMessage());
        times.add(Optional.empty());
        failures++;
      }
    }
    if (times.size() < count) {
      warnings.accept("the subsongs from " + times.size() + " on were not measured");
      times.addAll(Collections.nCopies(count - times.size(), Optional.empty()));
    }
    Map<ExportFormat, List<Integer>> exportable = new LinkedHashMap<>();
    for (ExportFormat format : ExportFormat.values()) {
      exportable.put(format, format.exportableChips(released));
    }
    return new SongFacts(song, exportable, times);
  }

  List<Integer> exportableChips(ExportFormat format) {
    return exportable.getOrDefault(format, List.of());
  }

  long sampleBytes() {
    long size = 0;
    for (Sample sample : song.samples()) {
      size += sample.depth().sizeOf(sample.frames());
    }
    return size;
  }
}
