package org.furkit.vgm.export.chip;

import org.furkit.core.model.Bytes;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.engine.DacFormat;
import org.furkit.vgm.export.tick.StreamCoding;

/** The MSM6258's samples: two frames in a byte, the first in the low half. */
final class VoxCoding implements StreamCoding {
  @Override
  public Bytes encode(Sample sample) {
    return DacFormat.OKI_ADPCM.encode(sample);
  }

  @Override
  public boolean hasBytePerFrame() {
    return false;
  }

  /** Furnace measures a sample's 8-bit copy, and an X68000 song has none of other samples. */
  @Override
  public int assumedLength(Sample sample) {
    return sample.depth() == SampleDepth.PCM_8 ? sample.frames() : 0;
  }
}
