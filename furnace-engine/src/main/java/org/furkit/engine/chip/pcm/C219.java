package org.furkit.engine.chip.pcm;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.math.Digits;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** Namco's C219. Its addresses count pairs of bytes, and each four channels share a bank. */
public final class C219 extends ChipDriver {
  private static final int[] GROUP_BANKS = {0x1F7, 0x1F1, 0x1F3, 0x1F5};
  private static final int COMPANDED = 0x01;
  private static final int NOISE = 0x04;
  private static final int SURROUND = 0x08;
  private static final int INVERTED = 0x40;

  private static final int NOISE_EFFECT = 0x11;
  private static final int INVERT_EFFECT = 0x12;
  private static final MacroTarget MODES_MACRO = MacroTarget.DUTY;

  private static final int CHANNELS = 16;
  private static final int GROUP_SIZE = 4;
  private static final int CYCLES_PER_FRAME = 1136;
  private static final int FREQUENCY_FACTOR = CYCLES_PER_FRAME << 16;

  private static final int BANK_SIZE = 1 << 17;
  private static final int MEMORY = 4 * BANK_SIZE;

  /** The chip reads a little past a sample's end. */
  private static final int OVERRUN = 4;

  private final ChipContext context;
  private final Bus bus;
  private final PitchScale scale;
  private final SampleRom rom;
  private final int[] banks = new int[GROUP_BANKS.length];
  private List<Channel> channels = List.of();

  public C219(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    bus = context.connect();
    scale = new FrequencyScale(context.tuning(), clock, FREQUENCY_FACTOR);
    rom = new SampleRom(context, "ROM", MEMORY);
    for (int number : rom.samplesIn(0)) {
      Sample sample = context.samples().get(number);
      SampleDepth depth = sample.depth() == SampleDepth.C219 ? SampleDepth.C219 : SampleDepth.PCM_8;
      int length = rom.limit(number, Numbers.roundUp(sample.frames() + OVERRUN, 2), BANK_SIZE);
      byte[] frames = SampleRom.unroll(sample, SampleData.of(sample, depth).toArray(), length);
      rom.keepInBank(length, BANK_SIZE);
      rom.add(number, SampleRom.swapPairs(frames), length);
    }
    rom.loadInto(bus);
    writeBanks();
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    Arrays.fill(banks, 0);
    channels = voices(CHANNELS, Channel::new);
    return channels;
  }

  @Override
  protected void refresh() {
    super.refresh();
    writeBanks();
  }

  private void writeBanks() {
    for (int group = 0; group < banks.length; group++) {
      bus.write(GROUP_BANKS[group], banks[group]);
    }
  }

  private final class Channel extends NamcoVoice {
    private final int group;
    private int modes;

    Channel(int index) {
      super(C219.this.context, scale, bus, index);
      group = index / GROUP_SIZE;
    }

    @Override
    public void effectAfterNote(int code, int value) {
      if (code == NOISE_EFFECT) {
        setModes(NOISE, value != 0 ? NOISE : 0);
      } else if (code == INVERT_EFFECT) {
        setModes(
            INVERTED | SURROUND,
            (Digits.y(value) != 0 ? INVERTED : 0) | (Digits.x(value) != 0 ? SURROUND : 0));
      }
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      int bits = macros.value(MODES_MACRO);
      int wanted = (bits & 1) * NOISE | (bits >> 1 & 1) * INVERTED | (bits >> 2 & 1) * SURROUND;
      if (macros.stepped(MODES_MACRO) && wanted != modes) {
        setModes(NOISE | INVERTED | SURROUND, wanted);
        pitch.setChanged(true);
      }
    }

    @Override
    void writePlace(int skipped) {
      Sample sample = choice.sample();
      int address = rom.play(choice.number());
      int first = address % BANK_SIZE / 2;
      int start = Math.min(first + skipped, MAX_ADDRESS);
      boolean onlyNoise = !choice.exists() && (modes & NOISE) != 0;
      if (!onlyNoise) {
        selectBank(address / BANK_SIZE);
      }
      if (sample.loops()) {
        writeAddresses(start, start + sample.loop().end() / 2, start + sample.loop().start() / 2);
      } else {
        writeAddresses(
            start, choice.exists() ? first + sample.frames() / 2 - 1 : onlyNoise ? 1 : 0, 0);
      }
    }

    @Override
    int modeBits() {
      boolean companded = choice.sample().depth() == SampleDepth.C219;
      return modes | ((modes & NOISE) != 0 ? LOOPING : 0) | (companded ? COMPANDED : 0);
    }

    private void setModes(int mask, int bits) {
      modes = (modes & ~mask) | bits;
      controlDue = true;
    }

    /** The group's other notes end, since their samples are gone. */
    private void selectBank(int bank) {
      if (bank == banks[group]) {
        return;
      }
      banks[group] = bank;
      bus.write(GROUP_BANKS[group], bank);
      for (Channel other : channels.subList(group * GROUP_SIZE, (group + 1) * GROUP_SIZE)) {
        if (other != this && other.active && !other.keyOn) {
          other.noteOff();
          other.writeControl(control());
        }
      }
    }
  }
}
