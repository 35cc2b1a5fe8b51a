package org.furkit.core.legacy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.SampleBlock;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.reader.AssetReader;
import org.furkit.core.sample.SampleData;
import org.junit.jupiter.api.Test;

class OldSampleTest {
  private static final int FULL_VOLUME = 50;
  private static final int SAME_PITCH = 5;

  @Test
  void loopRunsToTheEndFromFormat19() {
    assertEquals(Sample.Loop.NONE, plain(18).loop());
    assertEquals(Sample.Loop.of(1, 3), plain(19).loop());
  }

  @Test
  void centerRateCountsFromFormat38() {
    assertEquals(8363, plain(37).centerRate());
    assertEquals(44_100, plain(38).centerRate());
    assertEquals(22_050, plain(38).compatibilityRate());
  }

  @Test
  void volumeIsAppliedAndClippedBeforeFormat58() {
    assertArrayEquals(
        new short[] {200, -32768}, SampleData.pcm16(old(57, 100, SAME_PITCH, 16, 100, -20_000)));
    assertArrayEquals(
        new short[] {100, -20_000}, SampleData.pcm16(old(58, 100, SAME_PITCH, 16, 100, -20_000)));
  }

  @Test
  void pitchSkipsOrRepeatsFramesBeforeFormat58() {
    assertArrayEquals(
        new short[] {1, 3}, SampleData.pcm16(old(57, FULL_VOLUME, SAME_PITCH + 1, 16, 1, 2, 3, 4)));
    assertArrayEquals(
        new short[] {1, 1, 2, 2}, SampleData.pcm16(old(57, FULL_VOLUME, SAME_PITCH - 1, 16, 1, 2)));
  }

  @Test
  void eightBitFramesWereUnsignedWordsBeforeFormat58() {
    Sample sample = old(57, FULL_VOLUME, SAME_PITCH, 8, 0, 128, 255);
    assertEquals(SampleDepth.PCM_8, sample.depth());
    assertArrayEquals(new byte[] {-128, 0, 127}, sample.data().toArray());
  }

  @Test
  void anUnknownPitchIsTakenForTheNearest() {
    assertEquals(
        old(57, FULL_VOLUME, 10, 16, 1, 2, 3, 4, 5, 6),
        old(57, FULL_VOLUME, 11, 16, 1, 2, 3, 4, 5, 6));
  }

  @Test
  void settingsCountFromTheFormatThatBroughtThem() {
    assertEquals(LoopMode.FORWARD, modern(122).loop().mode());
    assertEquals(LoopMode.PING_PONG, modern(123).loop().mode());
    assertEquals(new Sample.Encoding(false, true, false), modern(128).encoding());
    assertEquals(new Sample.Encoding(false, false, false), modern(129).encoding());
    assertEquals(new Sample.Encoding(false, false, false), modern(158).encoding());
    assertEquals(new Sample.Encoding(true, false, false), modern(159).encoding());
    assertEquals(new Sample.Encoding(true, false, false), modern(212).encoding());
    assertEquals(new Sample.Encoding(true, false, true), modern(213).encoding());
  }

  private static Sample modern(int version) {
    Sample sample =
        plain(58)
            .withLoop(new Sample.Loop(0, 2, LoopMode.PING_PONG))
            .withEncoding(new Sample.Encoding(true, false, true));
    BlockWriter out = new BlockWriter();
    SampleBlock.write(out, sample, FormatVersion.RELEASE);
    return read(out, version);
  }

  private static Sample plain(int version) {
    return old(version, FULL_VOLUME, SAME_PITCH, 16, 1, 2, 3);
  }

  private static Sample old(int version, int volume, int pitch, int depth, int... words) {
    BlockWriter out = new BlockWriter();
    out.tag("SMPL");
    out.s32(0);
    out.text("snare");
    out.s32(words.length);
    out.s32(22_050);
    out.s16(volume);
    out.s16(pitch);
    out.u16(depth);
    out.u16(44_100);
    out.s32(1);
    for (int word : words) {
      out.s16(word);
    }
    return read(out, version);
  }

  private static Sample read(BlockWriter out, int version) {
    return new AssetReader(version, new ReadLog())
        .sample(BlockReader.of(out.toByteArray(), "file"));
  }
}
