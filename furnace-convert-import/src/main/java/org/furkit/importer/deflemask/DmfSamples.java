package org.furkit.importer.deflemask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.Zlib;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.importer.source.Names;

/** The samples of a module. Their pitch, volume and trimming are applied to the data. */
final class DmfSamples {
  private static final Ints RATES = Ints.of(4000, 8000, 11025, 16000, 22050, 32000);
  private static final int OLD_RATE = 22050;
  private static final int RINGTONE_RATE_UNIT = 400;
  private static final int NORMAL_PITCH = 5;
  private static final int NORMAL_VOLUME = 50;

  /**
   * The frames that playback moves on for each frame, by the pitch setting. The sixth and the third
   * are rounded as in Furnace, since their errors add up and so decide which frames repeat.
   */
  private static final double[] STRIDES = {
    0.1666666666, 0.2, 0.25, 0.333333333, 0.5, 1, 2, 3, 4, 5, 6
  };

  private final DmfInput dmf;
  private final BlockReader in;
  private long bytesMade;

  private DmfSamples(DmfInput dmf) {
    this.dmf = dmf;
    this.in = dmf.in();
  }

  static List<Sample> read(DmfInput dmf) {
    DmfSamples reader = new DmfSamples(dmf);
    int count = dmf.in().u8();
    boolean ownSettings = dmf.has(DmfChange.STANDARD_INSTRUMENTS);
    int ringtoneRate = count > 0 && !ownSettings ? dmf.in().u8() * RINGTONE_RATE_UNIT : 0;
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int length = dmf.in().count(dmf.in().s32(), 1, "frames in sample " + i);
      if (ownSettings) {
        samples.add(reader.readWithSettings(i, length));
      } else if (dmf.has(DmfChange.SYSTEMS)) {
        samples.add(reader.readPlain(length));
      } else {
        samples.add(reader.readAdpcm(length, ringtoneRate));
      }
    }
    return samples;
  }

  private Sample readWithSettings(int index, int length) {
    String name = dmf.has(DmfChange.SAMPLE_NAMES) ? Names.counted(in) : "";
    int rate = RATES.get(Numbers.clamp(in.s8(), 0, RATES.size() - 1));
    int pitch = in.u8();
    if (pitch >= STRIDES.length) {
      warn(index, "ignored its pitch of " + pitch + ", which is out of range");
      pitch = NORMAL_PITCH;
    }
    float gain = in.s8() / (float) NORMAL_VOLUME;
    int bits = dmf.has(DmfChange.SAMPLE_DEPTHS) ? in.u8() : Short.SIZE;
    if (bits != Byte.SIZE && bits != Short.SIZE) {
      warn(index, "took its depth of " + bits + " bits for 16");
    }
    boolean trimmed = dmf.has(DmfChange.SAMPLE_TRIMMING);
    int start = trimmed ? in.s32() : 0;
    int end = trimmed ? in.s32() : 0;
    short[] frames = resample(in.shorts(length), STRIDES[pitch], gain, bits == Byte.SIZE);
    if (trimmed && length > 0) {
      frames = trim(index, frames, start, end);
    }
    if (bits != Byte.SIZE) {
      return Sample.ofPcm16(name, rate, frames);
    }
    byte[] narrow = new byte[frames.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (byte) frames[i];
    }
    return Sample.ofPcm8(name, rate, narrow);
  }

  /** Frames of 8 bits are stored unsigned, in 16. */
  private short[] resample(short[] stored, double stride, float gain, boolean eightBit) {
    long length = (long) Math.ceil(stored.length / stride);
    bytesMade += length * Short.BYTES;
    if (bytesMade > dmf.source().sizeLimit()) {
      throw Zlib.pastLimit(dmf.source().sizeLimit());
    }
    int peak = eightBit ? Byte.MAX_VALUE : Short.MAX_VALUE;
    int silence = eightBit ? 0x80 : 0;
    short[] frames = new short[(int) length];
    double position = 0;
    for (int i = 0; i < frames.length && position < stored.length; i++) {
      float level = (stored[(int) position] - silence) * gain;
      frames[i] = (short) Numbers.clamp((int) level, -peak - 1, peak);
      position += stride;
    }
    return frames;
  }

  private short[] trim(int index, short[] frames, int start, int end) {
    int from = Numbers.clamp(start, 0, frames.length);
    int to = Numbers.clamp(end, from, frames.length);
    if (from != start || to != end) {
      warn(index, "moved its start or end point into the sample");
    }
    return Arrays.copyOfRange(frames, from, to);
  }

  private Sample readPlain(int size) {
    Bytes data = in.data(size & ~1);
    in.skip(size & 1);
    return Sample.DEFAULT
        .withData(SampleDepth.PCM_16, size / Short.BYTES, data)
        .withCompatibilityRate(OLD_RATE);
  }

  /** The YMU759 plays the low nibble first, and the YMZ280B the high one. */
  private Sample readAdpcm(int size, int rate) {
    byte[] data = in.bytes(size);
    for (int i = 0; i < size; i++) {
      data[i] = (byte) (data[i] << 4 | (data[i] >> 4 & 0xF));
    }
    return Sample.DEFAULT
        .withData(SampleDepth.YMZ_ADPCM, 2 * size, Bytes.of(data))
        .withCompatibilityRate(rate);
  }

  private void warn(int index, String message) {
    dmf.source().warn("sample " + index + ": " + message);
  }
}
