package org.furkit.engine.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import org.furkit.core.model.Song;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.Drivers;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.DryRun;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.state.Settings;
import org.furkit.engine.state.SongSamples;
import org.furkit.engine.voice.ChipSet;

/** A sink that notes down all that a song's drivers do. */
final class Tape extends ChipSink {
  /** A call to a stream, such as {@code "rate 8363"}. */
  record Call(int time, String text) {}

  final List<Write> writes = new ArrayList<>();
  final List<Call> calls = new ArrayList<>();
  final List<MemoryImage> memories = new ArrayList<>();
  final List<Integer> clocks = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final SongSamples samples;
  private int now;

  /** Plays a song until it stops or repeats, and then for {@code extraTicks} more. */
  Tape(Song song, boolean rendersPcm, int extraTicks) {
    // Only an export renders, and the writes between its ticks are to be Furnace's.
    Settings settings = new Settings(Bus.SAMPLE_RATE, rendersPcm, rendersPcm, Set.of());
    PlaybackState state = new PlaybackState(song, 0, settings, warnings::add);
    samples = state.samples();
    ChipSet chips = new ChipSet(state);
    for (int chip = 0; chip < song.chips().size(); chip++) {
      ChipContext context = new ChipContext(state, chip, this::connect);
      chips.add(context, Objects.requireNonNull(Drivers.driverFor(context.type())));
    }
    Sequencer sequencer = chips.start();
    for (int left =
            DryRun.of(state.score(), new Tuning(song), Bus.SAMPLE_RATE).ticks() + extraTicks;
        left > 0;
        left--) {
      sequencer.tick();
      chips.elapse();
      now += state.clock().tickSamples();
    }
    writes.sort(Comparator.comparingInt(Write::time));
  }

  private ChipSink connect(ChipContext chip, int clock) {
    clocks.add(clock);
    return this;
  }

  @Override
  public void write(int time, int register, int value) {
    writes.add(new Write(now + time, register, value));
  }

  @Override
  public void load(MemoryImage image) {
    memories.add(image);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return new SampleStream() {
      private double volume = 1;
      private boolean reversed;

      @Override
      public void play(int sample) {
        note("play " + samples.get(sample).frames() + (reversed ? " reversed" : ""));
      }

      @Override
      public void setRate(int hertz) {
        note("rate " + hertz);
      }

      @Override
      public void stop() {
        note("stop");
      }

      @Override
      public void setReversed(boolean nowReversed) {
        reversed = nowReversed;
      }

      @Override
      public void seek(int frame) {
        note("seek " + frame);
      }

      @Override
      public void setVolume(double gain) {
        if (gain != volume) {
          note("volume " + Math.round(100 * gain) + "%");
        }
        volume = gain;
      }
    };
  }

  private void note(String call) {
    calls.add(new Call(now, call));
  }
}
