package org.furkit.engine.chip.pcm;

import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.math.Balance;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Yamaha's YMZ280B. Each channel has four registers in each of four blocks.
 *
 * <pre>
 * 00     ffffffff  frequency
 * 01     kmml---f  key, format, loop, top of the frequency
 * 02     vvvvvvvv  volume
 * 03     ----pppp  panning
 * 20-23            high bytes of start, loop start, loop end and end
 * 40-43            their middle bytes
 * 60-63            their low bytes
 * FF     k-------  keys enabled, for the whole chip
 * </pre>
 */
public final class Ymz280b extends ChipDriver {
  private static final int FREQUENCY = 0x00;
  private static final int CONTROL = 0x01;
  private static final int VOLUME = 0x02;
  private static final int PANNING = 0x03;
  private static final int START = 0x20;
  private static final int LOOP_START = 0x21;
  private static final int LOOP_END = 0x22;
  private static final int END = 0x23;
  private static final int BLOCK = 0x20;
  private static final int PER_CHANNEL = 4;
  private static final int ENABLE = 0xFF;
  private static final int KEY = 0x80;
  private static final int LOOPING = 0x10;

  private static final int CHANNELS = 8;
  private static final int MAX_VOLUME = 255;
  private static final int CENTRE = 8;
  private static final int HARD_RIGHT = 15;
  private static final int MEMORY = 1 << 24;

  /** The pitch is counted in 256ths of the register, which has only nine bits. */
  private static final int FINE = 256;

  private static final int FREQUENCY_FACTOR = 384 * 256 * FINE;

  /** The chip's sample formats, each with its bits in the control register. */
  private enum Format {
    NONE(0x00, 0, 511),
    ADPCM(0x20, 4, 255),
    PCM_8(0x40, 8, 511),
    PCM_16(0x60, 16, 511);

    final int control;
    final int bits;
    final int maxFrequency;

    Format(int control, int bits, int maxFrequency) {
      this.control = control;
      this.bits = bits;
      this.maxFrequency = maxFrequency;
    }

    static Format of(Sample sample) {
      return switch (sample.depth()) {
        case YMZ_ADPCM -> ADPCM;
        case PCM_8 -> PCM_8;
        case PCM_16 -> PCM_16;
        default -> NONE;
      };
    }

    int bytes(int frames) {
      return (int) ((long) frames * bits / Byte.SIZE);
    }
  }

  private final ChipContext context;
  private final Bus bus;
  private final PitchScale scale;
  private final SampleRom rom;

  public Ymz280b(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    bus = context.connect();
    scale = new FrequencyScale(context.tuning(), clock, FREQUENCY_FACTOR, 2, FINE);
    rom = new SampleRom(context, "ROM", MEMORY);
    for (int number : rom.samplesIn(0)) {
      Sample sample = context.samples().get(number);
      SampleData stored = SampleData.of(sample, sample.depth());
      byte[] data = stored.toArray();
      if (stored.size() > 0) {
        rom.add(
            number,
            sample.depth() == SampleDepth.PCM_16 ? SampleRom.swapPairs(data) : data,
            stored.size());
      }
    }
    rom.loadInto(bus);
    for (int channel = 0; channel < CHANNELS; channel++) {
      bus.write(PER_CHANNEL * channel + CONTROL, 0);
    }
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    bus.write(ENABLE, KEY);
    return voices(CHANNELS, Channel::new);
  }

  private final class Channel extends PcmVoice {
    private final int first;
    private int panning = CENTRE;
    private boolean ownInstrument;

    Channel(int index) {
      super(Ymz280b.this.context, scale, MAX_VOLUME);
      first = PER_CHANNEL * index;
      bus.write(first + VOLUME, MAX_VOLUME);
      pan(CENTRE);
    }

    @Override
    public void noteOn(int note) {
      ownInstrument = instrument().type() == InstrumentType.YMZ280B;
      super.noteOn(note);
    }

    @Override
    public void setPanning(int left, int right) {
      pan(Math.min(Balance.position(left, right, HARD_RIGHT) + 1, HARD_RIGHT));
    }

    @Override
    public void refresh() {
      super.refresh();
      pan(panning);
    }

    @Override
    protected void outVolumeChanged() {
      bus.write(first + VOLUME, outVolume);
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      if (macros.stepped(MacroTarget.PAN_LEFT)) {
        int value = macros.value(MacroTarget.PAN_LEFT);
        pan(
            ownInstrument
                ? CENTRE + value
                : Math.min((value * HARD_RIGHT / 16 + HARD_RIGHT) / 2 + 1, HARD_RIGHT));
      }
    }

    @Override
    protected void writePitch() {
      bus.write(first + FREQUENCY, frequencyBits());
    }

    @Override
    protected void start(int offset) {
      Sample sample = choice.sample();
      Format format = Format.of(sample);
      if (format == Format.NONE && choice.exists()) {
        context.warnOfSample(
            choice.number(), "is silent, as in Furnace: store it as 8-bit, 16-bit or YMZ ADPCM");
      }
      int start = rom.play(choice.number());
      int end = Math.min(start + sample.depth().sizeOf(sample.frames()), MEMORY - 1);
      boolean loops = sample.loops() && format != Format.NONE;
      int loopEnd = loops ? Math.min(start + format.bytes(sample.loop().end()), end) : 0;
      bus.write(first + CONTROL, control() & ~KEY);
      writeAddress(START, Math.min(start + format.bytes(offset), end));
      writeAddress(
          LOOP_START, loops ? Math.min(start + format.bytes(sample.loop().start()), loopEnd) : 0);
      writeAddress(LOOP_END, loopEnd);
      writeAddress(END, end);
      startAtVolume();
    }

    /** The key is a bit of the control register, which every change writes. */
    @Override
    protected void stop() {}

    @Override
    protected void finishChanges() {
      bus.write(first + CONTROL, control());
    }

    private int control() {
      Sample sample = choice.sample();
      return (active ? KEY : 0)
          | Format.of(sample).control
          | (sample.loops() ? LOOPING : 0)
          | frequencyBits() >> 8;
    }

    private int frequencyBits() {
      int steps = Numbers.round(choice.frequencyFactor() * pitch.register() / FINE);
      return Numbers.clamp(steps - 1, 0, Format.of(choice.sample()).maxFrequency);
    }

    private void pan(int position) {
      panning = position;
      bus.write(first + PANNING, position);
    }

    private void writeAddress(int register, int address) {
      bus.write(first + register, address >> 16);
      bus.write(first + register + BLOCK, address >> 8);
      bus.write(first + register + 2 * BLOCK, address);
    }
  }
}
