package org.furkit.core.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.WaveSynth;

/** Finds every reference to an asset, and rewrites it by a {@link Renumbering}. */
public final class References {
  private static final int MAX_BYTE = 0xFF;

  private final Renumbering renumbering;

  /** Rewrites by {@code renumbering}. */
  public References(Renumbering renumbering) {
    this.renumbering = renumbering;
  }

  /** A song's instruments, with their references rewritten. */
  public List<Instrument> instruments(Song song) {
    BitSet samplers = Samplers.of(song);
    List<Instrument> rewritten = new ArrayList<>();
    for (Instrument instrument : song.instruments()) {
      rewritten.add(instrument(instrument, samplers.get(rewritten.size())));
    }
    return rewritten;
  }

  /** An instrument with its references rewritten; see {@link Samplers}. */
  public Instrument instrument(Instrument instrument, boolean playsSamples) {
    Instrument.Builder changed =
        instrument.toBuilder().sample(samplePatch(instrument.sample(), playsSamples));
    for (MacroTarget target : InstrumentAssets.wavetableMacros(instrument)) {
      changed.macro(target, waveMacro(instrument.macro(target)));
    }
    WaveSynth synth = instrument.waveSynth();
    if (synth.enabled()) {
      int second = synth.effect().isDual() ? wave(synth.wave2()) : synth.wave2();
      changed.waveSynth(synth.withWaves(wave(synth.wave1()), second));
    }
    if (instrument.type() == InstrumentType.N163) {
      changed.n163(instrument.n163().withWave(wave(instrument.n163().wave())));
    }
    if (instrument.type() == InstrumentType.FDS && instrument.fds().tableFromFirstWave()) {
      fixed(AssetType.WAVETABLE, 0);
    }
    return changed.build();
  }

  /** A subsong of {@code song}, with the references in its rows rewritten. */
  public Subsong subsong(Song song, Subsong subsong) {
    Subsong.Builder changed = subsong.toBuilder();
    for (int index = 0; index < subsong.channels().size(); index++) {
      Channel channel = subsong.channels().get(index);
      ChipDescription chip = ChipDescription.of(song.chips().get(song.chipOfChannel(index)).type());
      SortedMap<Integer, Pattern> patterns = new TreeMap<>();
      for (Map.Entry<Integer, Pattern> entry : channel.patterns().entrySet()) {
        Pattern pattern = entry.getValue();
        Pattern.Builder rows = Pattern.builder().name(pattern.name());
        for (Map.Entry<Integer, Row> row : pattern.rows().entrySet()) {
          renumbering.enterRow(index, entry.getKey(), row.getKey());
          rows.row(row.getKey(), row(row.getValue(), song, chip));
        }
        patterns.put(entry.getKey(), rows.build());
      }
      changed.channel(index, channel.withPatterns(patterns));
    }
    BankedSamples.find(song, subsong, renumbering, sample -> fixed(AssetType.SAMPLE, sample));
    ImpliedWaves.find(song, subsong, renumbering, wave -> fixed(AssetType.WAVETABLE, wave));
    return changed.build();
  }

  private Row row(Row row, Song song, ChipDescription chip) {
    List<Effect> effects = new ArrayList<>();
    for (Effect effect : row.effects()) {
      effects.add(effect(effect, song, chip));
    }
    return new Row(
        row.note(),
        follow(AssetType.INSTRUMENT, row.instrument(), MAX_BYTE),
        row.volume(),
        effects);
  }

  private Effect effect(Effect effect, Song song, ChipDescription chip) {
    int number = effect.valueOrZero();
    int followed =
        switch (chip.operand(effect.code())) {
          case WAVETABLE -> follow(AssetType.WAVETABLE, number, MAX_BYTE);
          case SAMPLE -> follow(AssetType.SAMPLE, number, MAX_BYTE);
          case GROOVE -> {
            // Without grooves the value is a speed. It is still worth knowing where it stands.
            int groove = follow(AssetType.GROOVE, number, MAX_BYTE);
            yield song.grooves().isEmpty() ? number : groove;
          }
          default -> number;
        };
    return followed == number ? effect : new Effect(effect.code(), followed);
  }

  private SamplePatch samplePatch(SamplePatch patch, boolean playsSamples) {
    if (patch.map().isEmpty()) {
      return playsSamples ? patch.withSample(sample(patch.sample())) : patch;
    }
    List<SampleMap.Entry> entries = new ArrayList<>();
    for (SampleMap.Entry entry : patch.map().entries()) {
      entries.add(entry.withSample(sample(entry.sample())));
    }
    return patch.withMap(new SampleMap(entries));
  }

  /** An envelope or an LFO sweeps over a run of wavetables, which can only move as a whole. */
  private Macro waveMacro(Macro macro) {
    if (macro.kind() == Macro.Kind.SEQUENCE) {
      return macro.withValues(macro.values().map(this::wave));
    }
    int low = Math.max(0, Math.min(macro.value(0), macro.value(1)));
    int high = Math.min(Song.MAX_SAMPLES, Math.max(macro.value(0), macro.value(1)));
    int shift = wave(low) - low;
    if (IntStream.rangeClosed(low, high).anyMatch(number -> wave(number) - number != shift)) {
      IntStream.rangeClosed(low, high).forEach(number -> fixed(AssetType.WAVETABLE, number));
      return macro;
    }
    int[] values = macro.values().toArray();
    for (int end = 0; end < Math.min(2, values.length); end++) {
      values[end] += shift;
    }
    return macro.withValues(Ints.of(values));
  }

  private int wave(int number) {
    return follow(AssetType.WAVETABLE, number, Integer.MAX_VALUE);
  }

  private int sample(int number) {
    return follow(AssetType.SAMPLE, number, Short.MAX_VALUE);
  }

  /** Follows a reference that is stored in a field that goes up to {@code max}. */
  private int follow(AssetType type, int number, int max) {
    int followed = number < 0 ? number : renumbering.follow(type, number);
    if (followed > max) {
      renumbering.stuck(type, number);
      return number;
    }
    return followed;
  }

  /** Notes a reference that is implied, so that there is no number to rewrite. */
  private void fixed(AssetType type, int number) {
    if (renumbering.follow(type, number) != number) {
      renumbering.stuck(type, number);
    }
  }
}
