package org.furkit.hardware.spc;

import static org.furkit.core.model.ChipType.SNES;
import static org.furkit.hardware.HardwareFormat.SPC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.HardwareOptions;
import org.furkit.hardware.spc.SoundModule.DspWrite;
import org.furkit.hardware.testing.Corpus;
import org.furkit.hardware.testing.Exported;
import org.furkit.hardware.testing.Songs;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpcTest {
  private static Tune sampled(int frames) {
    return Tune.on(SNES).sample(Kit.sample(frames)).instrument(Kit.sampler(0));
  }

  private static Tune melody() {
    return sampled(160).rows(0, "C-4 00", "E-4", "G-4 .. .. 0444");
  }

  private static Exported replayed(Song song) {
    Exported spc = Exported.of(song, SPC);
    spc.replayOn(new Snes(spc));
    return spc;
  }

  private static int sizeOf(Exported spc, String name) {
    return spc.file().parts().stream()
        .filter(part -> part.name().equals(name))
        .mapToInt(Part::size)
        .sum();
  }

  /** Returns what reaches the DSP in each of the first ticks. */
  private static List<List<DspWrite>> ticks(Exported spc, int count) {
    SoundModule module = SoundModule.load(spc);
    List<List<DspWrite>> ticks = new ArrayList<>();
    while (ticks.size() < count) {
      module.runUntilBusy(true);
      ticks.add(module.runUntilBusy(false));
    }
    return ticks;
  }

  private static long cycleOf(List<DspWrite> tick, int register, int value) {
    return tick.stream()
        .filter(write -> write.register() == register && write.value() == value)
        .findFirst()
        .orElseThrow()
        .cycle();
  }

  /** A song that does not fit is skipped, with the reason. */
  @TestFactory
  @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
  Stream<DynamicTest> realSongsReplay() {
    return Corpus.replays(SPC, Snes::new)
        .map(test -> DynamicTest.dynamicTest(test.getDisplayName(), () -> runIfItFits(test)));
  }

  private static void runIfItFits(DynamicTest test) throws Throwable {
    try {
      test.getExecutable().execute();
    } catch (FurnaceException e) {
      Assumptions.assumeFalse(e.getMessage().startsWith("it does not fit"), e.getMessage());
      throw e;
    }
  }

  @Test
  void theTagHasTheCreditsAndTheLengthOfTwoPasses() {
    Metadata tags =
        Metadata.EMPTY.withCredits(new Metadata.Credits("Title", "Author", "Album", ""));
    Exported spc = replayed(melody().speeds(9).song().toBuilder().metadata(tags).build());

    assertEquals(0x10200, spc.text().length());
    assertTrue(spc.text().startsWith("SNES-SPC700 Sound File Data v0.30\32\32\32\36"));
    assertTrue(spc.text().startsWith("Title\0", 0x2E));
    assertTrue(spc.text().startsWith("Album\0", 0x4E));
    assertTrue(spc.text().startsWith("005" + "08000" + "Author\0", 0xA9));
    assertEquals(List.of(), spc.warnings());
  }

  @Test
  void aLongTitleIsWholeInTheExtendedTag() {
    String title = "long".repeat(9);
    Metadata tags = Metadata.EMPTY.withCredits(new Metadata.Credits(title, "坂本", "", ""));
    Exported spc = Exported.of(melody().song().toBuilder().metadata(tags).build(), SPC);

    assertTrue(spc.text().startsWith("long".repeat(8) + "\0", 0x2E));
    assertEquals("xid6\54\0\0\0\1\1\45\0" + title + "\0\0\0\0", spc.text().substring(0x10200));
    assertEquals(
        List.of("the author has characters that the file cannot hold; they become '?'"),
        spc.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"C03D", "C0F0", "C002", "F07D"})
  void theTempoFollowsAChangeOfTickRate(String effect) {
    Song song = melody().speeds(9).rows(1, "... .. .. C03C", "", "... .. .. " + effect).song();

    assertEquals(List.of(), replayed(song).warnings());
  }

  @Test
  void aNoteFadesFor64SamplesWithItsGainSetFirst() {
    List<DspWrite> tick = ticks(Exported.of(melody().song(), SPC), 2).get(1);

    long faded = cycleOf(tick, 0x05, 0);
    assertTrue(cycleOf(tick, 0x07, 0x9F) < faded);
    assertEquals(64, (cycleOf(tick, SoundModule.KEY_OFF, 1) - faded) / 32, 8);
    assertTrue(cycleOf(tick, SoundModule.KEY_OFF, 1) - faded >= 64 * 32);
    assertTrue(cycleOf(tick, 0x06, 0xE0) < cycleOf(tick, 0x05, 0xFF));
  }

  @Test
  void theEchoBufferHasRoomForTheLongestDelay() {
    Tune tune = melody().flag("echo", true).flag("echoDelay", 2).speeds(6);
    tune.rows(1, "", "... .. .. 1905", "... .. .. 1800", "... .. .. 1801 1900");

    assertEquals(5 * 2048, sizeOf(replayed(tune.song()), "echo buffer"));
    assertEquals(256, sizeOf(replayed(melody().flag("echo", true).song()), "echo buffer"));
    assertEquals(0, sizeOf(replayed(melody().flag("echoDelay", 9).song()), "echo buffer"));
  }

  @Test
  void whatNoNoteReachesIsLeftOut() {
    int whole = sizeOf(replayed(sampled(1024).rows(0, "C-4 00").song()), "samples");
    Song song = sampled(1024).sample(Kit.sample(9000)).rows(0, "C-4 00 .. 9101").song();

    assertEquals(whole - 16 * 9, sizeOf(replayed(song), "samples"));
  }

  @Test
  void moreSampleOffsetsThanTheDirectoryHoldsStillPlay() {
    Tune tune = sampled(16 * 300).length(150);
    for (int channel = 0; channel < 2; channel++) {
      tune.rows(
          channel,
          IntStream.range(150 * channel, 150 * channel + 150)
              .mapToObj(block -> "C-4 00 .. 90%02X 91%02X".formatted(block % 16 * 16, block / 16))
              .toArray(String[]::new));
    }

    assertTrue(sizeOf(replayed(tune.song()), "sample offsets") > 0);
  }

  @Test
  void aWavetableChangesUnderItsNote() {
    Tune tune = Tune.on(SNES).wavetable(Kit.saw()).wavetable(Kit.square());
    tune.instrument(Kit.sampler(InstrumentType.SNES, SamplePatch.DEFAULT.withUseWave(true)));
    Exported spc = replayed(tune.macro(MacroTarget.WAVE, 0, 1, 0).rows(2, "C-4 00").song());

    assertEquals(2 * 9, sizeOf(spc, "wavetables"));
  }

  @Test
  void withoutALoopTheVoicesAreKeyedOffForGood() {
    Exported spc = Exported.of(melody().song(), SPC, HardwareOptions.DEFAULT.withLoop(false));
    List<List<DspWrite>> ticks = ticks(spc, 600);

    assertTrue(cycleOf(ticks.get(16), SoundModule.KEY_OFF, 1) > 0);
    assertTrue(
        ticks.subList(16, 600).stream()
            .flatMap(List::stream)
            .noneMatch(write -> write.register() == SoundModule.KEY_ON && write.value() != 0));
    assertTrue(spc.text().startsWith("002" + "00000", 0xA9));
  }

  @Test
  void theReportAccountsForAllOfTheMemory() {
    Exported spc = Exported.of(melody().flag("echo", true).song(), SPC);

    int used = spc.file().parts().stream().mapToInt(Part::size).sum();
    assertEquals(0x10000, used + spc.file().freeBytes().orElseThrow());
    assertEquals(1_024_000 / 60, spc.file().peak().orElseThrow().budget());
  }

  @Test
  void aSongThatDoesNotFitIsRefusedWithItsLargestParts() {
    Tune tune = sampled(50_000).flag("echo", true).rows(0, "C-4 00", "... .. .. 190F");
    Song song = tune.sample(Kit.sample(12_000)).instrument(Kit.sampler(1)).rows(1, "C-4 01").song();

    String message =
        assertThrows(FurnaceException.class, () -> Exported.of(song, SPC)).getMessage();

    assertTrue(
        message.matches(
            "it does not fit: it needs 6\\d{4} bytes, and 65536 are free. The largest parts are"
                + " samples \\(3\\d{4}\\), echo buffer \\(30720\\), .*"),
        message);
  }

  @Test
  void aTickRateThatTheProcessorCannotKeepIsRefused() {
    Song song = Songs.at(500, Songs.noise(1, SNES));

    FurnaceException e = assertThrows(FurnaceException.class, () -> Exported.of(song, SPC));

    assertTrue(e.getMessage().startsWith("the processor is too slow"), e.getMessage());
  }

  @Test
  void theDspCannotTurnItsInterpolationOff() {
    assertEquals(
        List.of("chip 1 (SNES) sounds duller, since a real one always interpolates"),
        Exported.of(melody().flag("interpolationOff", true).song(), SPC).warnings());
  }
}
