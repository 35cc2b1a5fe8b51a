package org.furkit.engine.chip.pcm;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.math.StereoLevels;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Ricoh's RF5C68, and the Sega CD's RF5C164. Registers 0 to 6 belong to the channel that 7 selects.
 *
 * <pre>
 * 0    vvvvvvvv  volume
 * 1    rrrrllll  right and left level
 * 2-3            frequency, low byte first
 * 4-5            loop address
 * 6              start page, of 256 bytes
 * 7    11---ccc  sound on, and the selected channel
 * 8    cccccccc  channels that are off
 * </pre>
 */
public final class Rf5c68 extends ChipDriver {
  private static final int VOLUME = 0;
  private static final int PANNING = 1;
  private static final int FREQUENCY = 2;
  private static final int LOOP = 4;
  private static final int START_PAGE = 6;
  private static final int SELECT = 7;
  private static final int MUTES = 8;
  private static final int ON_AND_SELECTING = 0xC0;

  private static final int CHANNELS = 8;
  private static final int MAX_VOLUME = 255;
  private static final int MAX_FREQUENCY = 0xFFFF;
  private static final int FREQUENCY_FACTOR = 384 << 11;
  private static final int PAGE = 256;
  private static final int MEMORY = 1 << 16;
  private static final int POSITIVE = 0x80;

  /** The byte that makes a channel loop. There is a run of them, since a high pitch skips bytes. */
  private static final byte END_MARK = (byte) 0xFF;

  private static final int END_MARKS = 32;

  private final ChipContext context;
  private final Bus bus;
  private final PitchScale scale;
  private final SampleRom ram;
  private int selected = -1;
  private int mutes;

  public Rf5c68(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    bus = context.connect();
    scale = new FrequencyScale(context.tuning(), clock, FREQUENCY_FACTOR);
    ram = new SampleRom(context, "RAM", MEMORY);
    for (int sample : ram.samplesIn(0)) {
      store(sample);
    }
    ram.loadInto(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    setMutes((1 << CHANNELS) - 1);
    return voices(CHANNELS, Channel::new);
  }

  private void store(int sample) {
    SampleData pcm = SampleData.of(context.samples().get(sample), SampleDepth.PCM_8);
    int length = ram.fit(sample, pcm.loopEnd(), END_MARKS);
    if (length > 0) {
      byte[] data = new byte[length + END_MARKS];
      for (int i = 0; i < length; i++) {
        int level = Numbers.clamp(pcm.get(i), -127, 126);
        data[i] = (byte) (level > 0 ? POSITIVE | level : -level);
      }
      Arrays.fill(data, length, data.length, END_MARK);
      ram.add(sample, data, data.length);
      ram.align(PAGE);
    }
  }

  private void setMutes(int bits) {
    if (!context.isSeeking()) {
      mutes = bits;
      bus.write(MUTES, mutes);
    }
  }

  private final class Channel extends PcmVoice {
    private final int index;
    private final StereoLevels sides = new StereoLevels();

    Channel(int index) {
      super(Rf5c68.this.context, scale, MAX_VOLUME);
      this.index = index;
      write(VOLUME, MAX_VOLUME);
      writePanning();
    }

    @Override
    public void setPanning(int left, int right) {
      sides.set(left, right);
      writePanning();
    }

    @Override
    public void refresh() {
      super.refresh();
      writePanning();
    }

    @Override
    protected void outVolumeChanged() {
      write(VOLUME, outVolume);
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      if (sides.follow(macros)) {
        writePanning();
      }
    }

    @Override
    protected void writePitch() {
      writeWord(FREQUENCY, Math.min(frequency(), MAX_FREQUENCY));
    }

    /** A sample that does not loop is sent to loop on its own end marks. */
    @Override
    protected void start(int offset) {
      Sample sample = choice.sample();
      int address = ram.play(choice.number());
      int start = address + Math.min(offset, sample.frames());
      int loop = sample.loops() ? start + sample.loop().start() : address + sample.frames();
      stop();
      write(START_PAGE, Math.min(start, MEMORY - END_MARKS) / PAGE);
      writeWord(LOOP, Math.min(loop, MEMORY - END_MARKS));
      startAtVolume();
      setMutes(mutes & ~(1 << index));
    }

    @Override
    protected void stop() {
      setMutes(mutes | 1 << index);
    }

    private void writePanning() {
      write(PANNING, sides.right() << 4 | sides.left());
    }

    private void writeWord(int register, int value) {
      write(register, value);
      write(register + 1, value >> 8);
    }

    private void write(int register, int value) {
      if (selected != index && !context.isSeeking()) {
        selected = index;
        bus.write(SELECT, ON_AND_SELECTING | index);
      }
      bus.write(register, value);
    }
  }
}
