package org.furkit.engine.chip.pcm;

import static org.furkit.engine.voice.Quirk.LEGATO_ARPEGGIO_DROPS_OCTAVE;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.math.Balance;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Konami's K053260. Each channel has eight registers from 08.
 *
 * <pre>
 * 08-09            rate, low byte first, from which a counter runs up to 4096
 * 0A-0B            length
 * 0C-0E            start
 * 0F     -vvvvvvv  volume
 * 28     rrrrkkkk  reverse and key, for each channel
 * 2A     aaaallll  ADPCM and loop, for each channel
 * 2C-2D  --pppppp  panning of an odd and an even channel
 * 2F     ------s-  sound on
 * </pre>
 */
public final class K053260 extends ChipDriver {
  private static final int RATE = 0x08;
  private static final int LENGTH = 0x0A;
  private static final int START = 0x0C;
  private static final int VOLUME = 0x0F;
  private static final int KEYS = 0x28;
  private static final int MODES = 0x2A;
  private static final int PANNING = 0x2C;
  private static final int CONTROL = 0x2F;
  private static final int SOUND_ON = 2;
  private static final int PER_CHANNEL = 8;
  private static final int RATE_OVERFLOW = 0x1000;
  private static final int LOW_BIT = 0x01;
  private static final int HIGH_BIT = 0x10;

  private static final int DIRECTION_EFFECT = 0xDF;

  private static final int CHANNELS = 4;
  private static final int MAX_VOLUME = 127;
  private static final int CENTRE = 4;
  private static final int HARD_RIGHT = 7;
  private static final int DIVIDER = 16;
  private static final int MAX_LENGTH = 0xFFFF;
  private static final int MEMORY = 1 << 21;

  private final ChipContext context;
  private final Bus bus;
  private final PitchScale scale;
  private final SampleRom rom;
  private final int[] positions = new int[CHANNELS];
  private int keys;
  private int modes;

  public K053260(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    bus = context.connect();
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    rom = new SampleRom(context, "ROM", MEMORY);
    // A channel starts on the byte before its sample and ends on the one after; both are silent.
    rom.moveTo(1);
    for (int number : rom.samplesIn(0)) {
      SampleData data =
          SampleData.of(context.samples().get(number), depthOf(context.samples().get(number)));
      int length = rom.fit(number, rom.limit(number, data.size(), MAX_LENGTH), 1);
      if (length > 0) {
        rom.add(number, Arrays.copyOf(data.toArray(), length), length + 1);
      }
    }
    rom.loadInto(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    modes = 0;
    setKeys(0);
    List<Channel> channels = voices(CHANNELS, Channel::new);
    bus.write(CONTROL, SOUND_ON);
    return channels;
  }

  private static SampleDepth depthOf(Sample sample) {
    return sample.depth() == SampleDepth.K05_ADPCM ? SampleDepth.K05_ADPCM : SampleDepth.PCM_8;
  }

  private void setKeys(int bits) {
    keys = context.isSeeking() ? keys : bits;
    bus.write(KEYS, bits);
  }

  private void setModes(int bits) {
    modes = context.isSeeking() ? modes : bits;
    bus.write(MODES, bits);
  }

  private final class Channel extends PcmVoice {
    private final int index;
    private final int first;
    private boolean reversed;

    Channel(int index) {
      super(K053260.this.context, scale, MAX_VOLUME);
      removeQuirk(LEGATO_ARPEGGIO_DROPS_OCTAVE);
      this.index = index;
      first = PER_CHANNEL * index;
      pan(CENTRE);
    }

    @Override
    public void setPanning(int left, int right) {
      pan(Math.min(Balance.position(left, right, HARD_RIGHT) + 1, HARD_RIGHT));
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == DIRECTION_EFFECT) {
        reversed = (value & 1) != 0;
      }
    }

    @Override
    protected void outVolumeChanged() {
      bus.write(first + VOLUME, outVolume);
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      if (macros.stepped(MacroTarget.PAN_LEFT)) {
        pan(CENTRE + macros.value(MacroTarget.PAN_LEFT));
      }
    }

    @Override
    protected void writePitch() {
      bus.writeLowFirst(first + RATE, counterStart(RATE_OVERFLOW), 2);
    }

    /** As in Furnace, a channel that has played backwards does so until its note is ended. */
    @Override
    protected void start(int offset) {
      Sample sample = choice.sample();
      boolean adpcm = depthOf(sample) == SampleDepth.K05_ADPCM;
      int size = depthOf(sample).sizeOf(sample.frames());
      int skipped = adpcm ? offset / 2 : offset;
      int address = Math.max(0, rom.play(choice.number()) - 1);
      int start = address + (reversed ? Math.max(0, size - skipped) : Math.min(skipped, size));
      int length = skipped > size ? MAX_LENGTH : Math.max(offset > 0 ? 1 : 0, size - skipped);
      int keysOn = keys | bits(true, reversed && choice.exists());
      stop();
      bus.writeLowFirst(first + LENGTH, Math.min(length, MAX_LENGTH), 2);
      bus.writeLowFirst(first + START, Math.min(start, MEMORY), 3);
      startAtVolume();
      setModes(modes | bits(sample.loops(), adpcm));
      setKeys(keysOn);
    }

    @Override
    protected void stop() {
      setKeys(keys & ~bits(true, true));
      setModes(modes & ~bits(true, true));
    }

    private int bits(boolean low, boolean high) {
      return ((low ? LOW_BIT : 0) | (high ? HIGH_BIT : 0)) << index;
    }

    private void pan(int position) {
      positions[index] = position;
      bus.write(PANNING + index / 2, positions[index | 1] << 3 | positions[index & ~1]);
    }
  }
}
