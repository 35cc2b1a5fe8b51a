package org.furkit.engine.chip.snes;

import java.util.function.IntUnaryOperator;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/**
 * The 64 KiB that the DSP plays from, laid out as in Furnace, so that the same samples fit.
 *
 * <pre>
 * 0200  the sample directory: each voice's start and loop address, written for each note
 * 0220  each voice's wavetable, of up to 16 blocks
 * 06A0  the samples
 *       the echo buffer, which ends at F800
 * </pre>
 *
 * <p>All sound is BRR: blocks of a header and 16 frames of four bits.
 */
final class AudioRam {
  static final int DIRECTORY = 0x200;
  static final int IDLE_ECHO_BUFFER = 0xFF00;
  static final int MAX_WAVE_LEVEL = 15;

  private static final int BLOCK_FRAMES = 16;
  private static final int BLOCK_SIZE = 9;
  private static final int END = 1;
  private static final int LOOP = 2;
  private static final int ENTRY_SIZE = 4;
  private static final int WAVE_SIZE = 16 * BLOCK_SIZE;
  private static final int WAVES = DIRECTORY + Registers.VOICES * ENTRY_SIZE;
  private static final int SAMPLES = WAVES + Registers.VOICES * WAVE_SIZE;
  private static final int ECHO_END = 0xF800;
  private static final int ECHO_SIZE_PER_DELAY = 2048;
  private static final int WAVE_CENTRE = 8;

  /** No filter, and half of the full range, which the DSP's interpolation cannot overflow. */
  private static final int WAVE_HEADER = 0xB0;

  private final ChipContext context;
  private final Bus bus;
  private final SampleRom samples;

  /** Loads the song's samples, in the room that the echo's first delay leaves. */
  AudioRam(ChipContext context, Bus bus) {
    this.context = context;
    this.bus = bus;
    samples = new SampleRom(context, "audio RAM", echoBuffer(Mixer.initialDelay(context.flags())));
    samples.moveTo(SAMPLES);
    for (int sample : samples.samplesIn(0)) {
      store(sample);
    }
    samples.loadInto(bus);
  }

  /** Where the echo buffer of a delay starts. */
  static int echoBuffer(int delay) {
    return ECHO_END - delay * ECHO_SIZE_PER_DELAY;
  }

  /**
   * Has a voice's next key on play a sample from a frame, or silence if the sample is not here. As
   * in Furnace, the loop moves along with the start.
   */
  void cueSample(int voice, int number, int frame) {
    int length = samples.lengthOf(number);
    int skipped = offsetOf(frame);
    if (skipped >= length) {
      writeWave(voice, BLOCK_FRAMES, step -> WAVE_CENTRE);
      cueWave(voice);
      return;
    }
    Sample sample = context.samples().get(number);
    int start = samples.addressOf(number) + skipped;
    // The encoder repeats the loop's first block at the end, so the loop goes on from its second.
    int lead = sample.depth() == SampleDepth.BRR ? 0 : BLOCK_SIZE;
    cue(voice, start, sample.loops() ? start + lead + offsetOf(sample.loop().start()) : start);
  }

  /** Has a voice's next key on play its wavetable. */
  void cueWave(int voice) {
    cue(voice, WAVES + voice * WAVE_SIZE, WAVES + voice * WAVE_SIZE);
  }

  /** Replaces a voice's wavetable by the whole blocks of one that has {@code width} levels. */
  void writeWave(int voice, int width, IntUnaryOperator levels) {
    int address = WAVES + voice * WAVE_SIZE;
    int end = Math.max(1, width / BLOCK_FRAMES) * BLOCK_FRAMES;
    for (int step = 0; step < end; step += 2) {
      if (step % BLOCK_FRAMES == 0) {
        bus.writeMemory(address++, WAVE_HEADER | (step + BLOCK_FRAMES == end ? END | LOOP : 0));
      }
      int first = levels.applyAsInt(step) ^ WAVE_CENTRE;
      int second = levels.applyAsInt(step + 1) ^ WAVE_CENTRE;
      bus.writeMemory(address++, first << 4 | second);
    }
  }

  private static int offsetOf(int frame) {
    return frame / BLOCK_FRAMES * BLOCK_SIZE;
  }

  private void cue(int voice, int start, int loop) {
    int entry = loop << Short.SIZE | start;
    for (int i = 0; i < ENTRY_SIZE; i++) {
      bus.writeMemory(DIRECTORY + voice * ENTRY_SIZE + i, entry >> (i * Byte.SIZE));
    }
  }

  /** A sample that does not fit is cut at a block, and ends there. */
  private void store(int number) {
    Sample sample = context.samples().get(number);
    Sample playable = sample.loops() ? sample : sample.withLoop(Sample.Loop.NONE);
    byte[] data = SampleData.of(playable, SampleDepth.BRR).toArray();
    int length = samples.fit(number, data.length, 0) / BLOCK_SIZE * BLOCK_SIZE;
    if (length > 0) {
      int last = length - BLOCK_SIZE;
      int ending = sample.loops() && length == data.length ? END | LOOP : END;
      data[last] = (byte) ((data[last] & ~LOOP) | ending);
      samples.add(number, data, length);
    }
  }
}
