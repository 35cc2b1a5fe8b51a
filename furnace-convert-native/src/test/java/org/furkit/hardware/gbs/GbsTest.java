package org.furkit.hardware.gbs;

import static org.furkit.core.model.ChipType.GB;
import static org.furkit.hardware.HardwareFormat.GBS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.Player;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.HardwareOptions;
import org.furkit.hardware.testing.Corpus;
import org.furkit.hardware.testing.Exported;
import org.furkit.hardware.testing.Machine.Write;
import org.furkit.hardware.testing.Replay;
import org.furkit.hardware.testing.Songs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GbsTest {
  private static final int WAVE = 2;

  private static Tune melody() {
    return Tune.on(GB).rows(0, "C-4", "E-4", "G-4 .. .. 0444");
  }

  /** One note, whose software envelope has these volumes. */
  private static Song fading(int... volumes) {
    GameBoyPatch software = GameBoyPatch.DEFAULT.withSoftwareEnvelope(true);
    return Tune.on(GB)
        .instrument(Instrument.builder(InstrumentType.GAME_BOY).gameBoy(software).build())
        .macro(MacroTarget.VOLUME, volumes)
        .rows(0, "A-2 00")
        .song();
  }

  private static Exported replayed(Song song) {
    Exported gbs = Exported.of(song, GBS);
    gbs.replayOn(new GameBoy(gbs));
    return gbs;
  }

  /** Starts the first track, and returns the writes of a tick as "register=value". */
  private static String writesOf(GameBoy gameBoy, int tick) {
    gameBoy.start(0);
    IntStream.range(0, tick).forEach(earlier -> gameBoy.nextTick());
    return String.join(" ", gameBoy.nextTick().writes().stream().map(GbsTest::text).toList());
  }

  private static String text(Write write) {
    return String.format("%02X=%02X", write.register() & 0xFF, write.value());
  }

  @TestFactory
  @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
  Stream<DynamicTest> realSongsReplay() {
    return Corpus.replays(GBS, GameBoy::new);
  }

  @Test
  void subsongsAreTracksEachAtItsOwnRate() {
    Song song = melody().song();
    Subsong other =
        melody().rows(1, "C-3").timing(timing -> timing.withTickRate(150)).song().subsongs().get(0);
    Metadata tags =
        Metadata.EMPTY.withCredits(new Metadata.Credits("Été", "Ann", "G".repeat(33), ""));

    Exported gbs =
        replayed(
            song.toBuilder()
                .metadata(tags)
                .subsongs(List.of(song.subsongs().get(0), other))
                .build());

    assertTrue(gbs.text().startsWith("GBS\1\2\1"));
    assertEquals(256 - 68, gbs.byteAt(0x0E));
    assertEquals("?t?\0", gbs.text().substring(0x10, 0x14));
    assertEquals("Ann\0", gbs.text().substring(0x30, 0x34));
    assertEquals("G".repeat(32), gbs.text().substring(0x50, 0x70));
    assertEquals(
        List.of(
            "the title has characters that the file cannot hold; they become '?'",
            "the album is cut to 32 characters"),
        gbs.warnings());
  }

  @Test
  void theHeaderCannotCount256Tracks() {
    Song song = melody().song();
    Song many = song.toBuilder().subsongs(Collections.nCopies(256, song.subsongs().get(0))).build();

    assertThrows(FurnaceException.class, () -> Exported.of(many, GBS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C03D", "C0F0", "C010", "C003", "F07D"})
  void theTimerFollowsAChangeOfTickRate(String effect) {
    Song song = melody().speeds(9).rows(1, "... .. .. C03C", "", "... .. .. " + effect).song();

    assertEquals(List.of(), replayed(song).warnings());
  }

  @Test
  void aRateBetweenTheTimersCountsDoesNotDrift() {
    GameBoy gameBoy = new GameBoy(Exported.of(melody().song(), GBS));
    gameBoy.start(0);
    IntStream.range(0, 3600).forEach(tick -> gameBoy.nextTick());

    assertEquals(60, gameBoy.nextTick().seconds(), 0.002);
  }

  @Test
  void longStreamsAreSwitchedIn() {
    assertTrue(replayed(Songs.noise(16, GB)).file().bytes().size() > 0x8000);
  }

  @Test
  void thePeakIsTheBusiestCall() {
    Song song = Songs.noise(1, GB);
    Exported gbs = Exported.of(song, GBS);

    int busiest =
        Replay.check(Player.of(song, PlayOptions.DEFAULT, any -> {}), new GameBoy(gbs), 0);

    HardwareFile.Peak peak = gbs.file().peak().orElseThrow();
    assertEquals(busiest, peak.cycles());
    assertEquals(68 * 256 * 9 / 10, peak.budget());
  }

  @Test
  void aSongThatIsTooBusyForItsRateIsRefused() {
    Song song = Songs.noise(1, GB);
    Subsong subsong = song.subsongs().get(0);
    Subsong hurried = subsong.toBuilder().timing(subsong.timing().withTickRate(900)).build();
    Song fast = song.toBuilder().subsongs(List.of(hurried)).build();

    String message =
        assertThrows(FurnaceException.class, () -> Exported.of(fast, GBS)).getMessage();
    assertTrue(message.startsWith("the processor is too slow for it"), message);
  }

  @Test
  void aRealChipGetsASoftwareEnvelopeInZombieMode() {
    GameBoy gameBoy = new GameBoy(replayed(fading(12, 11, 12)));

    assertEquals("12=B8 12=09 12=11 12=08 12=09 12=11 12=08", writesOf(gameBoy, 1));
    assertEquals("12=C8", writesOf(gameBoy, 2));
  }

  @Test
  void aPlayerWithoutZombieModeGetsTriggersInstead() {
    GameBoy gameBoy =
        new GameBoy(Exported.of(fading(12, 11, 12), GBS), SoundChip.withoutZombieMode());

    assertEquals("12=B8 14=83", writesOf(gameBoy, 1));
    assertEquals("12=C8 14=83", writesOf(gameBoy, 2));
  }

  @Test
  void aNewWaveformSilencesItsChannelForAThirdOfAMillisecond() {
    Song song =
        Tune.on(GB)
            .wavetable(Kit.saw())
            .wavetable(Kit.square())
            .macro(MacroTarget.WAVE, 0, 1)
            .rows(WAVE, "C-4 00")
            .song();
    SoundChip chip = SoundChip.real();

    assertTrue(writesOf(new GameBoy(replayed(song), chip), 1).startsWith("1A=00 30="));
    assertEquals(21 * 12, chip.waveGap());
  }

  @Test
  void withoutTheLoopTheSongEndsInSilence() {
    GameBoy gameBoy =
        new GameBoy(Exported.of(melody().song(), GBS, HardwareOptions.DEFAULT.withLoop(false)));

    assertEquals("12=08 14=80 17=08 19=80 1C=00 21=08 23=80", writesOf(gameBoy, 16));
    IntStream.range(0, 600).forEach(tick -> assertEquals(List.of(), gameBoy.nextTick().writes()));
  }

  @Test
  void anAdvanceIsPlayedAsAGameBoy() {
    Tune tune = melody().wavetable(Kit.saw()).rows(WAVE, "C-4 .. 0C");
    Exported original = Exported.of(tune.song(), GBS);

    Exported advance = Exported.of(tune.flag("chipType", 3).song(), GBS);

    assertEquals(original.file().bytes(), advance.file().bytes());
    assertEquals(1, advance.warnings().size());
    assertTrue(advance.warnings().get(0).contains("is not played as an Advance"));
  }

  @Test
  void otherChipsAreLeftOutWithAWarning() {
    assertEquals(
        List.of(
            "chip 1 (NES (Ricoh 2A03)) is left out: GBS cannot hold it",
            "chip 3 (Game Boy) is left out: GBS has no room for another"),
        Exported.of(Tune.on(ChipType.NES, GB, GB).song(), GBS).warnings());
  }
}
