package org.furkit.hardware.zsm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.hardware.HardwareExporter;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZsmTest {
  private static final int PCM = 16;
  private static final HardwareOptions LOOPED = HardwareOptions.DEFAULT;
  private static final String FIRST_A4 = "psg02=FF psg00=9D psg01=04 sync01=00";

  private final List<String> warnings = new ArrayList<>();

  private static Tune vera(String... rows) {
    return Tune.on(ChipType.VERA).length(rows.length).rows(0, rows);
  }

  private static Tune pcm(Sample sample, String... rows) {
    Tune tune = Tune.on(ChipType.VERA).length(rows.length).rows(PCM, rows);
    return tune.sample(sample).instrument(Kit.sampler(0));
  }

  private byte[] export(Song song, HardwareOptions options) {
    return HardwareExporter.export(song, HardwareFormat.ZSM, options, warnings::add)
        .bytes()
        .toArray();
  }

  private X16 play(Tune tune, HardwareOptions options) {
    return new X16(export(tune.song(), options));
  }

  private static List<Integer> ticksWith(String command, List<String> ticks) {
    return IntStream.range(0, ticks.size())
        .filter(tick -> ticks.get(tick).contains(command))
        .boxed()
        .toList();
  }

  @Test
  void aWholeFile() {
    String header = "7a6d01" + "100000" + "000000" + "00" + "0100" + "3c00" + "0000";
    String stream = "02ff009d0104" + "40820100" + "82" + "0200" + "81" + "02ff" + "80";
    byte[] file = export(vera("A-4", "", "OFF").song(), LOOPED);
    assertEquals(header + stream, HexFormat.of().formatHex(file));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aLongWaitTakesSeveralCommands() {
    List<String> ticks = play(vera("A-4", "OFF").speeds(200), LOOPED).ticks(401);
    assertEquals(List.of(200), ticksWith("psg02=00", ticks));
    assertEquals(List.of(400), ticksWith("jump", ticks));
  }

  @ParameterizedTest
  @CsvSource({"60, 4", "30, 2", "150, 10"})
  void theRateSetsTheFilesTicks(int rate, int tick) {
    X16 x16 = play(vera("A-4", "OFF").speeds(4), LOOPED.withRate(rate));
    assertEquals(rate, x16.number(12, 2));
    assertEquals(List.of(tick), ticksWith("psg02=00", x16.ticks(2 * tick)));
  }

  @Test
  void aSongThatStopsEndsInSilence() {
    X16 x16 = play(vera("A-4", "... .. .. FF00", ""), LOOPED);
    assertEquals(List.of(FIRST_A4, "", "psg02=00 end"), x16.ticks(3));
  }

  @Test
  void withoutALoopKeysAndSamplesAreLetGo() {
    Tune tune = Tune.on(ChipType.VERA, ChipType.YM2151).length(1).sample(Kit.sample(4));
    tune.instrument(Kit.sampler(0)).rows(PCM, "C-4 00").rows(PCM + 3, "C-4");
    assertEquals("fm08=02 pcm00=80 end", play(tune, LOOPED.withLoop(false)).ticks(2).get(1));
  }

  @Test
  void aLoopShorterThanATickIsDroppedWithAWarning() {
    assertFalse(play(vera("A-4"), LOOPED.withRate(1)).loops());
    assertEquals(
        List.of("the file does not loop: the song's loop is shorter than one of its ticks"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource({"200, false, true", "200, true, false", "150, true, true"})
  void onlyFurnacesLoopLosesItsFirstRowAtAFastVirtualTempo(
      int tempo, boolean asFurnace, boolean repeats) {
    Tune tune = vera("A-4").speeds(3).orders(0, 1).pattern(0, 1, "... .. .. EE07 0B01");
    tune.timing(timing -> timing.withVirtualTempo(tempo, 150));
    List<String> ticks = play(tune, LOOPED.withAsFurnace(asFurnace)).ticks(12);
    assertEquals(repeats, ticksWith("sync00=07", ticks).size() > 1);
  }

  @Test
  void furnaceLoopsEvenASongThatStops() {
    assertTrue(play(vera("A-4", "... .. .. FF00", ""), LOOPED.withAsFurnace(true)).loops());
  }

  @Test
  void aSilentToneIsNotWritten() {
    Tune tune = vera("A-4 00 00", "", "", "... .. 3F").macro(MacroTarget.DUTY, 1, 2, 3);
    X16 x16 = play(tune.rows(1, "A-4 .. 00"), LOOPED);
    assertEquals(List.of(2), ticksWith("psg03", x16.ticks(4)));
    assertEquals(1, x16.number(10, 2));
  }

  @Test
  void aWriteThatOnlyTheRepeatNeedsIsKept() {
    Tune tune = vera("A-4", "").orders(0, 1, 2).pattern(0, 1, "", "A-4");
    X16 x16 = play(tune.pattern(0, 2, "A-5", "... .. .. 0B01"), LOOPED);
    x16.ticks(8);
    assertEquals("0[157, 4, 255, 0]", X16.heard(x16.tones));
  }

  @Test
  void theRepeatReloadsAnFmInstrumentThatTheFirstPassStillHad() {
    Instrument plain = Instrument.DEFAULT;
    Instrument other = plain.toBuilder().fm(plain.fm().withAlgorithm(7)).build();
    Tune tune = Tune.on(ChipType.YM2151).length(2).instrument(plain).instrument(other);
    tune.orders(0, 1, 2).rows(0, "A-4 00").pattern(0, 1, "", "A-4 00");
    X16 x16 = play(tune.pattern(0, 2, "A-4 01", "... .. .. 0B01"), LOOPED);

    x16.ticks(7);
    assertEquals(7, x16.fm[0x20] & 7);
    x16.tick();
    assertEquals(plain.fm().algorithm(), x16.fm[0x20] & 7);
  }

  @Test
  void anFmChannelIsLeftAloneUntilItsFirstNote() {
    Tune tune = Tune.on(ChipType.YM2151).length(2).rows(0, "... .. 10").rows(5, "... .. 10", "A-4");
    X16 x16 = play(tune, LOOPED);
    assertEquals("fm18=00 fm19=7F fm19=FF sync01=00", x16.tick());
    String note = x16.tick();
    assertTrue(note.startsWith("fm08=05 fm25=") && note.endsWith("fm08=7D"), note);
    assertEquals(1 << 5, x16.number(9, 1));
  }

  @Test
  void syncEventsCarryCuesAndTheTuning() {
    Song song = vera("A-4", "... .. .. EE07 EE07").song().toBuilder().tuning(432).build();
    List<String> ticks = new X16(export(song, LOOPED)).ticks(2);
    assertTrue(ticks.get(0).endsWith("sync01=AF"), ticks.get(0));
    assertEquals("sync00=07 sync00=07", ticks.get(1));
  }

  @Test
  void aSampleIsStoredOnceAndStartedByItsNumber() {
    X16 x16 = play(pcm(Kit.sample(4), "C-4 00", "C-5 .. 08", "OFF"), LOOPED);
    assertEquals(
        List.of(
            "pcm00=8F pcm01=16 pcm02=00 sync01=00",
            "pcm00=08 pcm00=88 pcm01=2C pcm02=00",
            "pcm00=80 pcm01=00"),
        x16.ticks(3));
    assertEquals("00 00010203", x16.sample(0));
  }

  @ParameterizedTest
  @CsvSource({
    "08FF, 20 010002000300 loop 2",
    "08F0, 30 010000000200000003000000 loop 4",
    "080F, 30 000001000000020000000300 loop 4",
    "0800, 20 000000000000 loop 2",
    "9001, 20 02000300 loop 0",
    "9002, 20 030002000300 loop 2"
  })
  void panningAndOffsetAreWorkedIntoTheFrames(String effect, String entry) {
    Sample sample = Sample.ofPcm16("", 8363, new short[] {1, 2, 3, 4});
    Tune tune = pcm(sample.withLoop(Sample.Loop.of(1, 3)), "C-4 00 .. " + effect);
    assertEquals(entry, play(tune, LOOPED).sample(0));
  }

  @Test
  void anOffsetSharesTheFramesOfTheWholeSample() {
    byte[] file =
        export(pcm(Kit.sample(4), "C-4 00 .. 9002", "C-4", "C-4 .. .. 9009").song(), LOOPED);
    X16 x16 = new X16(file);
    assertEquals(List.of("00 0203", "00 00010203"), List.of(x16.sample(0), x16.sample(1)));
    assertEquals(4 + 2 * 16 + 4, file.length - x16.number(6, 3));
  }

  @Test
  void moreThan256SamplesAreRefused() {
    String[] offsets =
        IntStream.range(0, 256).mapToObj("C-4 00 .. 90%02X"::formatted).toArray(String[]::new);
    Tune tune = pcm(Kit.sample(300), offsets);
    assertTrue(export(tune.song(), LOOPED).length > 256 * 16);

    Song song = tune.orders(0, 1).pattern(PCM, 1, "C-4 .. .. 080F").song();
    FurnaceException refusal = assertThrows(FurnaceException.class, () -> export(song, LOOPED));
    assertTrue(refusal.getMessage().startsWith("ZSM holds at most 256 samples"));
  }

  @Test
  void onlyTheChosenChannelsPlay() {
    Tune tune = vera("A-4").rows(2, "A-4");
    assertEquals(1 << 2, play(tune, LOOPED.withChannels(Set.of(2))).number(10, 2));
  }

  @Test
  void otherChipsAndClocksGetAWarning() {
    export(Tune.on(ChipType.YM2151, ChipType.YM2151).flag("clockSel", 2).song(), LOOPED);
    assertEquals(
        List.of(
            "chip 2 (Yamaha YM2151 (OPM)) is left out: ZSM has no room for another",
            "chip 1 (Yamaha YM2151 (OPM)) plays out of tune: its clock is 4000000 Hz, and the"
                + " X16's is 3579545 Hz"),
        warnings);
  }
}
