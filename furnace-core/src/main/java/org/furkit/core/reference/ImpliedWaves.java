package org.furkit.core.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.furkit.core.chip.ChannelKind;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.EffectDescription;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/**
 * Finds the wavetables that are played for their place in the list: the first by a channel that has
 * not chosen one yet or by an X1-010 envelope without a shape, and the first few by a chip that
 * holds them in ROM.
 */
final class ImpliedWaves {
  private static final int X1_010_ENVELOPE = 0x11;
  private static final int X1_010_ENVELOPE_MODE = 0x22;
  private static final int ENVELOPE_ON = 1;

  private final Song song;
  private final int channel;
  private final Chip chip;
  private final Optional<EffectDescription> setWave;
  private boolean chosen;
  private boolean sampling;
  private boolean enveloped;
  private boolean envelopeChosen;

  private ImpliedWaves(Song song, int channel) {
    this.song = song;
    this.channel = channel;
    this.chip = song.chips().get(song.chipOfChannel(channel));
    this.setWave = ChipDescription.of(chip.type()).firstEffect(EffectDescription.Operand.WAVETABLE);
  }

  /** Reports each channel's first such note, after telling {@code rows} its place. */
  static void find(Song song, Subsong subsong, Renumbering rows, IntConsumer waves) {
    for (int channel = 0; channel < subsong.channels().size(); channel++) {
      new ImpliedWaves(song, channel).search(subsong, rows, waves);
    }
  }

  private void search(Subsong subsong, Renumbering rows, IntConsumer waves) {
    ChannelKind kind = ChipDescription.channelOf(song, channel).kind();
    if (setWave.isEmpty() || (kind != ChannelKind.WAVETABLE && kind != ChannelKind.SAMPLE)) {
      return;
    }
    sampling = kind == ChannelKind.SAMPLE;
    int inRom = ChipDescription.of(chip.type()).wavetablesInRom(chip.flags());
    if (inRom > 0) {
      findChosenSlots(subsong, rows, waves);
    }
    int count = Math.min(Math.max(inRom, 1), song.wavetables().size());
    for (int order = 0; order < subsong.orders().size(); order++) {
      for (Map.Entry<Integer, Row> entry : subsong.patternAt(order, channel).rows().entrySet()) {
        Row row = entry.getValue();
        play(row);
        boolean shapeless = chip.type() == ChipType.X1_010 && enveloped && !envelopeChosen;
        // An X1-010 loads a wavetable for a sample too. Furnace can leave a channel that has played
        // a sample on another channel's waveform, and then it is heard.
        boolean loads = !sampling || chip.type() == ChipType.X1_010;
        if ((row.note().isPitch() && loads && (inRom > 0 || !chosen)) || shapeless) {
          rows.enterRow(channel, subsong.orders().get(order).get(channel), entry.getKey());
          IntStream.range(0, count).forEach(waves);
          return;
        }
      }
    }
  }

  /** A number past the ROM's end goes to the chip too, and wraps around there. */
  private void findChosenSlots(Subsong subsong, Renumbering rows, IntConsumer waves) {
    subsong
        .channels()
        .get(channel)
        .patterns()
        .forEach(
            (number, pattern) -> {
              for (Map.Entry<Integer, Row> row : pattern.rows().entrySet()) {
                rows.enterRow(channel, number, row.getKey());
                chosenIn(row.getValue()).forEach(waves::accept);
              }
            });
  }

  private List<Integer> chosenIn(Row row) {
    List<Integer> numbers = new ArrayList<>();
    if (row.instrument() != Row.NONE && row.instrument() < song.instruments().size()) {
      Instrument instrument = song.instruments().get(row.instrument());
      numbers.addAll(InstrumentAssets.numbers(instrument, false, AssetType.WAVETABLE));
    }
    for (Effect effect : row.effects()) {
      if (effect.code() == setWave.orElseThrow().code()) {
        numbers.add(effect.valueOrZero());
      }
    }
    return numbers;
  }

  private void play(Row row) {
    if (row.instrument() != Row.NONE && row.instrument() < song.instruments().size()) {
      Instrument instrument = song.instruments().get(row.instrument());
      sampling =
          ChipDescription.channelOf(song, channel).kind() == ChannelKind.SAMPLE
              ? !instrument.sample().useWave()
              : Samplers.playsOn(song, channel, instrument);
      chosen |=
          !instrument.macro(MacroTarget.WAVE).isEmpty()
              || instrument.waveSynth().enabled()
              || instrument.type() == InstrumentType.N163;
      envelopeChosen |= !instrument.macro(MacroTarget.EX2).isEmpty();
      for (int mode : instrument.macro(MacroTarget.EX1).values().toArray()) {
        enveloped |= (mode & ENVELOPE_ON) != 0;
      }
    }
    for (Effect effect : row.effects()) {
      chosen |= effect.code() == setWave.orElseThrow().code();
      envelopeChosen |= effect.code() == X1_010_ENVELOPE;
      enveloped |=
          effect.code() == X1_010_ENVELOPE_MODE && (effect.valueOrZero() & ENVELOPE_ON) != 0;
    }
  }
}
