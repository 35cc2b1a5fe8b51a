package org.furkit.core.reader;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.format.AssetFileWriter;
import org.furkit.core.format.AssetFormat;
import org.furkit.core.format.AssetList;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.WavetableBlock;
import org.furkit.core.legacy.OldSampleBlock;
import org.furkit.core.legacy.Upgrades;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Sample;
import org.furkit.core.model.UnknownFeature;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;

/** Reads instrument files ({@code .fui}) and wavetable files ({@code .fuw}) of any format. */
public final class AssetFileReader {
  private final BlockReader in;
  private final int version;
  private final AssetReader assets;
  private final List<InstrumentFile.Embedded<Sample>> samples = new ArrayList<>();
  private final List<InstrumentFile.Embedded<Wavetable>> wavetables = new ArrayList<>();

  /** The bytes that embedded blocks can still claim. Blocks that overlap would use more. */
  private long unclaimed;

  private AssetFileReader(byte[] file, ReadLog log) {
    in = BlockReader.of(file, "instrument file");
    version = sourceVersion(file);
    assets = new AssetReader(version, log);
    unclaimed = file.length;
  }

  /** Returns the format that an instrument or wavetable file was saved in. */
  public static int sourceVersion(byte[] file) {
    BlockReader header = BlockReader.of(file, "header");
    boolean features = header.startsWith(AssetFormat.INSTRUMENT_MAGIC);
    header.skip((features ? AssetFormat.INSTRUMENT_MAGIC : AssetFormat.WAVETABLE_MAGIC).length());
    int version = header.u16();
    if (version > FormatVersion.NEWEST) {
      throw new FurnaceException(
          "format "
              + version
              + " is newer than the newest that furkit knows ("
              + FormatVersion.NEWEST
              + "); update furkit");
    }
    return version;
  }

  /** Reads a wavetable file. */
  public static WavetableFile wavetableFile(byte[] file) {
    int version = sourceVersion(file);
    BlockReader in = BlockReader.of(file, "wavetable file");
    in.skip(AssetFormat.WAVETABLE_MAGIC.length() + 4L);
    return new WavetableFile(Math.max(version, FormatVersion.RELEASE), WavetableBlock.read(in));
  }

  /** Reads an instrument file, and logs each conversion. */
  public static InstrumentFile instrumentFile(byte[] file, ReadLog log) {
    AssetFileReader reader = new AssetFileReader(file, log);
    Instrument instrument =
        reader.in.startsWith(AssetFormat.INSTRUMENT_MAGIC)
            ? reader.readFeatures()
            : reader.readOld();
    InstrumentFile stored =
        new InstrumentFile(
            Math.max(reader.version, FormatVersion.RELEASE),
            instrument,
            reader.samples,
            reader.wavetables);
    return Upgrades.applyTo(stored, log);
  }

  private Instrument readFeatures() {
    in.skip(AssetFormat.INSTRUMENT_MAGIC.length());
    Instrument instrument = assets.features(in);
    List<UnknownFeature> unknown = new ArrayList<>();
    for (UnknownFeature feature : instrument.unknownFeatures()) {
      if (AssetList.SAMPLES.matches(feature)) {
        for (AssetList.Entry entry : AssetList.SAMPLES.read(feature)) {
          readSample(entry.index(), entry.pointer());
        }
      } else if (AssetList.WAVETABLES.matches(feature)) {
        for (AssetList.Entry entry : AssetList.WAVETABLES.read(feature)) {
          readWavetable(entry.index(), entry.pointer());
        }
      } else {
        unknown.add(feature);
      }
    }
    if (version > FormatVersion.RELEASE && in.startsWith("\0\0")) {
      unknown.add(AssetFileWriter.SIZED_END);
    }
    return instrument.toBuilder().unknownFeatures(unknown).build();
  }

  private Instrument readOld() {
    in.skip(AssetFormat.OLD_INSTRUMENT_MAGIC.length() + 4L);
    Instrument instrument = assets.instrument(in.at(in.u32(), "instrument"));
    int wavetableCount = in.u16();
    int sampleCount = in.u16();
    in.skip(4);
    for (int i = 0; i < wavetableCount; i++) {
      readWavetable(i, in.u32());
    }
    for (int i = 0; i < sampleCount; i++) {
      readSample(i, in.u32());
    }
    return instrument;
  }

  private void readSample(int index, long pointer) {
    Sample sample = assets.sample(in.at(pointer, "sample " + index));
    // The oldest samples grow up to sixfold as their pitch is applied.
    int growth = version < OldSampleBlock.BAKED_SINCE ? 6 : 1;
    claim(sample.name().length() + sample.data().size() / growth);
    samples.add(new InstrumentFile.Embedded<>(index, sample));
  }

  private void readWavetable(int index, long pointer) {
    Wavetable wavetable = assets.wavetable(in.at(pointer, "wavetable " + index));
    claim(4 * wavetable.values().size());
    wavetables.add(new InstrumentFile.Embedded<>(index, wavetable));
  }

  private void claim(int bytes) {
    unclaimed -= bytes;
    if (unclaimed < 0) {
      throw new FurnaceException(
          "its samples and wavetables overlap, adding up to more than the file; it is damaged");
    }
  }
}
