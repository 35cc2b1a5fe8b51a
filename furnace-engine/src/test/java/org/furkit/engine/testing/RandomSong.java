package org.furkit.engine.testing;

import java.util.List;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;

/** Makes short, busy, valid songs from a seed. */
public final class RandomSong {
  private static final int INSTRUMENTS = 6;
  private static final int PATTERNS = 3;
  private static final int ROWS = 12;

  /** The general effects that take any value and leave the song's timing alone. */
  private static final int[] GENERAL_EFFECTS = {
    0x00, 0x01, 0x02, 0x03, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x0A, 0x80, 0x81, 0x82, 0x83, 0x84,
    0x88, 0xD3, 0xD4, 0xE1, 0xE2, 0xE4, 0xE5, 0xE6, 0xE8, 0xE9, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6,
    0xF7, 0xF8, 0xF9, 0xFA
  };

  /** The general effects that count ticks or pick from a few choices. */
  private static final int[] SMALL_EFFECTS = {
    0x09, 0x0C, 0x0F, 0x90, 0x91, 0xDC, 0xDF, 0xE0, 0xE3, 0xE7, 0xEA, 0xEA, 0xEB, 0xEC, 0xED, 0xF5,
    0xF7, 0xFC
  };

  private final Dice dice;
  private final boolean wild;

  private RandomSong(long seed, boolean wild) {
    this.dice = new Dice(seed);
    this.wild = wild;
  }

  /** A song that Furnace's editor could have made. */
  public static Song usual(long seed, ChipType... types) {
    return new RandomSong(seed, false).song(List.of(types));
  }

  /** A song with any value that a file can hold. */
  public static Song wild(long seed, ChipType... types) {
    return new RandomSong(seed, true).song(List.of(types));
  }

  /** A usual song that loops to its last order, so that the chips are reset and must catch up. */
  public static Song restarting(long seed, ChipType type) {
    Song song = usual(seed, type);
    Subsong.Builder subsong = song.subsongs().get(0).toBuilder();
    Row jump = new Row(Note.NONE, Row.NONE, Row.NONE, List.of(new Effect(0x0B, PATTERNS - 1)));
    Pattern last = song.subsongs().get(0).patternAt(PATTERNS - 1, 0);
    subsong.pattern(0, PATTERNS - 1, last.toBuilder().row(ROWS - 1, jump).build());
    return song.toBuilder()
        .compatibility(song.compatibility().with(Compatibility.LoopMode.RESET))
        .subsongs(List.of(subsong.build()))
        .build();
  }

  private Song song(List<ChipType> types) {
    RandomAssets assets = new RandomAssets(dice, wild);
    List<Instrument> instruments =
        Dice.several(
            INSTRUMENTS, i -> instrument(assets, ChipTraits.of(types.get(i % types.size()))));
    return Song.builder(types.stream().map(this::chip).toList())
        .tuning(wild ? dice.among(1, 440, 20_000) : dice.among(440, 440, 432))
        .compatibility(compatibility())
        .grooves(List.of(Groove.of(3, 2, 4)))
        .instruments(instruments)
        .samples(Dice.several(RandomAssets.SAMPLES, i -> assets.sample()))
        .wavetables(Dice.several(RandomAssets.WAVETABLES, i -> assets.wavetable()))
        .subsongs(List.of(subsong(types)))
        .build();
  }

  private Instrument instrument(RandomAssets assets, ChipTraits traits) {
    return assets.instrument(dice.among(traits.instruments()), traits.maxVolume());
  }

  private Chip chip(ChipType type) {
    Chip chip = Chip.of(type);
    for (String flag : ChipTraits.of(type).flags()) {
      String[] parts = flag.split("=");
      if (dice.toss()) {
        chip =
            parts.length == 1
                ? chip.withFlag(flag, dice.toss())
                : chip.withFlag(parts[0], choice(Integer.parseInt(parts[1])));
      }
    }
    return dice.oneIn(8)
        ? chip.withFlag("customClock", dice.between(wild ? 1 : 1_000_000, 9_000_000))
        : chip;
  }

  private int choice(int choices) {
    return wild && dice.oneIn(4) ? dice.among(-1, 255, Integer.MAX_VALUE) : dice.upTo(choices - 1);
  }

