package org.furkit.core.reader;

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
    return features(at.block(InstrumentBlock.TAG));
  }

  /** Reads a type and a list of features. */
  Instrument features(BlockReader in) {
    return Upgrades.applyTo(InstrumentBlock.readContent(in, version), version, log);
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
