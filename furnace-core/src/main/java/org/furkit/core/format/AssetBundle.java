package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Song;
import org.furkit.core.reference.InstrumentAssets;

/** Packs an instrument with those of its song's samples and wavetables that it refers to. */
public final class AssetBundle {
  private AssetBundle() {}

  /** Returns the instrument's file. Each asset keeps its number; Furnace renumbers on loading. */
  public static InstrumentFile of(Song song, Instrument instrument) {
    InstrumentFileLayout layout = new InstrumentFileLayout(instrument);
    SortedSet<Integer> samples = new TreeSet<>();
    // Furnace saves the instrument's own sample even where a map or a wavetable takes its place.
    if (layout.listsSamples()) {
      samples.add(instrument.sample().sample());
    }
    if (InstrumentAssets.mayPlaySamples(instrument)) {
      samples.addAll(InstrumentAssets.numbers(instrument, true, AssetType.SAMPLE));
    }
    SortedSet<Integer> wavetables = new TreeSet<>();
    if (layout.listsWavetables() || InstrumentAssets.playsWavetables(instrument)) {
      wavetables.addAll(InstrumentAssets.numbers(instrument, true, AssetType.WAVETABLE));
    }
    return new InstrumentFile(
        song.formatVersion(),
        instrument,
        embed(samples, song.samples()),
        embed(wavetables, song.wavetables()));
  }

  private static <T> List<InstrumentFile.Embedded<T>> embed(
      SortedSet<Integer> numbers, List<T> assets) {
    List<InstrumentFile.Embedded<T>> embedded = new ArrayList<>();
    for (int number : numbers.subSet(0, assets.size())) {
      embedded.add(new InstrumentFile.Embedded<>(number, assets.get(number)));
    }
    return embedded;
  }
}
