package org.furkit.core.sample;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;

/** Converts between one depth and 16-bit frames. A codec has state, and serves one conversion. */
interface Codec {
  /**
   * Returns at least {@code count} frames. A depth that works in blocks gives the whole of its last
   * block.
   */
  short[] decode(byte[] data, int count);

  /**
   * Returns the first {@code count} frames encoded, and any padding that the depth has. The padding
   * continues with the frames after those, and then with silence.
   */
  byte[] encode(short[] frames, int count);

  /** Returns a codec in its starting state, with the sample's settings for that depth. */
  static Codec of(SampleDepth depth, Sample sample) {
    return switch (depth) {
      case ONE_BIT -> new OneBit();
      case DPCM -> new Dpcm();
      case YMZ_ADPCM -> YamahaAdpcm.ymz();
      case QSOUND_ADPCM -> new QsoundAdpcm();
      case ADPCM_A -> DialogicAdpcm.adpcmA();
      case ADPCM_B -> YamahaAdpcm.adpcmB();
      case K05_ADPCM -> new K05Adpcm();
      case PCM_8 -> new LinearPcm.Pcm8(sample.encoding().dither());
      case BRR -> new Brr(sample.encoding(), sample.loops() ? sample.loop() : Sample.Loop.NONE);
      case VOX -> DialogicAdpcm.vox();
      case MU_LAW -> new Companding.MuLaw();
      case C219 -> new Companding.C219();
      case IMA_ADPCM -> new ImaAdpcm();
      case PCM_12 -> new LinearPcm.Pcm12();
      case PCM_4 -> new LinearPcm.Pcm4();
      case PCM_16 -> new LinearPcm.Pcm16();
    };
  }

  /** Returns the nearest value that a 16-bit frame can hold. */
  static int clamp16(int value) {
    return Numbers.clamp(value, Short.MIN_VALUE, Short.MAX_VALUE);
  }
}
