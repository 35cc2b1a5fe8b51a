package org.furkit.engine.chip.pcm;

import java.util.List;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Irem's GA20. Each channel has eight registers, and addresses count in steps of 16 bytes.
 *
 * <pre>
 * 0-1  start, low byte first
 * 2-3  end
 * 4    rate, from which a counter runs up to 256
 * 5    volume
 * 6    key, in bit 1
 * </pre>
 */
public final class Ga20 extends ChipDriver {
  private static final int START = 0;
  private static final int END = 2;
  private static final int RATE = 4;
  private static final int VOLUME = 5;
  private static final int KEY = 6;
  private static final int KEY_ON = 2;
  private static final int PER_CHANNEL = 8;
  private static final int RATE_OVERFLOW = 0x100;

  private static final int UNKNOWN = -1;
  private static final int CHANNELS = 4;
  private static final int MAX_VOLUME = 255;
  private static final int DIVIDER = 64;
  private static final int ADDRESS_STEP = 16;
  private static final int MEMORY = 1 << 20;

  private final ChipContext context;
  private final Bus bus;
  private final PitchScale scale;
  private final SampleRom rom;

  public Ga20(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    bus = context.connect();
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    rom = new SampleRom(context, "ROM", MEMORY);
    for (int sample : rom.samplesIn(0)) {
      store(sample);
    }
    rom.loadInto(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    return voices(CHANNELS, Channel::new);
  }

  /** A zero ends a sample, so its frames are unsigned and never 0. */
  private void store(int sample) {
    SampleData pcm = SampleData.of(context.samples().get(sample), SampleDepth.PCM_8);
    byte[] data = new byte[rom.fit(sample, pcm.loopEnd(), 1)];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) Math.max(1, pcm.get(i) - Byte.MIN_VALUE);
    }
    if (data.length > 0) {
      rom.add(sample, data, data.length + 1);
    }
    // Furnace takes the memory for full once this sample would not fit a second time.
    rom.align(rom.position() + data.length >= MEMORY - 1 ? MEMORY : ADDRESS_STEP);
  }

  private final class Channel extends PcmVoice {
    private final int first;
    private int rate = UNKNOWN;
    private int level = MAX_VOLUME;
    private boolean volumeChanged;

    Channel(int index) {
      super(Ga20.this.context, scale, MAX_VOLUME);
      first = PER_CHANNEL * index;
      stop();
    }

    @Override
    public void refresh() {
      pitch.setChanged(true);
      rate = UNKNOWN;
      volumeChanged = true;
    }

    @Override
    protected void restoreVolume() {
      super.restoreVolume();
      volumeChanged |= startsAtChannelVolume();
    }

    /** Furnace holds the result in a signed byte. */
    @Override
    protected int scaleVolume(int macroValue) {
      int scaled = macroRange.scale(MAX_VOLUME, macroValue);
      int result = (byte) VolumeCurve.LOGARITHMIC.apply(volumeForMacro(), scaled, MAX_VOLUME);
      volumeChanged |= result != outVolume;
      return result;
    }

    @Override
    public void setVolume(int newVolume) {
      volumeChanged |= newVolume != volume && !macros.isRunning(MacroTarget.VOLUME);
      super.setVolume(newVolume);
    }

    @Override
    protected void writeChanges() {
      if (volumeChanged) {
        volumeChanged = false;
        level = outVolume;
        bus.write(first + VOLUME, level);
      }
      super.writeChanges();
    }

    @Override
    protected void writePitch() {
      int wanted = counterStart(RATE_OVERFLOW);
      if (wanted != rate) {
        rate = wanted;
        bus.write(first + RATE, rate);
      }
    }

    @Override
    protected void start(int offset) {
      int address = rom.play(choice.number());
      int frames = choice.sample().frames();
      stop();
      writePitch();
      writeAddress(START, address + Math.min(offset, frames));
      writeAddress(END, address + frames);
      bus.write(first + VOLUME, level);
      bus.write(first + KEY, KEY_ON);
      startAtVolume();
      volumeChanged = !macros.stepped(MacroTarget.VOLUME);
    }

    @Override
    protected void stop() {
      bus.write(first + VOLUME, 0);
      bus.write(first + KEY, 0);
    }

    private void writeAddress(int register, int address) {
      bus.writeLowFirst(first + register, Math.min(address, MEMORY - 1) / ADDRESS_STEP, 2);
    }
  }
}
