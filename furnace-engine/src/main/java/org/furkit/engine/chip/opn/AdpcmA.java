package org.furkit.engine.chip.opn;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.adpcm.AdpcmMemory;
import org.furkit.engine.chip.adpcm.AdpcmVoice;
import org.jspecify.annotations.Nullable;

/**
 * Six channels of samples at a fixed rate: the YM2610's ADPCM-A, or the YM2608's rhythm section,
 * which is the same with six drums built in. Their registers count from 100 and from 10.
 *
 * <pre>
 * 00     O-CCCCCC  starts channels, or with O stops them
 * 01     --LLLLLL  total level
 * 08-0D  LR-LLLLL  left, right, level
 * 10-1D            start page, low and high bytes (YM2610)
 * 20-2D            last page, low and high bytes (YM2610)
 * </pre>
 */
final class AdpcmA {
  static final int MAX_LEVEL = 0x1F;

  private static final int CHANNELS = 6;
  private static final int RHYTHM_BASE = 0x10;
  private static final int SAMPLE_BASE = 0x100;
  private static final int KEYS = 0x00;
  private static final int TOTAL_LEVEL = 0x01;
  private static final int LEVEL = 0x08;
  private static final int START = 0x10;
  private static final int END = 0x20;
  private static final int TO_HIGH_BYTE = 8;
  private static final int STOP = 0x80;
  private static final int MAX_TOTAL_LEVEL = 0x3F;

  private final Bus bus;
  private final int base;
  private final @Nullable AdpcmMemory memory;
  private final List<AdpcmAVoice> voices = new ArrayList<>();
  private int totalLevel = MAX_TOTAL_LEVEL;
  private int toStop;
  private int toStart;

  /**
   * Makes the channels for one playing of a song.
   *
   * @param memory the song's samples, or null for the built-in drums
   * @param adpcmB the voice whose pitch scale these borrow
   */
  AdpcmA(Wiring wiring, @Nullable AdpcmMemory memory, AdpcmVoice adpcmB) {
    bus = wiring.bus();
    this.memory = memory;
    base = memory == null ? RHYTHM_BASE : SAMPLE_BASE;
    for (int channel = 0; channel < CHANNELS; channel++) {
      voices.add(new AdpcmAVoice(wiring, this, channel, adpcmB));
    }
  }

  static void stopAll(Bus bus, boolean fixedDrums) {
    bus.write((fixedDrums ? RHYTHM_BASE : SAMPLE_BASE) + KEYS, STOP | ((1 << CHANNELS) - 1));
  }

  List<AdpcmAVoice> voices() {
    return voices;
  }

  boolean hasFixedDrums() {
    return memory == null;
  }

  /** Ends a tick, for the voices too. */
  void tick() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      voices.get(channel).tick();
    }
    if (toStop != 0) {
      write(KEYS, STOP | toStop);
    }
    if (toStart != 0) {
      write(KEYS, toStart);
    }
    toStop = 0;
    toStart = 0;
  }

  /** Stops a channel at the end of the tick, before any starts. */
  void stop(int channel) {
    toStop |= 1 << channel;
  }

  /** Starts a channel at the end of the tick. */
  void start(int channel) {
    toStart |= 1 << channel;
  }

  void setTotalLevel(int level) {
    if ((level & MAX_TOTAL_LEVEL) != totalLevel) {
      totalLevel = level & MAX_TOTAL_LEVEL;
      rewriteTotalLevel();
    }
  }

  void rewriteTotalLevel() {
    write(TOTAL_LEVEL, totalLevel);
  }

  void level(int channel, int sides, int level) {
    write(LEVEL + channel, sides << 6 | level);
  }

  void select(int channel, int sample) {
    if (memory != null) {
      writePage(START + channel, memory.start(sample));
      writePage(END + channel, memory.end(sample));
    }
  }

  void selectNothing(int channel) {
    stop(channel);
    writePage(START + channel, 0);
    writePage(END + channel, 0);
  }

  private void writePage(int register, int address) {
    write(register, address >> 8);
    write(register + TO_HIGH_BYTE, address >> 16);
  }

  private void write(int register, int value) {
    bus.write(base + register, value);
  }
}
