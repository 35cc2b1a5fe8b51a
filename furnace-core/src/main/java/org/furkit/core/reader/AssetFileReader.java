package org.furkit.core.reader;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.AssetFileWriter;
import org.furkit.core.format.AssetFormat;
import org.furkit.core.format.AssetList;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.FileKind;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.WavetableBlock;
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

  private AssetFileReader(byte[] file, ReadLog log) {
    in = BlockReader.of(file, "instrument file", log);
    version = FileKind.of(file).version(file);
    assets = new AssetReader(version, log);
  }

  /** Reads a wavetable file. */
  public static WavetableFile wavetableFile(byte[] file, ReadLog log) {
    int version = FileKind.of(file).version(file);
    BlockReader in = BlockReader.of(file, "wavetable file", log);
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
    Instrument instrument = assets.instrument(in);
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
    BlockReader block = in.at(pointer, "sample " + index);
    if (isOtherData(block, AssetReader.isSample(block))) {
      return;
    }
    samples.add(new InstrumentFile.Embedded<>(index, assets.sample(block)));
  }

  private void readWavetable(int index, long pointer) {
    BlockReader block = in.at(pointer, "wavetable " + index);
    if (isOtherData(block, block.startsWith(WavetableBlock.TAG))) {
      return;
    }
    wavetables.add(new InstrumentFile.Embedded<>(index, assets.wavetable(block)));
  }

  /** Furnace passes over an entry that leads to other data. One at the very end is cut short. */
  private static boolean isOtherData(BlockReader block, boolean hasTag) {
    boolean other = !hasTag && block.remaining() >= WavetableBlock.TAG.length();
    if (other) {
      block.warn("dropped, since its pointer leads to other data");
    }
    return other;
  }
}
