package org.furkit.engine.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.furkit.core.chip.ChannelKind;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Song;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.state.Settings;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.furkit.engine.voice.ChipSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every driver to its chip's description, whose effects and volumes it names in its own code.
 */
class DriversTest {
  private static final int CODES = 256;

  static List<ChipType> chips() {
    return Kit.CHIPS;
  }

  @ParameterizedTest
  @MethodSource("chips")
  void voicesHaveTheDescribedVolumes(ChipType type) {
    Song song = Tune.on(type).song();
    PlaybackState state =
        new PlaybackState(
            song, 0, new Settings(Bus.SAMPLE_RATE, false, false, Set.of()), warning -> {});
    ChipContext context = new ChipContext(state, 0, (chip, clock) -> new DeafSink());
    ChipSet chips = new ChipSet(state);
    chips.add(context, Objects.requireNonNull(Drivers.driverFor(type)));
    List<Voice> voices = chips.reset();
    for (int channel = 0; channel < type.channelCount(); channel++) {
      // A timer makes no sound of its own.
      if (context.description().channel(channel).kind() != ChannelKind.TIMER) {
        int described = context.description().maxVolume(context.flags(), channel);
        assertEquals(described, voices.get(channel).maxVolume(), "channel " + channel);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("chips")
  void effectsThatAreNotDescribedDoNothing(ChipType type) {
    ChipDescription description = ChipDescription.of(type);
    List<String> unknown =
        IntStream.range(0, CODES)
            .filter(code -> description.effect(code).isEmpty())
            .mapToObj("%02X11"::formatted)
            .toList();
    Take plain = play(type, Collections.nCopies(unknown.size(), "...."));
    Take tried = play(type, unknown);
    for (int row = 0; row < unknown.size() && !plain.writes().equals(tried.writes()); row++) {
      assertEquals(plain.writes(row), tried.writes(row), unknown.get(row));
    }
  }

  private static Take play(ChipType type, List<String> effects) {
    Tune tune = Tune.on(type).length(effects.size()).instrument(Instrument.DEFAULT);
    String[] rows = effects.stream().map(effect -> "C-4 00 .. " + effect).toArray(String[]::new);
    for (int channel = 0; channel < type.channelCount(); channel++) {
      tune.rows(channel, rows);
    }
    return tune.play();
  }

  private static final class DeafSink extends ChipSink {
    @Override
    public void write(int time, int register, int value) {}

    @Override
    public void load(MemoryImage image) {}

    @Override
    public SampleStream openStream(DacPort dac, IntSupplier time) {
      return SampleStream.NONE;
    }
  }
}
