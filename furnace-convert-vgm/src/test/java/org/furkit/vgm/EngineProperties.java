package org.furkit.vgm;

import static org.furkit.vgm.testing.VgmChips.CHIPS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.core.testing.Dice;
import org.furkit.core.testing.RandomSongs;
import org.furkit.engine.testing.RandomSong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays random valid songs on every chip. Each chip gets one seed, or as many as fit into its share
 * of the system property {@code fuzz.minutes}, counting from {@code fuzz.seed}.
 */
class EngineProperties {
  private static final long NANOS_FOR_CHIP =
      TimeUnit.MINUTES.toNanos(Long.getLong("fuzz.minutes", 0)) / CHIPS.size();
  private static final long FIRST_SEED = Long.getLong("fuzz.seed", 1);
  private static final Integer[] VERSIONS = {0x150, 0x151, 0x160, 0x161, 0x170, 0x171, 0x172};

  static List<ChipType> chips() {
    return CHIPS;
  }

  @ParameterizedTest
  @MethodSource("chips")
  void validSongsGiveSoundFiles(ChipType type) {
    long start = System.nanoTime();
    long seed = FIRST_SEED;
    do {
      Dice dice = new Dice(seed * CHIPS.size() + type.ordinal());
      String name = type + " with fuzz.seed=" + seed++;
      try {
        assertDoesNotThrow(() -> play(type, dice), name);
      } catch (OutOfMemoryError e) {
        // JUnit would end the run without naming the seed.
        throw new AssertionError(name, e);
      }
    } while (System.nanoTime() - start < NANOS_FOR_CHIP);
  }

  private static void play(ChipType type, Dice dice) {
    Song busy = RandomSong.wild(dice.signed(32), type);
    VgmOptions plain = VgmOptions.builder().pcm(dice.pick(PcmMode.values())).build();
    byte[] file = VgmExporter.export(busy, plain, warning -> {});
    assertEquals(List.of(), VgmReport.of(file).problems());
    assertArrayEquals(file, VgmExporter.export(busy, plain, warning -> {}));

    ChipType partner = dice.flag() ? type : dice.pick(CHIPS.toArray(ChipType[]::new));
    exportsOrIsRefused(RandomSong.wild(dice.signed(32), type, partner), dice);
    if (NANOS_FOR_CHIP > 0) {
      // Every field of these takes any value, so some play for hours.
      exportsOrIsRefused(RandomSongs.song(dice, type), dice);
    }
  }

  private static void exportsOrIsRefused(Song song, Dice dice) {
    byte[] file;
    try {
      file = VgmExporter.export(song, options(song, dice), warning -> {});
    } catch (FurnaceException refusal) {
      assertFalse(refusal.getMessage().isBlank());
      return;
    }
    assertEquals(List.of(), VgmReport.of(file).problems());
  }

  private static VgmOptions options(Song song, Dice dice) {
    VgmOptions.Builder options =
        VgmOptions.builder()
            .subsong(dice.between(0, song.subsongs().size() - 1))
            .loop(!dice.oneIn(4))
            .trail(dice.pick(new Trail[] {Trail.AUTO, Trail.ONE_LOOP, Trail.ticks(dice.bits(6))}))
            .pcm(dice.pick(PcmMode.values()))
            .optimize(dice.flag())
            .smallest(dice.flag())
            .asFurnace(dice.oneIn(4))
            .plainWaits(dice.flag())
            .patternHints(dice.flag())
            .gzip(dice.oneIn(8))
            .adpcmRam(dice.pick(AdpcmRam.values()))
            .copyDpcm(dice.flag())
            .tag(dice.pick(VgmTag.values()), dice.text());
    if (dice.oneIn(4)) {
      options.playerRate(dice.between(VgmOptions.MIN_PLAYER_RATE, VgmOptions.MAX_PLAYER_RATE));
    }
    if (dice.oneIn(4)) {
      options.version(dice.pick(VERSIONS));
    }
    if (dice.oneIn(8)) {
      options.chips(Set.of(dice.between(0, song.chips().size() - 1)));
    }
    return forDestination(options, song, dice).build();
  }

  private static VgmOptions.Builder forDestination(
      VgmOptions.Builder options, Song song, Dice dice) {
    if (dice.oneIn(4)) {
      options.target(dice.pick(VgmTarget.values()));
    }
    if (dice.oneIn(4)) {
      options.frames(dice.flag() ? 50 : 60);
    }
    if (dice.oneIn(4)) {
      options.clock(0, dice.between(1_000_000, 10_000_000));
    }
    if (dice.oneIn(4)) {
      options.channels(Set.of(dice.between(0, song.channelCount() - 1)));
    }
    return options;
  }
}
