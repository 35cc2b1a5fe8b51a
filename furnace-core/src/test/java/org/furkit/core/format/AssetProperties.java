package org.furkit.core.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.furkit.core.FurnaceException;
import org.furkit.core.legacy.AssetDowngrade;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Wavetable;
import org.furkit.core.reader.AssetFileReader;
import org.furkit.core.reader.AssetReader;
import org.furkit.core.testing.Dice;
import org.furkit.core.testing.RandomAssets;

class AssetProperties {
  @Provide
  Arbitrary<Integer> versions() {
    return Arbitraries.of(FormatVersion.RELEASE, 240, FormatVersion.NEWEST);
  }

  @Property(seed = "1", tries = 300)
  void blocksReadBackAsWritten(@ForAll long seed, @ForAll("versions") int version) {
    RandomAssets random = new RandomAssets(new Dice(seed), version);
    Instrument instrument = random.instrument();
    Sample sample = random.sample();
    Wavetable wavetable = random.wavetable();
    BlockWriter out = new BlockWriter();
    InstrumentBlock.write(out, instrument, version);
    int sampleAt = out.position();
    SampleBlock.write(out, sample, version);
    int wavetableAt = out.position();
    WavetableBlock.write(out, wavetable);

    BlockReader in = BlockReader.of(out.toByteArray(), "file");
    AssetReader reader = new AssetReader(version, new ReadLog());
    assertEquals(instrument, reader.instrument(in));
    assertEquals(sample, reader.sample(in.at(sampleAt, "sample")));
    assertEquals(wavetable, reader.wavetable(in.at(wavetableAt, "wavetable")));
  }

  @Property(seed = "2", tries = 200)
  void developmentFilesLoseNothing(@ForAll long seed) {
    InstrumentFile file = file(seed, FormatVersion.NEWEST);
    assertEquals(file, read(AssetFileWriter.write(file)));
  }

  @Property(seed = "3", tries = 200)
  void secondUpgradeChangesNothing(@ForAll long seed) {
    byte[] once =
        AssetFileWriter.write(read(AssetFileWriter.write(file(seed, FormatVersion.RELEASE))));
    assertArrayEquals(once, AssetFileWriter.write(read(once)));
  }

  @Property(seed = "4", tries = 200)
  void downgradedFileCanBeWrittenForTheRelease(@ForAll long seed) {
    InstrumentFile file = AssetDowngrade.file(file(seed, FormatVersion.NEWEST), new ArrayList<>());
    InstrumentFile again = read(AssetFileWriter.write(file));
    assertEquals(FormatVersion.RELEASE, again.formatVersion());
    assertEquals(file.samples(), again.samples());
  }

  @Property(seed = "5", tries = 2000)
  void damageCausesOnlyOurOwnException(@ForAll long seed, @ForAll("versions") int version) {
    Dice dice = new Dice(seed);
    byte[] bytes = AssetFileWriter.write(file(seed, version));
    for (int left = dice.between(1, 4); left > 0; left--) {
      bytes[dice.between(4, bytes.length - 1)] = (byte) dice.bits(8);
    }
    byte[] damaged = dice.oneIn(4) ? Arrays.copyOf(bytes, dice.between(4, bytes.length)) : bytes;
    try {
      InstrumentFile file = read(damaged);
      assertEquals(file.samples(), read(AssetFileWriter.write(file)).samples());
    } catch (FurnaceException refusal) {
      assertFalse(refusal.getMessage().isBlank());
    }
  }

  private static InstrumentFile file(long seed, int version) {
    return new RandomAssets(new Dice(seed), version).instrumentFile();
  }

  private static InstrumentFile read(byte[] bytes) {
    return AssetFileReader.instrumentFile(bytes, new ReadLog());
  }
}
