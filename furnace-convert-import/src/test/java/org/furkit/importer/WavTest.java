package org.furkit.importer;

import static org.furkit.importer.Fixtures.bytes;
import static org.furkit.importer.Fixtures.int32;
import static org.furkit.importer.Fixtures.padded;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.FurnaceAssets;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WavTest {
  private static byte[] wav(int encoding, int channels, int bits, byte[] data, byte[] more) {
    int frame = channels * bits / 8;
    byte[] format =
        bytes(encoding, 0, channels, 0, int32(8000), int32(8000 * frame), frame, 0, bits, 0);
    return chunk("RIFF", bytes("WAVE", chunk("fmt ", format), chunk("data", data), more));
  }

  private static byte[] chunk(String tag, byte[] content) {
    return bytes(tag, int32(content.length), content);
  }

  private static Sample sample(ImportResult result) {
    return ((InstrumentFile) result.files().get(0)).samples().get(0).asset();
  }

  @ParameterizedTest
  @EnumSource(LoopMode.class)
  void anExtractedSampleComesBack(LoopMode mode) {
    for (Sample plain :
        List.of(
            Sample.ofPcm8("Kïck", 11025, new byte[] {-128, -1, 0, 1, 127}),
            Sample.ofPcm16("Snare", 44100, new short[] {-32768, -1, 0, 1, 32767}))) {
      Sample looped = plain.withLoop(new Sample.Loop(1, 5, mode));
      ImportResult result = FurnaceImport.read(FurnaceAssets.wav(looped), "000.wav");
      Instrument instrument = Fixtures.instruments(result).get(0);
      assertEquals(looped, sample(result));
      assertEquals(List.of(), result.warnings());
      assertEquals(
          Instrument.builder(InstrumentType.SAMPLE).name(plain.name()).build(), instrument);
    }
  }

  @Test
  void mixesDownAndNarrowsWithAWarning() {
    byte[] file = wav(1, 2, 24, bytes(0, 0, 0x10, 0, 0, 0x30), new byte[0]);
    ImportResult result = FurnaceImport.read(file, "pad.wav");
    assertEquals(0x2000, FurnaceAssets.decode(sample(result))[0], 1);
    assertEquals("pad", sample(result).name());
    assertEquals(
        List.of("mixed its 2 channels down to one", "reduced its 24 bits to 16"),
        result.warnings());
  }

  @Test
  void readsFloatingPoint() {
    byte[] file = wav(3, 1, 32, int32(Float.floatToIntBits(-0.5f)), new byte[0]);
    assertEquals(-16384, FurnaceAssets.decode(sample(FurnaceImport.read(file, "a.wav")))[0], 1);
  }

  @Test
  void tunesByTheRootKeyAndKeepsTheLoopWithinTheSound() {
    byte[] sampler = bytes(new byte[12], padded(72, 16), padded(1, 16), int32(1), padded(9, 12));
    ImportResult result =
        FurnaceImport.read(wav(1, 1, 8, new byte[4], chunk("smpl", sampler)), "a.wav");
    assertEquals(4000, sample(result).centerRate());
    assertEquals(Sample.Loop.of(1, 4), sample(result).loop());
    assertEquals(List.of("moved the end of the loop to the end of the sound"), result.warnings());
  }
}