  private Compatibility compatibility() {
    Compatibility settings = Compatibility.DEFAULT;
    if (dice.oneIn(3)) {
      return settings;
    }
    for (CompatFlag flag : CompatFlag.values()) {
      boolean released =
          flag != CompatFlag.OLD_CENTER_RATE && flag != CompatFlag.NO_VOL_SLIDE_RESET;
      settings = released && dice.oneIn(4) ? settings.with(flag, !flag.onByDefault()) : settings;
    }
    return settings
        .with(dice.among(List.of(Compatibility.PitchMode.values())))
        .with(dice.among(List.of(Compatibility.LoopMode.values())))
        .with(dice.among(List.of(Compatibility.DelayMode.values())))
        .with(dice.among(List.of(Compatibility.JumpMode.values())));
  }

  private Subsong subsong(List<ChipType> types) {
    Timing timing =
        Timing.DEFAULT
            .withTickRate(dice.among(60, 60, 50, 97))
            .withSpeeds(Groove.of(dice.between(1, 5), dice.between(1, 5)))
            .withTimeBase(dice.oneIn(8) ? 1 : 0)
            .withVirtualTempo(dice.among(150, 150, 110, 200), 150);
    int channels = types.stream().mapToInt(ChipType::channelCount).sum();
    Subsong.Builder subsong =
        Subsong.builder(channels).timing(timing).patternLength(ROWS).orders(0, 1, 2);
    int channel = 0;
    for (ChipType type : types) {
      for (int i = 0; i < type.channelCount(); i++, channel++) {
        for (int number = 0; number < PATTERNS; number++) {
          subsong.pattern(channel, number, pattern(ChipTraits.of(type).maxVolume(), channels));
        }
      }
    }
    return subsong.build();
  }

  private Pattern pattern(int maxVolume, int channels) {
    Pattern.Builder pattern = Pattern.builder();
    for (int row = 0; row < ROWS; row++) {
      if (dice.toss()) {
        int instrument = dice.toss() ? dice.upTo(wild ? INSTRUMENTS : INSTRUMENTS - 1) : Row.NONE;
        int volume =
            dice.oneIn(3)
                ? dice.upTo(wild ? 255 : Math.min(maxVolume, dice.among(15, 255)))
                : Row.NONE;
        pattern.row(
            row,
            new Row(note(), instrument, volume, Dice.several(dice.upTo(2), i -> effect(channels))));
      }
    }
    return pattern.build();
  }

  private Note note() {
    return switch (dice.upTo(9)) {
      case 0, 1, 2 -> Note.NONE;
      case 3 -> dice.among(List.of(Note.OFF, Note.OFF, Note.RELEASE, Note.MACRO_RELEASE));
      default ->
          Note.pitch(
              wild
                  ? dice.between(Note.LOWEST, Note.HIGHEST)
                  : dice.between(0, dice.among(72, 119)));
    };
  }

  private Effect effect(int channels) {
    if (dice.oneIn(12 * channels)) {
      return flowEffect();
    }
    if (wild && dice.toss()) {
      return new Effect(dice.between(0x10, 0xBF), dice.upTo(255));
    }
    return switch (dice.upTo(5)) {
      case 0, 1 -> new Effect(dice.among(GENERAL_EFFECTS), dice.upTo(dice.among(0, 15, 63, 255)));
      case 2 -> new Effect(dice.among(SMALL_EFFECTS), dice.upTo(dice.among(5, 5, 11)));
      default ->
          new Effect(
              dice.between(0x10, dice.among(0x1F, 0x2F, 0x6F)),
              dice.upTo(dice.among(1, 15, 79, 255)));
    };
  }

  private Effect flowEffect() {
    return switch (dice.upTo(6)) {
      case 0, 1 -> new Effect(0x0B, dice.upTo(PATTERNS));
      case 2, 3 -> new Effect(0x0D, dice.upTo(ROWS));
      case 4 -> new Effect(dice.among(0xC0, 0xF0, 0xFD, 0xFE), dice.between(50, 200));
      case 5 -> new Effect(0xEF, dice.between(0x7E, 0x82));
      default -> new Effect(0xFF, 0);
    };
  }
}
