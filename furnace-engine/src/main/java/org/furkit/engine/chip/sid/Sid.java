package org.furkit.engine.chip.sid;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.FedSampleVoice;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * The SID: three voices with envelopes, and one filter. The two models differ only in sound. On the
 * 6581, software can play a fourth channel of samples through the volume register.
 */
public final class Sid extends ChipDriver {
  private static final double FREQUENCY_FACTOR = 1 << 19;
  private static final int DETUNE_WEIGHT = 8;
  private static final DacPort DAC =
      new DacPort(Registers.VOICES, Registers.MODE_AND_VOLUME, DacFormat.UNSIGNED_4);

  /** The hertz in one unit of the sample channel's pitch. */
  private static final int SAMPLE_RATE_UNIT = 2;

  final ChipContext context;
  final Registers registers;
  final Settings settings;
  final PitchScale scale;

  private final SampleStream stream;

  /** The voices in the order in which they take their turn in a tick. */
  private final List<ChipVoice> turns = new ArrayList<>();

  private Filter filter;

  public Sid(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    Bus bus = context.connect();
    registers = new Registers(bus);
    settings = Settings.of(context.flags());
    scale = new FrequencyScale(context.tuning(), clock, FREQUENCY_FACTOR, DETUNE_WEIGHT, 1);
    stream = hasSamples() ? bus.openStream(DAC) : SampleStream.NONE;
    filter = new Filter(registers, settings);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    filter = new Filter(registers, settings);
    HardReset hardReset = new HardReset(registers, context.flags());
    turns.clear();
    turns.addAll(voices(Registers.VOICES, index -> new SidVoice(this, index, filter, hardReset)));
    if (hasSamples()) {
      turns.add(new FedSampleVoice(context, stream, SAMPLE_RATE_UNIT));
    }
    return List.copyOf(turns);
  }

  @Override
  protected void tick() {
    for (int i = 0; i < turns.size(); i++) {
      turns.get(i).tick();
    }
    filter.writeChanges();
  }

  @Override
  protected void refresh() {
    super.refresh();
    filter.write();
  }

  /** Gives a voice the last turn, if the chip's flags say so. */
  void noteStarted(SidVoice voice) {
    if (settings.latestNoteWins()) {
      turns.remove(voice);
      turns.add(voice);
    }
  }

  private boolean hasSamples() {
    return context.type() == ChipType.C64_PCM;
  }
}
