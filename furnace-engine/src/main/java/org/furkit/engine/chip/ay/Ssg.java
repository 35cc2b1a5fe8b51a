package org.furkit.engine.chip.ay;

import java.util.List;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.LegacyBank;
import org.furkit.engine.voice.ChipVoice;

/**
 * The three channels of an AY-3-8910, alone or inside another chip. It holds one playing of a song,
 * so a driver makes a new one at each reset.
 */
public final class Ssg {
  private static final int[] AY8914_ORDER = {0, 4, 1, 5, 2, 6, 9, 8, 11, 12, 13, 3, 7, 10, 14, 15};
  private static final int CYCLES_PER_COUNT = 8;
  private static final int FRAMES_PER_PERIOD = 16;

  private final ChipContext context;
  private final Bus bus;
  private final Wiring wiring;
  private final Registers registers;
  private final Envelope envelope;
  private final LegacyBank bank;
  private final SsgVoice[] voices = new SsgVoice[Registers.CHANNELS];
  private final RepeatedWrites repeats = new RepeatedWrites();

  /**
   * How the part is built into its chip.
   *
   * @param firstChannel the place of its first channel among those of its chip
   * @param divider what the chip divides its clock by for the tone counters
   * @param halved whether that includes a pin that halves the clock
   * @param ay8914 whether the registers are those of the Intellivision's chip
   */
  record Wiring(int firstChannel, int clock, int divider, boolean halved, boolean ay8914) {}

  Ssg(ChipContext context, Bus bus, Wiring wiring) {
    this.context = context;
    this.bus = bus;
    this.wiring = wiring;
    bank = new LegacyBank(context.samples());
    registers = new Registers(context, (register, value) -> bus.write(address(register), value));
    envelope = new Envelope(registers, Registers.ENVELOPE_PERIOD, Registers.ENVELOPE_SHAPE);
    for (int channel = 0; channel < voices.length; channel++) {
      voices[channel] = new SsgVoice(context, this, channel);
    }
  }

  /** The SSG of an OPN chip, at registers 00 to 0F of the bus. */
  public static Ssg inside(ChipContext context, Bus bus, int firstChannel, int divider) {
    return new Ssg(context, bus, new Wiring(firstChannel, bus.clock(), divider, false, false));
  }

  /** Clears what an earlier song may have left in the registers. */
  public static void powerOn(Bus bus) {
    silence(bus);
    for (int register = 0; register <= Registers.ENVELOPE_SHAPE; register++) {
      if (register != Registers.MIXER) {
        bus.write(register, 0);
      }
    }
  }

  /** Switches off every tone and noise, and sets the levels to 0. */
  public static void silence(Bus bus) {
    bus.write(Registers.MIXER, Registers.ALL_OFF);
    for (int channel = 0; channel < Registers.CHANNELS; channel++) {
      bus.write(Registers.LEVEL + channel, 0);
    }
  }

  public List<? extends ChipVoice> voices() {
    return List.of(voices);
  }

  /** Ends a tick, for the voices too. */
  public void tick() {
    if (context.asFurnaceExports()) {
      repeats.send(registers);
    }
    for (SsgVoice voice : voices) {
      voice.tick();
    }
    envelope.tick();
    registers.endTick();
  }

  /** Brings the chip up to date after a seek, for the voices too. */
  public void refresh() {
    for (SsgVoice voice : voices) {
      voice.refresh();
    }
    envelope.refresh();
  }

  /** Makes the writes of samples and timer effects between two ticks. */
  public void render(int samples) {
    for (SsgVoice voice : voices) {
      voice.render(samples);
    }
  }

  /** The writes so far that Furnace repeats and this does not, as later ones replace them. */
  public int sparedRepeats() {
    return repeats.spared();
  }

  PeriodScale scale() {
    return new PeriodScale(context.tuning(), wiring.clock, wiring.divider);
  }

  SampleStream stream(int channel) {
    int register = address(Registers.LEVEL + channel);
    return bus.openStream(new DacPort(wiring.firstChannel + channel, register, DacFormat.VOLUME_4));
  }

  Bus bus() {
    return bus;
  }

  Registers registers() {
    return registers;
  }

  Envelope envelope() {
    return envelope;
  }

  boolean isAy8914() {
    return wiring.ay8914;
  }

  Timer newTimer() {
    return new Timer((float) ((double) countRate() / Bus.SAMPLE_RATE), slowdown());
  }

  /** A sample's rate times the period of its note. */
  double sampleClock() {
    return (double) countRate() * FRAMES_PER_PERIOD / slowdown();
  }

  /** The SSG has a bank of its own, even in a chip that has another for ADPCM. */
  LegacyBank bank() {
    return bank;
  }

  void renderLevel(int at, int channel, int level) {
    repeats.noteLevel(at, channel, level);
    bus.writeAt(at, address(Registers.LEVEL + channel), level);
  }

  void renderEnvelopeRestart(int at) {
    repeats.noteRestart(envelope.shape());
    bus.writeAt(at, address(Registers.ENVELOPE_SHAPE), envelope.shape());
  }

  private int countRate() {
    return wiring.clock / CYCLES_PER_COUNT;
  }

  private int slowdown() {
    return wiring.halved ? 2 : 1;
  }

  private int address(int register) {
    return wiring.ay8914 ? AY8914_ORDER[register] : register;
  }
}
