package org.furkit.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.N163Patch;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.WaveSynth;
import org.furkit.core.model.Wavetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FurnaceAssetsTest {
  private static final Sample CLICK = Sample.ofPcm8("", 8000, (byte) 0, (byte) 127, (byte) -128);
  private static final int LOOP_TYPE_AT = 96;

  @Test
  void eightBitSampleBecomesUnsignedWavPaddedToEvenSize() {
    assertEquals(
        "52494646 28000000 57415645 666d7420 10000000 0100 0100 401f0000 401f0000 0100 0800"
                .replace(" ", "")
            + "64617461 03000000 80ff00 00".replace(" ", ""),
        HexFormat.of().formatHex(FurnaceAssets.wav(CLICK)));
  }

  @Test
  void otherDepthsBecomeSixteenBitWav() {
    ByteBuffer wav = wav(Sample.of("", 8000, SampleDepth.DPCM, 2, Bytes.of((byte) 3)));
    assertEquals(16, wav.getShort(34));
    assertEquals(4, wav.getInt(40));
    assertArrayEquals(new short[] {512, 1024}, new short[] {wav.getShort(44), wav.getShort(46)});
  }

  @ParameterizedTest
  @CsvSource({"FORWARD, 0", "PING_PONG, 1", "BACKWARD, 2"})
  void wavLoopNamesItsLastFrame(LoopMode mode, int type) {
    ByteBuffer wav = wav(CLICK.withName("tick").withLoop(new Sample.Loop(1, 3, mode)));
    assertEquals(type, wav.getInt(LOOP_TYPE_AT));
    assertEquals(1, wav.getInt(LOOP_TYPE_AT + 4));
    assertEquals(2, wav.getInt(LOOP_TYPE_AT + 8));
    assertEquals(wav.limit() - 8, wav.getInt(4));
    assertTrue(Text.decode(wav.array(), 0, wav.limit()).endsWith("INFOINAM\5\0\0\0tick\0\0"));
  }

  @Test
  void drumKitTakesEachOfItsSamplesOnceAndSkipsMissingOnes() {
    SampleMap map =
        SampleMap.NONE
            .with(0, SampleMap.Entry.of(4, 0))
            .with(1, SampleMap.Entry.of(4, 1))
            .with(2, SampleMap.Entry.of(99, 2));
    InstrumentFile file =
        pack(
            Instrument.builder(InstrumentType.SEGA_PCM)
                .sample(SamplePatch.DEFAULT.withSample(2).withMap(map)));
    assertEquals(List.of(2, 4), numbers(file.samples()));
    assertEquals(List.of(), file.wavetables());
  }

  @Test
  void toneInstrumentTakesItsWavetablesAndNoSample() {
    WaveSynth synth = new WaveSynth(true, WaveSynth.Effect.FADE, 0, 5, 1, 0, false, 0, 0, 0, 0);
    InstrumentFile file =
        pack(
            Instrument.builder(InstrumentType.PC_ENGINE)
                .macro(MacroTarget.WAVE, Macro.sequence(3, 1, 3))
                .waveSynth(synth));
    assertEquals(List.of(0, 1, 3, 5), numbers(file.wavetables()));
    assertEquals(List.of(), file.samples());
  }

  @Test
  void waveLfoTakesEveryWavetableInItsRange() {
    Macro sweep = Macro.of(new Macro.Lfo(4, 2, 1, Macro.Lfo.SAW, 0));
    assertEquals(
        List.of(2, 3, 4),
        numbers(
            pack(Instrument.builder(InstrumentType.SCC).macro(MacroTarget.WAVE, sweep))
                .wavetables()));
  }

  @Test
  void wavetablesThatFurnacesExportForgetsAreTaken() {
    Instrument.Builder amiga =
        Instrument.builder(InstrumentType.SAMPLE)
            .sample(SamplePatch.DEFAULT.withUseWave(true))
            .macro(MacroTarget.WAVE, Macro.sequence(1));
    assertEquals(List.of(1), numbers(pack(amiga).wavetables()));
    Instrument.Builder namco =
        Instrument.builder(InstrumentType.N163).n163(N163Patch.DEFAULT.withWave(2));
    assertEquals(List.of(2), numbers(pack(namco).wavetables()));
  }

  @Test
  void x1010TakesTheShapesOfItsEnvelope() {
    Instrument.Builder instrument =
        Instrument.builder(InstrumentType.X1_010).macro(MacroTarget.EX2, Macro.sequence(4, 2));
    assertEquals(List.of(2, 4), numbers(pack(instrument).wavetables()));
  }

  @Test
  void waveformsOfASid3AreNoWavetables() {
    Instrument.Builder instrument =
        Instrument.builder(InstrumentType.SID3).macro(MacroTarget.WAVE, Macro.sequence(1, 4));
    assertEquals(List.of(), pack(instrument).wavetables());
  }

  @Test
  void nintendoDsInstrumentTakesTheSampleThatItPlaysOnAPcmChannel() {
    Instrument.Builder instrument =
        Instrument.builder(InstrumentType.NDS).sample(SamplePatch.DEFAULT.withSample(3));
    assertEquals(List.of(3), numbers(pack(instrument).samples()));
  }

  private static InstrumentFile pack(Instrument.Builder instrument) {
    Song song =
        Song.builder(ChipType.SMS)
            .instruments(List.of(instrument.build()))
            .samples(Collections.nCopies(6, CLICK))
            .wavetables(Collections.nCopies(6, Wavetable.of(15, 0, 15)))
            .build();
    return FurnaceAssets.instrumentFile(song, 0);
  }

  private static <T> List<Integer> numbers(List<InstrumentFile.Embedded<T>> assets) {
    return assets.stream().map(InstrumentFile.Embedded::index).toList();
  }

  private static ByteBuffer wav(Sample sample) {
    return ByteBuffer.wrap(FurnaceAssets.wav(sample)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
