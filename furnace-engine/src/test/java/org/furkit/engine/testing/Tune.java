package org.furkit.engine.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.furkit.core.model.Wavetable;

/**
 * A short song for a test. Unless told otherwise it plays once, at 60 ticks a second and one tick a
 * row, in patterns of 16 rows.
 *
 * <pre>{@code
 * Take take = Tune.on(ChipType.AY8910).rows(0, "C-4 .. 0F", "... .. .. 2002").play();
 * assertEquals(15, take.value(0, 0x08));
 * }</pre>
 */
public final class Tune {
  private final List<Chip> chips = new ArrayList<>();
  private final List<Instrument> instruments = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final List<Wavetable> wavetables = new ArrayList<>();
  private final List<Groove> grooves = new ArrayList<>();
  private final Subsong.Builder subsong;
  private boolean rendersPcm;
  private int extraTicks;
  private Timing timing = Timing.DEFAULT.withSpeeds(Groove.of(1));
  private Compatibility compatibility = Compatibility.DEFAULT;

  private Tune(ChipType... types) {
    int channels = 0;
    for (ChipType type : types) {
      chips.add(Chip.of(type));
      channels += type.channelCount();
    }
    subsong = Subsong.builder(channels).patternLength(16);
  }

  public static Tune on(ChipType... types) {
    return new Tune(types);
  }

  /** A note on every channel, kept busy by vibrato and looping macros, and a looping sample. */
  public static Tune heldNotes(ChipType type, Instrument instrument) {
    Tune tune =
        on(type)
            .sample(Kit.sample(1024).withLoop(Sample.Loop.of(0, 1024)))
            .instrument(instrument)
            .macro(MacroTarget.VOLUME, Macro.sequence(8, 6, 4).withLoop(0))
            .macro(MacroTarget.ARPEGGIO, Macro.sequence(0, 4, 7).withLoop(0));
    for (int channel = 0; channel < type.channelCount(); channel++) {
      tune.rows(channel, "C-4 00 .. 0444");
    }
    return tune;
  }

  /** Sets a flag of the first chip. */
  public Tune flag(String key, int value) {
    chips.set(0, chips.get(0).withFlag(key, value));
    return this;
  }

  public Tune flag(String key, boolean value) {
    chips.set(0, chips.get(0).withFlag(key, value));
    return this;
  }

  public Tune compat(CompatFlag flag, boolean on) {
    return compat(settings -> settings.with(flag, on));
  }

  public Tune compat(UnaryOperator<Compatibility> change) {
    compatibility = change.apply(compatibility);
    return this;
  }

  public Tune speeds(int... speeds) {
    return timing(current -> current.withSpeeds(Groove.of(speeds)));
  }

  public Tune timing(UnaryOperator<Timing> change) {
    timing = change.apply(timing);
    return this;
  }

  public Tune groove(int... speeds) {
    grooves.add(Groove.of(speeds));
    return this;
  }

  public Tune length(int rows) {
    subsong.patternLength(rows);
    return this;
  }

  /** Plays these pattern numbers on every channel. */
  public Tune orders(int... patterns) {
    subsong.orders(patterns);
    return this;
  }

  /** Sets a channel's pattern 0. */
  public Tune rows(int channel, String... rows) {
    return pattern(channel, 0, rows);
  }

  public Tune pattern(int channel, int number, String... rows) {
    subsong.pattern(channel, number, Pattern.parse(rows));
    return this;
  }

  /** Adds the next instrument. */
  public Tune instrument(Instrument instrument) {
    instruments.add(instrument);
    return this;
  }

  /** Gives the last instrument a macro, adding a plain instrument if there is none. */
  public Tune macro(MacroTarget target, Macro macro) {
    Instrument last =
        instruments.isEmpty() ? Instrument.DEFAULT : instruments.remove(instruments.size() - 1);
    return instrument(last.toBuilder().macro(target, macro).build());
  }

  public Tune macro(MacroTarget target, int... values) {
    return macro(target, Macro.sequence(values));
  }

  public Tune sample(Sample sample) {
    samples.add(sample);
    return this;
  }

  public Tune wavetable(Wavetable wavetable) {
    wavetables.add(wavetable);
    return this;
  }

  /** Has samples and timer effects played by writes between the ticks. */
  public Tune rendered() {
    rendersPcm = true;
    return this;
  }

  /** Plays on for some ticks into the repeat. */
  public Tune repeating(int ticks) {
    extraTicks = ticks;
    return this;
  }

  public Song song() {
    return Song.builder(chips)
        .compatibility(compatibility)
        .grooves(grooves)
        .instruments(instruments)
        .samples(samples)
        .wavetables(wavetables)
        .subsongs(List.of(subsong.timing(timing).build()))
        .build();
  }

  public Take play() {
    return new Take(new Tape(song(), rendersPcm, extraTicks));
  }
}
