package org.furkit.vgm.export.tick;

import org.furkit.core.model.Sample;
import org.furkit.engine.DacFormat;

/** How samples are stored in the bank of a stream. */
@FunctionalInterface
public interface StreamCoding {
  DacFormat format();

  /** Whether each frame is one byte, which Furnace takes for granted when it places a loop. */
  default boolean hasBytePerFrame() {
    return true;
  }

  /** The bytes that Furnace takes a sample to have. */
  default int assumedLength(Sample sample) {
    return sample.frames();
  }
}
