package org.furkit.engine.voice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;

/**
 * Drives one of the song's chips. The constructor {@linkplain ChipContext#connect connects} to the
 * chip and does what is needed once: sample memory, and writes that put a chip still holding the
 * previous song into its power-on state.
 */
public abstract class ChipDriver {
  private ChipVoice[] voices = {};

  /** Makes a chip's driver. */
  @FunctionalInterface
  public interface Factory {
    ChipDriver create(ChipContext context);
  }

  /**
   * Silences the chip, forgets all state, and returns a new voice for each channel. Any that is not
   * a {@link ChipVoice} is for the driver to tick and refresh.
   */
  protected abstract List<? extends Voice> reset();

  /** Ends a tick. A chip with registers that its channels share overrides this to write them. */
  protected void tick() {
    for (ChipVoice voice : voices) {
      voice.tick();
    }
  }

  /** Brings the chip up to date with its voices, after a seek during which it was not written. */
  protected void refresh() {
    for (ChipVoice voice : voices) {
      voice.refresh();
    }
  }

  /** Makes the {@linkplain Bus#writeAt writes between ticks}, when samples are plain writes. */
  protected void render(int samples) {}

  /** Makes a voice for each of {@code count} channels. */
  protected static <V extends ChipVoice> List<V> voices(int count, IntFunction<V> maker) {
    List<V> made = new ArrayList<>(count);
    for (int channel = 0; channel < count; channel++) {
      made.add(maker.apply(channel));
    }
    return made;
  }

  /** Resets the chip, and returns what the sequencer plays each channel on. */
  final List<Voice> restart() {
    List<Voice> inputs = List.copyOf(reset());
    List<ChipVoice> own = new ArrayList<>();
    for (Voice voice : inputs) {
      if (voice instanceof ChipVoice chipVoice) {
        own.add(chipVoice);
      }
    }
    voices = own.toArray(new ChipVoice[0]);
    return inputs;
  }
}
