package org.furkit.vgm.export.chip;

import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.engine.DacFormat;
import org.furkit.vgm.export.tick.StreamCoding;

/** The MSM6258's samples, whose two frames in each byte Furnace's export miscounts. */
final class FurnaceVoxCoding implements StreamCoding {
  @Override
  public DacFormat format() {
    return DacFormat.OKI_ADPCM;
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
