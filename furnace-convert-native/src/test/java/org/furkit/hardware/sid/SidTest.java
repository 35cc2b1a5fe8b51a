package org.furkit.hardware.sid;

import static org.furkit.core.model.ChipType.C64_6581;
import static org.furkit.core.model.ChipType.C64_8580;
import static org.furkit.hardware.HardwareFormat.PRG;
import static org.furkit.hardware.HardwareFormat.SID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Song;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.Player;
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

class SidTest {
  private static Tune melody() {
    return Tune.on(C64_6581).rows(0, "C-4", "E-4", "G-4 .. .. 0444");
  }

  private static Song titled(String title, String author) {
    Metadata tags = Metadata.EMPTY.withCredits(new Metadata.Credits(title, author, "", ""));
    return melody().song().toBuilder().metadata(tags).build();
  }

  private static Exported replayed(Song song) {
    Exported sid = Exported.of(song, SID);
    sid.replayOn(new Commodore64(sid));
    return sid;
  }

  @TestFactory
  @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
  Stream<DynamicTest> realSongsReplay() {
    return Corpus.replays(SID, Commodore64::new);
  }

  @Test
  void theHeaderHasEachChipsModelAndAddress() {
    Exported sid = replayed(Tune.on(C64_8580, C64_6581, C64_8580, C64_6581).song());

    assertTrue(sid.text().startsWith("PSID\0\4\0\174"));
    assertEquals(0b10_01_10_10_00, Commodore64.bigEndian(sid, 0x76));
    assertEquals(0x4244, Commodore64.bigEndian(sid, 0x7A));
    assertEquals(
        List.of("chip 4 (Commodore 64 (SID 6581)) is left out: SID has no room for another"),
        sid.warnings());
  }

  @Test
  void aPalSongSaysSo() {
    Exported sid = replayed(melody().flag("clockSel", 1).song());

    assertEquals(2, Commodore64.bigEndian(sid, 4));
    assertEquals(0b01_01_00, Commodore64.bigEndian(sid, 0x76));
    assertEquals(List.of(), sid.warnings());
  }

  @Test
  void textThatTheHeaderCannotHoldIsReported() {
    Exported sid = Exported.of(titled("é".repeat(33), "坂本"), SID);

    assertEquals("é".repeat(32) + "??\0", sid.text().substring(0x16, 0x39));
    assertEquals(
        List.of(
            "the title is cut to 32 characters",
            "the author has characters that the file cannot hold; they become '?'"),
        sid.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"C03D", "C0F0", "C003", "F07D"})
  void theTimerFollowsAChangeOfTickRate(String effect) {
    Song song = melody().speeds(9).rows(1, "... .. .. C03C", "", "... .. .. " + effect).song();

    assertEquals(List.of(), replayed(song).warnings());
  }

  @Test
  void thePeakIsTheBusiestTick() {
    Song song = Songs.noise(1, C64_6581);
    Exported sid = Exported.of(song, SID);

    int busiest =
        Replay.check(Player.of(song, PlayOptions.DEFAULT, any -> {}), new Commodore64(sid), 0);

    HardwareFile.Peak peak = sid.file().peak().orElseThrow();
    assertEquals(busiest, peak.cycles());
    assertEquals(1_022_727 / 60 * 9 / 10, peak.budget());
  }

  @Test
  void aTickThatIsTooBusyIsReportedAndManyAreRefused() {
    Song rarely = melody().speeds(255).rows(1, "... .. .. C3FF", "... .. .. C03C").song();
    Song hurried = Songs.at(800, Songs.noise(1, C64_6581, C64_6581, C64_6581));

    assertTrue(Exported.of(rarely, SID).warnings().get(0).startsWith("the player is late after"));
    String message =
        assertThrows(FurnaceException.class, () -> Exported.of(hurried, SID)).getMessage();
    assertTrue(message.startsWith("the processor is too slow for it: tick"), message);
  }

  @Test
  void aLargeSongUsesTheMemoryUnderBothRomsWhichAProgramCannotLoad() {
    Song song = Songs.noise(10, C64_6581, C64_6581, C64_6581);

    assertTrue(new Commodore64(replayed(song)).loadEnd() > 0xE000);
    assertThrows(FurnaceException.class, () -> Exported.of(song, PRG));
  }

  @Test
  void aLargerOneGivesUpMostOfItsRepeat() {
    Exported sid = Exported.of(Songs.noise(11, C64_6581, C64_6581, C64_6581), SID);

    assertTrue(sid.warnings().get(0).startsWith("to save memory"));
    Commodore64 c64 = new Commodore64(sid);
    c64.start(0);
    List<List<Write>> gates = new ArrayList<>();
    for (int tick = 0; tick < 2 * 11 * 256; tick++) {
      gates.add(
          c64.nextTick().writes().stream().filter(w -> !c64.sequenceOf(w).isEmpty()).toList());
    }
    assertEquals(gates.subList(1, 11 * 256), gates.subList(11 * 256 + 1, gates.size()));
  }

  @Test
  void aSongThatDoesNotFitIsRefusedWithItsFigures() {
    Song song = Songs.noise(13, C64_6581, C64_6581, C64_6581);

    String message =
        assertThrows(FurnaceException.class, () -> Exported.of(song, SID)).getMessage();
    assertTrue(
        message.matches(
            "it does not fit: it needs \\d{5} bytes, and 59\\d{3} are free\\."
                + " The largest parts are SID \\d voice \\d \\(\\d+\\), .*"),
        message);
  }

  @Test
  void onlyTheChosenChannelsOpenTheirGates() {
    Song song = melody().rows(1, "C-3").song();
    Commodore64 c64 =
        new Commodore64(Exported.of(song, SID, HardwareOptions.DEFAULT.withChannels(Set.of(1))));
    c64.start(0);

    assertEquals(
        List.of(0x0B),
        c64.nextTick().writes().stream()
            .filter(write -> write.register() % 7 == 4 && write.value() % 2 == 1)
            .map(Write::register)
            .toList());
  }

  @Test
  void aProgramShowsTheTitleAndPlaysWhatTheSidFileDoes() {
    Song song = titled("Low Tide 2", "ann");
    Commodore64 host = new Commodore64(Exported.of(song, SID));
    List<Write> expected = new ArrayList<>(host.start(0));
    IntStream.range(0, 35).forEach(tick -> expected.addAll(host.nextTick().writes()));
    Exported prg = Exported.of(song, PRG);
    Commodore64 c64 = new Commodore64(prg);

    String screen = c64.run(2061, 1_022_727);

    assertTrue(prg.text().startsWith("\1\10\13\10\12\0\2362061\0\0\0"));
    assertEquals("\223\16\314OW \324IDE 2\rANN\r", screen);
    List<Write> played = c64.takeWrites();
    assertEquals(expected, played.subList(0, expected.size()));
    // Three notes in every 16 ticks: a second is time for the fourth pass, but not the fifth.
    assertEquals(12, played.stream().filter(new Write(0, 4, 0x21)::equals).count());
  }
}
