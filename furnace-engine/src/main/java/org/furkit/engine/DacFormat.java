package org.furkit.engine;

import org.furkit.core.model.Bytes;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.math.PsgLevels;

/** What a register takes when software feeds it a sample, write by write. */
public enum DacFormat {
  /** A frame as an unsigned byte. */
  UNSIGNED_8,
  /** A frame as seven unsigned bits. */
  UNSIGNED_7,
  /** A frame as five unsigned bits. */
  UNSIGNED_5,
  /** A frame as four unsigned bits. */
  UNSIGNED_4,
  /** A frame as a signed byte. */
  SIGNED_8,
  /** A frame as the nearest of a PSG's 16 logarithmic volumes. */
  VOLUME_4,
  /** A frame as the nearest of a PSG's 32 logarithmic volumes. */
  VOLUME_5,
  /** Two frames of OKI's ADPCM, the first in the low half of the byte. */
  OKI_ADPCM;

  /** Returns the bytes to write for a sample, one for each write. */
  public Bytes encode(Sample sample) {
    if (this == OKI_ADPCM) {
      return Bytes.of(swapHalves(SampleData.of(sample, SampleDepth.VOX).toArray()));
    }
    byte[] frames = SampleData.pcm8(sample);
    for (int i = 0; i < frames.length; i++) {
      frames[i] = (byte) levelOf(frames[i] - Byte.MIN_VALUE);
    }
    return Bytes.of(frames);
  }

  private int levelOf(int unsigned) {
    return switch (this) {
      case UNSIGNED_7 -> unsigned >> 1;
      case UNSIGNED_5 -> unsigned >> 3;
      case UNSIGNED_4 -> unsigned >> 4;
      case SIGNED_8 -> unsigned + Byte.MIN_VALUE;
      case VOLUME_4 -> PsgLevels.nearest(unsigned, 15);
      case VOLUME_5 -> PsgLevels.nearest(unsigned, 31);
      default -> unsigned;
    };
  }

  private static byte[] swapHalves(byte[] data) {
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) ((data[i] & 0xF0) >> 4 | data[i] << 4);
    }
    return data;
  }
}
