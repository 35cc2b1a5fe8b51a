package org.furkit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.LoopMode;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Song;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.RandomSong;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlayerTest {
  static List<ChipType> drivenChips() {
    return Kit.CHIPS;
  }

  static List<ChipType> allChips() {
    return Stream.of(ChipType.values()).filter(ChipType::isReleased).toList();
  }

  @Test
  void ticksHaveTheirPlaceAndTime() {
    Player player = play(sms().speeds(2).length(2).rows(0, "", "... .. .. C078"));
    assertEquals(
        List.of("0 0:0 true 0", "1 0:0 false 17", "2 0:1 true 33", "3 0:1 false 42"),
        read(
            player,
            4,
            p ->
                "%d %d:%d %b %d"
                    .formatted(
                        p.tick(),
                        p.order(),
                        p.row(),
                        p.startsRow(),
                        Math.round(1000 * p.seconds()))));
    assertEquals(120, player.tickRate());
  }

  @Test
  void loopingSongPlaysOnThroughItsRepeats() {
    Player player = play(sms().length(2).orders(0, 1).pattern(0, 1, "", "... .. .. 0B01"));
    assertEquals(4, player.length());
    assertEquals(OptionalInt.of(2), player.loopTick());
    assertEquals(
        List.of("0", "0", "0", "0", "1!", "1", "2!"),
        read(player, 7, p -> p.pass() + (p.startsPass() ? "!" : "")));
  }

  @Test
  void loopTickIsThatOfTheRowWhichTheRepeatStartsWith() {
    assertEquals(
        OptionalInt.of(2), play(sms().length(4).rows(0, "", "", "", "... .. .. 0D02")).loopTick());
  }

  @Test
  void loopTickIsTheFirstOfItsRowAndTheJumpAnnouncesIt() {
    Player player =
        play(sms().speeds(3).length(2).orders(0, 1).pattern(0, 1, "", "... .. .. 0B01"));
    assertEquals(OptionalInt.of(6), player.loopTick());
    List<Integer> ticksLeft = new ArrayList<>();
    while (ticksLeft.size() < 7 && player.next()) {
      ticksLeft.add(player.ticksBeforeLoopRow());
    }
    assertEquals(List.of(0, 0, 0, 3, 2, 1, 0), ticksLeft);
  }

  @Test
  void loopLeavesOutTheTickThatASlowVirtualTempoWaitsAtTheStart() {
    Tune tune = sms().timing(timing -> timing.withVirtualTempo(100, 150));
    assertEquals(OptionalInt.of(1), play(tune).loopTick());
  }

  @Test
  void stoppedSongHasNoMoreTicks() {
    Player player = play(sms().rows(0, "C-4", "... .. .. FF00"));
    assertEquals(List.of(0, 1), read(player, 5, Player::tick));
    assertFalse(player.next());
    assertEquals(2, player.length());
    assertEquals(OptionalInt.empty(), player.loopTick());
  }

  @Test
  void timerStepsCarryTheirFractionsOver() {
    Song song = sms().timing(timing -> timing.withTickRate(40)).song();
    Player player = Player.of(song, PlayOptions.builder().timerRate(60).build(), warning -> {});
    assertEquals(List.of(1, 2, 1, 2), read(player, 4, Player::timerSteps));
  }

  @Test
  void keysTellStrikesFromOtherChanges() {
    Player player =
        play(
            sms()
                .rows(
                    0, "C-4", "D-4 .. .. 03FF", "... .. .. 0C01", "===", "OFF", "E-4 .. .. FC00"));
    assertEquals(
        List.of(
            "ON 48 true",
            "NONE 48 true",
            "RETRIGGER 48 true",
            "RELEASE 48 false",
            "OFF 48 false",
            "ON 52 false"),
        read(
            player,
            6,
            p -> p.channel(0).key() + " " + p.channel(0).note() + " " + p.channel(0).isHeld()));
  }

  @Test
  void noteThatIsHeldAtTheLoopPointIsStruckAgainAfterAReset() {
    Tune tune = sms().length(1).orders(0, 1).compat(settings -> settings.with(LoopMode.RESET));
    tune.rows(0, "C-4").pattern(1, 1, "E-4 .. .. ED00 0B01").pattern(2, 1, "");
    assertEquals(
        List.of(Key.ON, Key.NONE, Key.RETRIGGER), read(play(tune), 3, p -> p.channel(0).key()));
  }

  @ParameterizedTest
  @CsvSource({"SMS, 15", "AMIGA, 64"})
  void stateFollowsEffectsAndMacrosWithOrWithoutADriver(ChipType type, int loudest) {
    Tune tune =
        Tune.on(type)
            .rows(0, "C-4 00 0A 0804", "", "... .. .. E5A0")
            .macro(MacroTarget.ARPEGGIO, 0, 7)
            .macro(MacroTarget.VOLUME, loudest, 0);
    Player player = play(tune);
    assertEquals(
        List.of("48.0 10", "55.0 0", "55.25 0"),
        read(player, 3, p -> p.channel(0).pitch() + " " + p.channel(0).volume()));
    assertEquals(
        List.of(0, 0, 0x44),
        List.of(
            player.channel(0).instrument(),
            player.channel(0).panLeft(),
            player.channel(0).panRight()));
  }

  @ParameterizedTest
  @MethodSource("allChips")
  void everyChannelTellsItsPitchAndVolume(ChipType type) {
    for (PitchMode mode : PitchMode.values()) {
      Tune tune =
          Tune.on(type).compat(settings -> settings.with(mode)).instrument(Instrument.DEFAULT);
      for (int channel = 0; channel < type.channelCount(); channel++) {
        tune.rows(channel, "C-3 00", "D-3", "... .. 01");
      }
      Player player = play(tune);
      read(player, 3, Player::tick);
      for (int channel = 0; channel < type.channelCount(); channel++) {
        ChannelState state = player.channel(channel);
        assertEquals(38, state.pitch(), mode + ", channel " + channel);
        assertEquals(Math.min(1, state.maxVolume()), state.volume(), "channel " + channel);
      }
    }
  }

  @Test
  void pitchOutsideTheLinearModeLiesBetweenTwoNotes() {
    // C-4 has the period 107, and C#4 has 101.
    Tune tune =
        sms()
            .compat(settings -> settings.with(PitchMode.NON_LINEAR))
            .rows(0, "C-4", "... .. .. 0103");
    assertEquals(List.of(48.0, 48.5, 49.0), read(play(tune), 3, p -> p.channel(0).pitch()));
  }

  @ParameterizedTest
  @MethodSource("drivenChips")
  void writesAreAllThatTheDriverMakes(ChipType type) {
    Song song = RandomSong.usual(1, type);
    List<String> expected =
        Take.of(song).writes().stream()
            .map(write -> write.register() + "=" + write.value())
            .sorted()
            .toList();
    Player player = Player.of(song, PlayOptions.DEFAULT, warning -> {});
    List<String> made =
        read(player, player.length(), PlayerTest::writes).stream()
            .flatMap(List::stream)
            .sorted()
            .toList();
    assertEquals(expected, made);
  }

  @Test
  void observedVoiceForwardsEverything() throws NoSuchMethodException {
    for (Method method : Voice.class.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        Method own = ObservedVoice.class.getMethod(method.getName(), method.getParameterTypes());
        assertNotEquals(Voice.class, own.getDeclaringClass(), method.getName());
      }
    }
  }

  @Test
  void firstTickStartsWithTheSetup() {
    Player player = play(sms().rows(0, "A-4"));
    assertEquals(List.of(5, 0), read(player, 2, p -> p.writes().setupCount()));
  }

  @Test
  void hardResetDelaysTheKey() {
    Player player = play(Tune.on(ChipType.YM2612).rows(0, "A-4", "A-4 .. .. 3001"));
    read(player, 2, Player::tick);
    assertEquals(0, player.writes().delay(0));
    assertTrue(player.writes().delay(player.writes().size() - 1) > 0);
  }

  @Test
  void chipThatIsLeftOutOnlySteers() {
    Song song =
        Tune.on(ChipType.SMS, ChipType.GB).rows(0, "C-4", "... .. .. FF00").rows(4, "C-4").song();
    Player player = Player.of(song, PlayOptions.builder().chips(Set.of(1)).build(), warning -> {});
    player.next();
    assertEquals(List.of(new PlayedChip(1, ChipType.GB, 4_194_304, List.of())), player.chips());
    assertEquals(
        List.of(Key.NONE, Key.ON), List.of(player.channel(0).key(), player.channel(4).key()));
    assertEquals(1, player.writes().chip(0));
    assertEquals(2, player.length());
  }

  @Test
  void mutedChannelPlaysNoNotesButSetsTheChip() {
    Song song = Tune.on(ChipType.NES).rows(0, "", "C-4 .. 08 1140").song();
    Player player =
        Player.of(song, PlayOptions.builder().mutedChannels(Set.of(0)).build(), warning -> {});
    assertEquals(List.of(0x4011 + "=" + 0x40), read(player, 2, PlayerTest::writes).get(1));
    assertFalse(player.channel(0).hasPlayed());
  }

  @Test
  void optionsMustSuitTheSong() {
    assertRefused("there is no chip 2; the song has 1", PlayOptions.builder().chips(Set.of(1)));
    assertRefused(
        "there is no channel 5; the song has 4", PlayOptions.builder().mutedChannels(Set.of(4)));
    assertRefused(
        "there is no subsong 1; the song has only subsong 0", PlayOptions.builder().subsong(1));
  }

  @Test
  void feedStatesItsSample() {
    Tune tune = Tune.on(ChipType.YM2612).sample(Kit.sample(100)).instrument(Kit.sampler(0));
    Player player = play(tune.rows(5, "C-4 00 .. 9010", "... .. 77", "C-5", "OFF"));
    SampleFeed feed = player.feeds().get(0);
    assertEquals(List.of(5, 0x2A), List.of(feed.channel(), feed.register()));
    assertEquals(
        List.of(
            "true 0+16 8372 1.0",
            "false 0+16 8372 0.5",
            "true 0+0 16744 0.5",
            "false -1+0 16744 0.5"),
        read(
            player,
            4,
            p ->
                "%b %d+%d %d %s"
                    .formatted(
                        feed.started(), feed.sample(), feed.offset(), feed.rate(), feed.volume())));
    assertTrue(feed.stopped());
  }

  @ParameterizedTest
  @CsvSource({
    "YM2612_DUALPCM_EXT, 8 9",
    "YM2203_CSM, 7 8 9",
    "YM2610_FULL, 4 5 6",
    "NES, 4",
    "SWAN, 1",
    "GB, ''"
  })
  void feedsBelongToTheirChannels(ChipType type, String channels) {
    assertEquals(
        channels,
        play(Tune.on(type)).feeds().stream()
            .map(feed -> "" + feed.channel())
            .collect(Collectors.joining(" ")));
  }

  /** The sample lasts for a little over two ticks. */
  @ParameterizedTest
  @CsvSource({"YM2612, 5", "LYNX, 0"})
  void phaseResetRestartsAFedSampleUntilItHasEnded(ChipType type, int channel) {
    Tune tune =
        Tune.on(type).sample(Kit.sample(300)).instrument(Kit.sampler(0)).rows(channel, "C-4 00");
    Player player = play(tune.macro(MacroTarget.PHASE_RESET, 0, 0, 1, 0, 0, 0, 1, 0));
    assertEquals(
        List.of(true, false, true, false, false, false, false),
        read(player, 7, p -> p.feeds().get(0).started()));
  }

  @Test
  void toneStopsTheSampleOfALynx() {
    Tune tune = Tune.on(ChipType.LYNX).sample(Kit.sample(9000)).instrument(Kit.sampler(0));
    Player player = play(tune.instrument(Instrument.DEFAULT).rows(0, "C-4 00", "C-4 01"));
    assertEquals(List.of(false, true), read(player, 2, p -> p.feeds().get(0).stopped()));
  }

  @Test
  void memoryTellsWhereTheSamplesLie() {
    Player player = play(Tune.on(ChipType.NES).sample(Kit.sample(800)).sample(Kit.sample(8)));
    MemoryImage memory = player.chips().get(0).memories().get(0);
    assertEquals(new MemoryImage.Placement(1, 128, 64), memory.samples().get(1));
    assertEquals(192, memory.data().size());
  }

  @Test
  void timerEffectsAreReported() {
    Player player = play(Tune.on(ChipType.AY8910).rows(0, "", "A-4 00").macro(MacroTarget.EX6, 1));
    assertEquals(
        List.of(Set.of(), Set.of("timer effects")),
        read(player, 2, p -> Set.copyOf(p.softwareFeatures(0))));
  }

  private static void assertRefused(String message, PlayOptions.Builder options) {
    assertEquals(
        message,
        assertThrows(
                FurnaceException.class,
                () -> Player.of(sms().song(), options.build(), warning -> {}))
            .getMessage());
  }

  private static List<String> writes(Player player) {
    Writes writes = player.writes();
    return IntStream.range(0, writes.size())
        .mapToObj(i -> writes.register(i) + "=" + writes.value(i))
        .toList();
  }

  private static <T> List<T> read(Player player, int ticks, Function<Player, T> fact) {
    List<T> facts = new ArrayList<>();
    while (facts.size() < ticks && player.next()) {
      facts.add(fact.apply(player));
    }
    return facts;
  }

  private static Player play(Tune tune) {
    return Player.of(tune.song(), PlayOptions.DEFAULT, warning -> {});
  }

  private static Tune sms() {
    return Tune.on(ChipType.SMS);
  }
}
