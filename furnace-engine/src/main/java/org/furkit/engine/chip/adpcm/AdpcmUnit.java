package org.furkit.engine.chip.adpcm;

import org.furkit.core.chip.OpnChips;
import org.furkit.core.model.Flags;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.SongSamples;
import org.jspecify.annotations.Nullable;

/**
 * A chip's ADPCM-B unit with its memory. The registers count from a base that the chip decides.
 *
 * <pre>
 * 00      s0mr000x   start, from memory (the YM2610 always is), repeat, reset
 * 01      lr0000wo   left and right switch, memory is a byte wide, is ROM
 * 02 03   start address, low byte first
 * 04 05   stop address
 * 09 0A   rate, in 65536ths of the unit's highest
 * 0B      level
 * 0C 0D   the address at which memory wraps; the YM2610 has none
 * </pre>
 */
public final class AdpcmUnit {
  static final int MAX_LEVEL = 0xFF;
  static final int MAX_RATE = 0xFFFF;

  private static final int CONTROL = 0x00;
  private static final int OUTPUT = 0x01;
  private static final int START_ADDRESS = 0x02;
  private static final int STOP_ADDRESS = 0x04;
  private static final int RATE = 0x09;
  private static final int LEVEL = 0x0B;
  private static final int LIMIT = 0x0C;

  private static final int PLAY = 0x80;
  private static final int FROM_MEMORY = 0x20;
  private static final int REPEAT = 0x10;
  private static final int RESET = 0x01;
  private static final int FROM_ROM = 0x01;
  private static final int BYTE_WIDE = 0x02;
  private static final int NO_LIMIT = 0xFFFF;
  private static final int DETUNE_WEIGHT = 4;

  /** The chips that have the unit. */
  public enum Host {
    Y8950(0x07, 2, AdpcmMemory.Kind.ADPCM_RAM),
    YM2608(0x100, 5, AdpcmMemory.Kind.ADPCM_RAM),
    YM2610(0x10, 8, AdpcmMemory.Kind.ADPCM_B_ROM);

    private final int base;

    /** The low bits of an address that its registers leave out. */
    private final int addressShift;

    private final AdpcmMemory.Kind memory;

    Host(int base, int addressShift, AdpcmMemory.Kind memory) {
      this.base = base;
      this.addressShift = addressShift;
      this.memory = memory;
    }
  }

  private final ChipContext context;
  private final Bus bus;
  private final Host host;
  private final double highestRate;
  private final int memoryType;
  private final AdpcmMemory memory;
  private final @Nullable PitchScale[] scales;
  private final PitchScale noScale;

  /**
   * Loads the song's samples.
   *
   * @param highestRate the frames per second that the chip's clock allows
   */
  public AdpcmUnit(ChipContext context, Bus bus, Host host, double highestRate) {
    this.context = context;
    this.bus = bus;
    this.host = host;
    this.highestRate = highestRate;
    memoryType = host == Host.YM2608 ? memoryType(context.flags()) : 0;
    memory = new AdpcmMemory(context, bus, host.memory);
    scales = new PitchScale[context.samples().count()];
    noScale = new NoScale(context);
    stop();
    write(CONTROL, 0);
  }

  Host host() {
    return host;
  }

  /** How a sample's notes become rates. */
  PitchScale scale(int sample) {
    if (!context.samples().has(sample)) {
      return noScale;
    }
    PitchScale scale = scales[sample];
    if (scale == null) {
      double factor =
          (double) MAX_RATE * context.samples().get(sample).centerRate() / SongSamples.CENTER_RATE;
      scale = new FrequencyScale(context.tuning(), highestRate, factor, DETUNE_WEIGHT, 1);
      scales[sample] = scale;
    }
    return scale;
  }

  double highestRate() {
    return highestRate;
  }

  void reset() {
    level(MAX_LEVEL);
    if (host != Host.YM2610) {
      writeWord(LIMIT, NO_LIMIT);
    }
  }

  void select(int sample) {
    writeWord(START_ADDRESS, memory.start(sample) >> host.addressShift);
    writeWord(STOP_ADDRESS, memory.end(sample) >> host.addressShift);
  }

  void selectNothing() {
    stop();
    writeWord(START_ADDRESS, 0);
    writeWord(STOP_ADDRESS, 0);
  }

  /** Sets the switches, left in bit 1 and right in bit 0. */
  void output(int sides) {
    write(OUTPUT, sides << 6 | memoryType);
  }

  void rate(int rate) {
    writeWord(RATE, rate);
  }

  void level(int level) {
    write(LEVEL, level);
  }

  void start(boolean repeat) {
    write(CONTROL, PLAY | (host == Host.YM2610 ? 0 : FROM_MEMORY) | (repeat ? REPEAT : 0));
  }

  void stop() {
    write(CONTROL, RESET);
  }

  private static int memoryType(Flags flags) {
    return (OpnChips.MEMORY_IS_ROM.get(flags) ? FROM_ROM : 0)
        | (OpnChips.MEMORY_IS_PARALLEL.get(flags) ? BYTE_WIDE : 0);
  }

  private void writeWord(int register, int value) {
    bus.writeLowFirst(host.base + register, value, 2);
  }

  private void write(int register, int value) {
    bus.write(host.base + register, value);
  }

  /** Without a sample, every note has the rate 0. */
  private static final class NoScale extends PitchScale {
    NoScale(ChipContext context) {
      super(context.tuning());
    }

    @Override
    public int base(int note) {
      return 0;
    }

    @Override
    public int register(Pitch pitch) {
      return 0;
    }

    @Override
    public double semitones(Pitch pitch) {
      return pitch.note();
    }

    @Override
    protected int noteRegister(int steps) {
      return 0;
    }
  }
}
