package org.furkit.engine.chip.opl;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.OplChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/**
 * The OPL4's sample memory. It starts with a table of tones, one for each sample:
 *
 * <pre>
 * 0-2    ddaaaaaa aaaaaaaa aaaaaaaa   depth (8, 12 or 16 bits), start address
 * 3 4    the loop's first frame
 * 5 6    the last frame, inverted
 * 7-11   what the channel's five registers of LFO and envelope are set to
 * </pre>
 *
 * <p>Either the song has all 4 MiB, or it has RAM above the 2 MiB of a sound card's ROM.
 */
final class Opl4Memory {
  private static final int ROM_SIZE = 0x20_0000;
  private static final Integer[] RAM_KIB = {0, 2048, 1024, 640, 512, 256, 128};
  private static final int TONES = 512;
  private static final int TONES_IN_ROM = 384;
  private static final int TONE_SIZE = 12;
  private static final int MAX_FRAMES = 0x1_0000;
  private static final int FASTEST_RATES = 0xFF;

  private final ChipContext context;
  private final SampleRom rom;
  private final int firstTone;

  /** The address of what the song may fill. */
  private final int base;

  /** Lays the samples out and loads them into the chip. */
  Opl4Memory(ChipContext context, Bus bus) {
    this.context = context;
    int ram = context.choice(OplChips.OPL4_MEMORY, RAM_KIB) * 1024;
    firstTone = ram == 0 ? 0 : TONES_IN_ROM;
    base = ram == 0 ? 0 : ROM_SIZE;
    rom = new SampleRom(context, "sample memory", ram == 0 ? 2 * ROM_SIZE : ram);
    rom.moveTo((TONES - firstTone) * TONE_SIZE);
    // The last tone stays empty, for the notes that have no sample.
    int count = Math.min(context.samples().count(), TONES - firstTone - 1);
    for (int sample : rom.samplesIn(0)) {
      if (sample < count) {
        addFrames(sample);
      } else {
        context.warn("the samples from " + count + " on are left out: the chip has no more tones");
      }
    }
    for (int sample = 0; sample < count; sample++) {
      addTone(sample);
    }
    List<MemoryImage.Placement> placed = new ArrayList<>();
    for (MemoryImage.Placement at : rom.placements()) {
      placed.add(new MemoryImage.Placement(at.sample(), base + at.address(), at.length()));
    }
    bus.load(new MemoryImage(0, base + rom.capacity(), base, rom.contents(), placed));
  }

  boolean isRam() {
    return firstTone != 0;
  }

  /** The number by which the chip knows a sample that is about to play. */
  int tone(int sample) {
    rom.play(sample);
    return context.samples().has(sample) ? Math.min(firstTone + sample, TONES - 1) : TONES - 1;
  }

  private static SampleDepth depth(Sample sample) {
    boolean playable = sample.depth() == SampleDepth.PCM_12 || sample.depth() == SampleDepth.PCM_16;
    return playable ? sample.depth() : SampleDepth.PCM_8;
  }

  /** Stores a sample up to its loop's end, and a frame more for the chip's interpolation. */
  private void addFrames(int sample) {
    SampleDepth depth = depth(context.samples().get(sample));
    SampleData data = SampleData.of(context.samples().get(sample), depth);
    int end = data.loopEnd();
    if (end < 1) {
      return;
    }
    boolean packed = depth == SampleDepth.PCM_12;
    int unit = depth.sizeOf(packed ? 2 : 1);
    byte[] bytes = new byte[rom.limit(sample, end + unit, depth.sizeOf(MAX_FRAMES - 1))];
    int highByteFirst = depth == SampleDepth.PCM_16 ? 1 : 0;
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = data.get((at < end || packed ? at : at - unit) ^ highByteFirst);
    }
    rom.add(sample, bytes, bytes.length);
  }

  /** Every tone loops. One that should end has a loop of the frames after its last. */
  private void addTone(int number) {
    Sample sample = context.samples().get(number);
    SampleDepth depth = depth(sample);
    int end =
        Numbers.clamp(sample.loops() ? sample.loop().end() : sample.frames() + 1, 1, MAX_FRAMES);
    if (!sample.loops() && depth == SampleDepth.PCM_12) {
      end++;
    }
    int loop = sample.loops() ? Math.min(sample.loop().start(), end - 2) : end - 2;
    int depthCode = depth == SampleDepth.PCM_16 ? 2 : depth == SampleDepth.PCM_12 ? 1 : 0;
    int start = rom.lengthOf(number) > 0 ? base + rom.addressOf(number) : 0;
    int[] tone = {
      depthCode << 6 | start >> 16,
      start >> 8,
      start,
      loop >> 8,
      loop,
      -end >> 8,
      -end,
      0,
      FASTEST_RATES,
      0,
      FASTEST_RATES,
      0
    };
    for (int i = 0; i < TONE_SIZE; i++) {
      rom.put(number * TONE_SIZE + i, tone[i]);
    }
  }
}
