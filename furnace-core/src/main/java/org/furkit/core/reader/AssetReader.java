package org.furkit.core.reader;

import org.furkit.core.format.AssetFormat;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.InstrumentBlock;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.SampleBlock;
import org.furkit.core.format.WavetableBlock;
import org.furkit.core.legacy.OldInstrumentBlock;
import org.furkit.core.legacy.OldSampleBlock;
import org.furkit.core.legacy.Upgrades;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Wavetable;

/**
 * Reads the instruments, samples and wavetables of one file, of any format, and notes what it had
 * to convert. Each method takes a reader that stands at the block's tag.
 */
public final class AssetReader {
  private final int version;
  private final ReadLog log;

  /** Starts on a file of this format. */
  public AssetReader(int version, ReadLog log) {
    this.log = log;
    this.version = version;
  }

  /** Reads an instrument block, old or new. */
  public Instrument instrument(BlockReader at) {
    if (at.startsWith(OldInstrumentBlock.TAG)) {
      return OldInstrumentBlock.read(at, version, log);
    }
    if (at.startsWith(AssetFormat.INSTRUMENT_MAGIC)) {
      // This is a whole instrument file, which has no size. A module may hold one too.
      at.skip(AssetFormat.INSTRUMENT_MAGIC.length());
      return features(at, at.remaining());
    }
    int size = (int) at.blockSize(InstrumentBlock.TAG);
    return features(at.fork(at.name() + ", " + InstrumentBlock.TAG + " block"), size);
  }

  private Instrument features(BlockReader in, long size) {
    return Upgrades.applyTo(InstrumentBlock.readContent(in, size, version), version, log);
  }

  /** Tells whether the next block is a sample. */
  static boolean isSample(BlockReader at) {
    return at.startsWith(SampleBlock.TAG) || at.startsWith(OldSampleBlock.TAG);
  }

  /** Reads a sample block, old or new. */
  public Sample sample(BlockReader at) {
    if (at.startsWith(OldSampleBlock.TAG)) {
      return OldSampleBlock.read(at, version, log);
    }
    return SampleBlock.read(at, version);
  }

  /** Reads a wavetable block. */
  public Wavetable wavetable(BlockReader at) {
    return WavetableBlock.read(at);
  }
}
