package org.furkit.engine.chip.pcm;

import java.util.List;
import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** Namco's C140. Its memory is stated as the high byte of each word. */
public final class C140 extends ChipDriver {
  private static final int CHANNELS = 24;
  private static final int CYCLES_PER_FRAME = 192;
  private static final int FREQUENCY_FACTOR = CYCLES_PER_FRAME << 16;
  private static final int BANK_SIZE = 1 << 16;
  private static final int MU_LAW = 0x08;
  private static final int SIGN = 0x80;

  /** The low bits of a bank's number, which every board wires alike. */
  private static final int DIRECT_BANK_BITS = 3;

  /** The chip reads a little past a sample's end. */
  private static final int OVERRUN = 2;

  /** The values of the {@code bankType} flag: how a board wires the bank register. */
  private enum Board {
    SYSTEM_2(1 << 20),
    SYSTEM_21(1 << 21),
    RAW(1 << 23);

    final int words;

    Board(int words) {
      this.words = words;
    }

    int register(int bank) {
      int low = bank % (1 << DIRECT_BANK_BITS);
      return switch (this) {
        case SYSTEM_2 -> (bank >> DIRECT_BANK_BITS & 1) << 5 | low;
        case SYSTEM_21 -> (bank >> DIRECT_BANK_BITS & 3) << 4 | low;
        case RAW -> bank;
      };
    }
  }

  private final ChipContext context;
  private final Bus bus;
  private final PitchScale scale;
  private final Board board;
  private final SampleRom rom;

  public C140(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    board = context.choice(ArcadePcmChips.C140_BANKING, Board.values());
    bus = context.connect();
    scale = new FrequencyScale(context.tuning(), clock, FREQUENCY_FACTOR);
    rom = new SampleRom(context, "ROM", board.words);
    for (int number : rom.samplesIn(0)) {
      Sample sample = context.samples().get(number);
      int length = rom.limit(number, sample.frames() + OVERRUN, BANK_SIZE);
      rom.keepInBank(length, BANK_SIZE);
      rom.add(number, encode(sample, length), length);
    }
    rom.loadInto(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    return voices(CHANNELS, Channel::new);
  }

  private static byte[] encode(Sample sample, int length) {
    byte[] frames = new byte[sample.frames()];
    if (sample.depth() == SampleDepth.MU_LAW) {
      for (int i = 0; i < frames.length; i++) {
        frames[i] = (byte) rearrange(sample.data().get(i));
      }
      return frames;
    }
    short[] pcm = SampleData.pcm16(sample);
    for (int i = 0; i < frames.length; i++) {
      frames[i] = (byte) (pcm[i] >> 8);
    }
    return SampleRom.unroll(sample, frames, length);
  }

  /** The chip's µ-law is not inverted, ends on the exponent, and counts negatives down. */
  private static int rearrange(int muLaw) {
    int sign = ~muLaw & SIGN;
    int mantissa = (sign == 0 ? ~muLaw : muLaw) & 15;
    return sign | mantissa << 3 | (~muLaw >> 4 & 7);
  }

  private final class Channel extends NamcoVoice {
    Channel(int index) {
      super(C140.this.context, scale, bus, index);
    }

    @Override
    void writePlace(int skipped) {
      Sample sample = choice.sample();
      int address = rom.play(choice.number());
      int start = Math.min(address % BANK_SIZE + skipped, MAX_ADDRESS);
      write(BANK, board.register(address / BANK_SIZE));
      if (sample.loops()) {
        writeAddresses(start, start + sample.loop().end() + 1, start + sample.loop().start() + 1);
      } else {
        writeAddresses(start, choice.exists() ? address % BANK_SIZE + sample.frames() - 1 : 0, 0);
      }
    }

    @Override
    int modeBits() {
      return choice.sample().depth() == SampleDepth.MU_LAW ? MU_LAW : 0;
    }
  }
}
