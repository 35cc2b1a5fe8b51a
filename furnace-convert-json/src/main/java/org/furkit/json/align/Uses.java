package org.furkit.json.align;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Note;
import org.furkit.core.model.Song;
import org.furkit.core.reference.InstrumentAssets;
import org.furkit.core.reference.References;
import org.furkit.core.reference.Renumbering;
import org.furkit.core.reference.Samplers;

/** Which rows and instruments of a song refer to each asset. */
public final class Uses {
  private final Song song;
  private final Map<Asset, Set<RowAddress>> rows = new HashMap<>();
  private final Map<Asset, Set<Integer>> instruments = new HashMap<>();

  /**
   * Where a row is.
   *
   * @param subsong its subsong
   * @param channel its channel
   * @param pattern its pattern's number
   * @param row its number
   */
  public record RowAddress(int subsong, int channel, int pattern, int row) {}

  private record Asset(AssetType type, int number) {}

  /** Collects the uses in {@code song}. */
  public Uses(Song song) {
    this.song = song;
    for (AssetType type : List.of(AssetType.SAMPLE, AssetType.WAVETABLE)) {
      List<List<Integer>> references = byInstrument(song, type);
      for (int i = 0; i < references.size(); i++) {
        for (int number : references.get(i)) {
          instruments.computeIfAbsent(new Asset(type, number), key -> new TreeSet<>()).add(i);
        }
      }
    }
    for (int i = 0; i < song.subsongs().size(); i++) {
      new References(new RowCollector(i)).subsong(song, song.subsongs().get(i));
    }
  }

  /** The rows that refer to an asset. */
  public Set<RowAddress> rows(AssetKind<?> kind, int number) {
    return rows.getOrDefault(new Asset(kind.type(), number), Set.of());
  }

  /** The instruments that refer to an asset. */
  public Set<Integer> instruments(AssetKind<?> kind, int number) {
    return instruments.getOrDefault(new Asset(kind.type(), number), Set.of());
  }

  /**
   * Whether rows refer to an asset that did not in an older revision. Rows that have only moved, or
   * only have other notes, are the same rows.
   */
  public boolean hasNewRows(AssetKind<?> kind, int number, Uses older, int oldNumber) {
    if (older.rows(kind, oldNumber).containsAll(rows(kind, number))) {
      return false;
    }
    Map<Note, Integer> growth = new HashMap<>();
    rows(kind, number).forEach(row -> growth.merge(note(row), 1, Integer::sum));
    older.rows(kind, oldNumber).forEach(row -> growth.merge(older.note(row), -1, Integer::sum));
    return growth.values().stream().anyMatch(count -> count > 0);
  }

  /** Each instrument's references to assets of one type, in a fixed order. */
  static List<List<Integer>> byInstrument(Song song, AssetType type) {
    BitSet samplers = Samplers.of(song);
    List<List<Integer>> references = new ArrayList<>();
    for (Instrument instrument : song.instruments()) {
      references.add(InstrumentAssets.numbers(instrument, samplers.get(references.size()), type));
    }
    return references;
  }

  private Note note(RowAddress at) {
    Channel channel = song.subsongs().get(at.subsong()).channels().get(at.channel());
    return channel.pattern(at.pattern()).row(at.row()).note();
  }

  private final class RowCollector implements Renumbering {
    private RowAddress address;

    RowCollector(int subsong) {
      address = new RowAddress(subsong, 0, 0, 0);
    }

    @Override
    public void enterRow(int channel, int pattern, int row) {
      address = new RowAddress(address.subsong(), channel, pattern, row);
    }

    @Override
    public int follow(AssetType type, int number) {
      rows.computeIfAbsent(new Asset(type, number), key -> new HashSet<>()).add(address);
      return number;
    }
  }
}
