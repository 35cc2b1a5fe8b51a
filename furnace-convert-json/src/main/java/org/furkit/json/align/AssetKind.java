package org.furkit.json.align;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.furkit.core.common.Words;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Folder;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Wavetable;
import org.furkit.core.reference.References;
import org.furkit.json.Area;
import org.furkit.json.form.InstrumentForm;
import org.furkit.json.form.SampleForm;
import org.furkit.json.form.SongForm;
import org.furkit.json.shape.Composite;

/**
 * One of the lists whose items a song refers to by number.
 *
 * @param <T> the items' type
 */
public final class AssetKind<T> {
  /** Instruments, which rows refer to. */
  public static final AssetKind<Instrument> INSTRUMENTS =
      new AssetKind<>(
          AssetType.INSTRUMENT,
          InstrumentForm.INSTRUMENT,
          Song::instruments,
          Instrument::name,
          InstrumentForm::summary);

  /** Wavetables, which instruments and effects refer to. */
  public static final AssetKind<Wavetable> WAVETABLES =
      new AssetKind<>(
          AssetType.WAVETABLE,
          SampleForm.WAVETABLE,
          Song::wavetables,
          wave -> "",
          SampleForm::summary);

  /** Samples, which instruments refer to, and in old songs notes. */
  public static final AssetKind<Sample> SAMPLES =
      new AssetKind<>(
          AssetType.SAMPLE, SampleForm.SAMPLE, Song::samples, Sample::name, SampleForm::summary);

  /** Grooves, which effect 09xx refers to. */
  public static final AssetKind<Groove> GROOVES =
      new AssetKind<>(
          AssetType.GROOVE,
          SongForm.GROOVE,
          Song::grooves,
          groove -> "",
          groove -> "speeds " + groove.speeds());

  /** All four, in the order of the JSON. */
  public static final List<AssetKind<?>> ALL = List.of(GROOVES, INSTRUMENTS, WAVETABLES, SAMPLES);

  /** Those that can be sorted into folders. */
  public static final List<AssetKind<?>> IN_FOLDERS = List.of(INSTRUMENTS, WAVETABLES, SAMPLES);

  private final AssetType type;
  private final Composite<T> shape;
  private final Function<Song, List<T>> list;
  private final Function<T, String> name;
  private final Function<T, String> summary;

  private AssetKind(
      AssetType type,
      Composite<T> shape,
      Function<Song, List<T>> list,
      Function<T, String> name,
      Function<T, String> summary) {
    this.type = type;
    this.shape = shape;
    this.list = list;
    this.name = name;
    this.summary = summary;
  }

  /** The kind for a type of asset. */
  public static AssetKind<?> of(AssetType type) {
    return switch (type) {
      case GROOVE -> GROOVES;
      case INSTRUMENT -> INSTRUMENTS;
      case WAVETABLE -> WAVETABLES;
      case SAMPLE -> SAMPLES;
    };
  }

  /** The type of asset. */
  public AssetType type() {
    return type;
  }

  /** What one item is called. */
  public String noun() {
    return type.name().toLowerCase(Locale.ROOT);
  }

  /** The list's key in the JSON. */
  public String key() {
    return noun() + "s";
  }

  /** The shape of one item. */
  public Composite<T> shape() {
    return shape;
  }

  /** A song's items. */
  public List<T> of(Song song) {
    return list.apply(song);
  }

  /** A song's items, with their references rewritten. Only instruments have any. */
  public List<T> renumbered(Song song, References references) {
    return of(
        type == AssetType.INSTRUMENT
            ? song.toBuilder().instruments(references.instruments(song)).build()
            : song);
  }

  /** A song's folders for these items. */
  public List<Folder> folders(Song song) {
    return switch (type) {
      case INSTRUMENT -> song.folders().instruments();
      case WAVETABLE -> song.folders().wavetables();
      case SAMPLE -> song.folders().samples();
      default -> List.of();
    };
  }

  /** The most items that a format holds. */
  public int capacity(int formatVersion) {
    return switch (type) {
      case INSTRUMENT -> Song.MAX_INSTRUMENTS;
      case GROOVE -> Song.MAX_GROOVES - (formatVersion < FormatVersion.INF2 ? 1 : 0);
      default ->
          formatVersion < FormatVersion.MANY_ASSETS ? Song.MAX_INSTRUMENTS : Song.MAX_SAMPLES;
    };
  }

  private Area area() {
    return switch (type) {
      case GROOVE -> Area.GROOVE;
      case INSTRUMENT -> Area.INSTRUMENT;
      case WAVETABLE -> Area.WAVETABLE;
      case SAMPLE -> Area.SAMPLE;
    };
  }

  /** An item in a few words. */
  public String summary(T item) {
    return summary.apply(item);
  }

  /** An item's number as Furnace shows it. */
  public String number(int index) {
    return type == AssetType.INSTRUMENT ? Words.hex(index) : Integer.toString(index);
  }

  /** The place of a song's item. */
  public Place place(Song song, int index) {
    return place(index, of(song).get(index));
  }

  /** The place of an item that has this number. */
  public Place place(int index, T item) {
    String label = Place.named(noun() + " " + number(index), name.apply(item));
    return new Place(area(), label, "", "/" + key() + "/" + index);
  }
}
