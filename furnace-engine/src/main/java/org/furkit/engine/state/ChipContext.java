package org.furkit.engine.state;

import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.ChoiceFlag;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Song;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.Buses;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.mute.ChannelFilter;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.Rules;
import org.furkit.engine.sequencer.TickClock;
import org.jspecify.annotations.Nullable;

/** What a driver knows of the song, and its way to its chip. */
public final class ChipContext {
  private final PlaybackState state;
  private final Connector connector;
  private final Buses buses;
  private final Rules rules;
  private final int index;
  private final Chip chip;
  private final VolumeCurve linear;
  private final LegacyBank legacyBank;
  private @Nullable ChipSink sink;

  /** Finds a sink for a chip, given its clock in hertz. */
  @FunctionalInterface
  public interface Connector {
    ChipSink connect(ChipContext chip, int clock);
  }

  /** The context of one of the song's chips, counted from 0. */
  public ChipContext(PlaybackState state, int index, Connector connector) {
    this.state = state;
    this.connector = connector;
    this.rules = state.score().rules();
    this.buses = state.buses();
    this.index = index;
    this.chip = state.song().chips().get(index);
    this.linear = VolumeCurve.linear(state.song().compatibility());
    this.legacyBank = new LegacyBank(state.samples());
  }

  public Song song() {
    return state.song();
  }

  /** The chip's place among the song's chips, from 0. */
  public int index() {
    return index;
  }

  public ChipType type() {
    return chip.type();
  }

  public ChipDescription description() {
    return ChipDescription.of(type());
  }

  /** The chip's clock, model and quirks, to be read by the flags of its {@link #description}. */
  public Flags flags() {
    return chip.flags();
  }

  public boolean has(CompatFlag flag) {
    return rules.has(flag);
  }

  public Tuning tuning() {
    return state.tuning();
  }

  public TickClock ticks() {
    return state.clock();
  }

  /** Whether the song is being played unheard, during which a {@link Bus} drops its writes. */
  public boolean isSeeking() {
    return buses.isSeeking();
  }

  /** The clock in hertz. */
  public int clock() {
    return description().clock(flags());
  }

  /** What a flag picks of some values, one for each of its choices. */
  public <E> E choice(ChoiceFlag flag, E[] values) {
    return values[flag.get(flags()) - flag.first()];
  }

  /** The curve for a chip that has always been scaled linearly. */
  public VolumeCurve linearVolume() {
    return linear;
  }

  /** The curve for a linear chip, which old songs scale as if it were logarithmic. */
  public VolumeCurve linearVolumeUnlessOld() {
    return has(CompatFlag.NEW_VOLUME_SCALING) ? linear : VolumeCurve.LOGARITHMIC;
  }

  /** The curve for a logarithmic chip, which old songs scale as if it were linear. */
  public VolumeCurve logVolumeUnlessOld() {
    return has(CompatFlag.NEW_VOLUME_SCALING) ? VolumeCurve.LOGARITHMIC : linear;
  }

  public SongSamples samples() {
    return state.samples();
  }

  /** The bank that the chip's channels share in the legacy sample mode. */
  public LegacyBank legacyBank() {
    return legacyBank;
  }

  /** Opens the bus to a chip that takes bytes. A driver does so once. */
  public Bus connect() {
    return connect(Byte.SIZE);
  }

  /** Like {@link #connect()}, for a chip whose registers have {@code valueBits} bits. */
  public Bus connect(int valueBits) {
    sink =
        ChannelFilter.around(
            connector.connect(this, clock()),
            chip,
            song().firstChannel(index),
            state.settings().mutedChannels());
    return buses.open(sink, clock(), valueBits);
  }

  /** Says that the chip is starting one of the song's samples from one of its memories. */
  public void samplePlays(int memory, int sample) {
    if (sink != null && samples().has(sample)) {
      sink.samplePlays(memory, sample);
    }
  }

  /** See {@link Settings#rendersPcm}. */
  public boolean rendersPcm() {
    return state.settings().rendersPcm();
  }

  /** See {@link Settings#asFurnaceExports}. */
  public boolean asFurnaceExports() {
    return state.settings().asFurnaceExports();
  }

  /** Warns of a fault, given as the rest of a sentence that starts with the sample's name. */
  public void warnOfSample(int number, String fault) {
    String name = samples().get(number).name();
    warn("sample " + number + (name.isEmpty() ? " " : " \"" + name + "\" ") + fault);
  }

  /** Warns of something that is dropped or approximated. A repeated warning is given once. */
  public void warn(String message) {
    state.warn(title() + ": " + message);
  }

  /** The chip as messages name it. */
  public String title() {
    return "chip " + (index + 1) + " (" + type().displayName() + ")";
  }
}
