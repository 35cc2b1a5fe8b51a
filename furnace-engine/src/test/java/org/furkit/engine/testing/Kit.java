package org.furkit.engine.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.WaveSynth;
import org.furkit.core.model.Wavetable;
import org.furkit.engine.chip.Drivers;

/** Samples, wavetables and instruments for a {@link Tune}. */
public final class Kit {
  /** The rate at which a sample plays C-4 if it is tuned as the song expects. */
  public static final int CENTER_RATE = 8363;

  /** The chips that have a driver. */
  public static final List<ChipType> CHIPS =
      Arrays.stream(ChipType.values()).filter(type -> Drivers.driverFor(type) != null).toList();

  private Kit() {}

  /** An unnamed 8-bit sample whose frames count up from 0. */
  public static Sample sample(int frames, int rate) {
    byte[] data = new byte[frames];
    for (int i = 0; i < frames; i++) {
      data[i] = (byte) i;
    }
    return Sample.ofPcm8("", rate, data);
  }

  public static Sample sample(int frames) {
    return sample(frames, CENTER_RATE);
  }

  /** The generic sample instrument. */
  public static Instrument sampler(int sample) {
    return sampler(InstrumentType.SAMPLE, SamplePatch.DEFAULT.withSample(sample));
  }

  public static Instrument sampler(InstrumentType type, SamplePatch patch) {
    return Instrument.builder(type).sample(patch).build();
  }

  /** A patch whose sample map has one note, counted from C-0. */
  public static SamplePatch mapping(int note, SampleMap.Entry entry) {
    return SamplePatch.DEFAULT.withMap(SampleMap.NONE.with(note, entry));
  }

  /** A wavetable of 32 steps, each with its own number as its value. */
  public static Wavetable saw() {
    return Wavetable.of(31, IntStream.range(0, 32).toArray());
  }

  /** A wavetable that is at the top for its first half, and then at the bottom. */
  public static Wavetable square() {
    return Wavetable.of(1, 1, 0);
  }

  /** An instrument whose synthesiser inverts one step of the first wavetable in each tick. */
  public static Instrument inverter(boolean global) {
    return Instrument.DEFAULT.toBuilder()
        .waveSynth(new WaveSynth(true, WaveSynth.Effect.INVERT, 0, 0, 1, 0, global, 0, 0, 0, 0))
        .build();
  }
}
