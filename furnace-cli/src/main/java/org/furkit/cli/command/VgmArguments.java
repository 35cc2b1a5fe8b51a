package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.core.common.Words;
import org.furkit.core.model.Song;
import org.furkit.vgm.AdpcmRam;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.Trail;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.VgmTag;
import org.furkit.vgm.VgmTarget;
import org.jspecify.annotations.Nullable;

/** The options of {@code to-vgm} that shape the file, and their meaning as {@link VgmOptions}. */
final class VgmArguments {
  static final String ALL_SUBSONGS = "all";

  private static final int HEX = 16;

  static final Option SUBSONG =
      Option.valued("subsong", "N|all", "the subsong, from 0 (default: 0), or a file for each");
  private static final Option FOR =
      Option.choice(
          "for",
          "TOOL",
          Arrays.stream(VgmTarget.values()).map(Words::of).toList(),
          "pick the options for sgdk, psglib, advgm, gb-studio, msxgl, vgmplay-msx or megagrrl, and"
              + " warn of what will not work there");
  private static final Option FRAMES =
      Option.choice(
          "frames", List.of("50", "60"), "put every write on a frame, with one wait for each");
  private static final Option AS_FURNACE =
      Option.flag("as-furnace", "keep the faults of Furnace's own export");
  private static final Option NO_LOOP = Option.flag("no-loop", "play the song once");
  private static final Option TRAIL =
      Option.valued(
          "trail",
          "auto|loop|TICKS",
          "how far to play into the repeat before the jump back, so that notes ring on across it"
              + " (default: auto)");
  private static final Option PCM =
      Option.choice(
          "pcm",
          List.of("auto", "streams", "writes"),
          "send samples as DAC streams or as register writes (default: auto, which takes streams"
              + " unless they would lose sound)");
  private static final Option VERSION =
      Option.choice(
          "vgm-version",
          "VERSION",
          List.of("1.50", "1.51", "1.60", "1.61", "1.70", "1.71", "1.72"),
          "use only what this version has, 1.50 to 1.72 (default: 1.71, or 1.72 for Lynx)");
  private static final Option VGZ = Option.flag("vgz", "compress, as -o NAME.vgz also does");
  private static final Option SMALLEST =
      Option.flag(
          "smallest", "make the file as small as general players allow; not for game drivers");
  private static final Option NO_OPTIMIZE =
      Option.flag("no-optimize", "keep writes that change nothing, and unplayed samples");
  private static final Option PLAIN_WAITS =
      Option.flag("plain-waits", "use no commands from 0x70 to 0x8F, for minimal players");
  private static final Option PATTERN_HINTS =
      Option.flag("pattern-hints", "mark each change of order with a data block");
  private static final Option PLAYER_RATE =
      Option.valued(
          "player-rate", "HZ", "correct the timing for a player whose clock is not 44100 Hz");
  private static final Option ADPCM_RAM =
      Option.choice(
          "adpcm-ram",
          List.of("8bit", "1bit"),
          "address a YM2608's samples for a board with this width of DRAM");
  private static final Option DPCM_COPY =
      Option.flag(
          "dpcm-copy", "store each NES DPCM bank once; smaller, but few players can play it");
  private static final Option TAG =
      Option.valued(
          "tag",
          "NAME=VALUE",
          "set a GD3 field: title, game, system or author (each also with -japanese), date,"
              + " converted-by or notes; may be repeated");

  static final List<Option> OPTIONS =
      List.of(
          FOR,
          SMALLEST,
          AS_FURNACE,
          SUBSONG,
          ChipChoice.OPTION,
          ChannelList.OPTION,
          FRAMES,
          ClockChoice.OPTION,
          NO_LOOP,
          TRAIL,
          PCM,
          VERSION,
          VGZ,
          NO_OPTIMIZE,
          PLAIN_WAITS,
          PATTERN_HINTS,
          PLAYER_RATE,
          ADPCM_RAM,
          DPCM_COPY,
          TAG);

  private VgmArguments() {}

  /** Returns the options of a command line. With all subsongs, they are those of the first. */
  static VgmOptions parse(Arguments arguments) {
    arguments.requireAtMostOne(SMALLEST, NO_OPTIMIZE);
    arguments.requireAtMostOne(SMALLEST, FOR);
    VgmOptions.Builder options =
        VgmOptions.builder()
            .subsong(subsong(arguments.value(SUBSONG)))
            .chips(ChipChoice.of(arguments))
            .channels(ChannelList.parse(arguments))
            .asFurnace(arguments.has(AS_FURNACE))
            .loop(!arguments.has(NO_LOOP))
            .trail(trail(arguments.value(TRAIL)))
            .gzip(wantsGzip(arguments))
            .optimize(!arguments.has(NO_OPTIMIZE))
            .smallest(arguments.has(SMALLEST))
            .plainWaits(arguments.has(PLAIN_WAITS))
            .patternHints(arguments.has(PATTERN_HINTS))
            .copyDpcm(arguments.has(DPCM_COPY))
            .playerRate(
                arguments.number(
                    PLAYER_RATE,
                    VgmOptions.MIN_PLAYER_RATE,
                    VgmOptions.MAX_PLAYER_RATE,
                    VgmOptions.DEFAULT.playerRate()));
    String tool = arguments.value(FOR);
    for (VgmTarget target : VgmTarget.values()) {
      if (Words.of(target).equals(tool)) {
        options.target(target);
      }
    }
    String frames = arguments.value(FRAMES);
    if (frames != null) {
      options.frames(Integer.parseInt(frames));
    }
    String pcm = arguments.value(PCM);
    if (pcm != null) {
      options.pcm(
          switch (pcm) {
            case "streams" -> PcmMode.STREAMS;
            case "writes" -> PcmMode.WRITES;
            default -> PcmMode.AUTO;
          });
    }
    String version = arguments.value(VERSION);
    if (version != null) {
      options.version(Integer.parseInt(version.replace(".", ""), HEX));
    }
    String ram = arguments.value(ADPCM_RAM);
    if (ram != null) {
      options.adpcmRam(ram.equals("1bit") ? AdpcmRam.ONE_BIT : AdpcmRam.EIGHT_BIT);
    }
    for (String assignment : arguments.values(TAG)) {
      setTag(options, assignment);
    }
    return options.build();
  }

  private static int subsong(@Nullable String value) {
    return value == null || value.equals(ALL_SUBSONGS)
        ? 0
        : Arguments.number(SUBSONG, value, 0, Song.MAX_SUBSONGS - 1);
  }

  private static Trail trail(@Nullable String value) {
    if (value == null || value.equals("auto")) {
      return Trail.AUTO;
    }
    if (value.equals("loop")) {
      return Trail.ONE_LOOP;
    }
    if (!Character.isDigit(value.charAt(0))) {
      throw Arguments.badValue(TRAIL, value, "auto, loop or a number of ticks");
    }
    return Trail.ticks(Arguments.number(TRAIL, value, 0, Integer.MAX_VALUE));
  }

  private static boolean wantsGzip(Arguments arguments) {
    String output = arguments.value(Destination.OUTPUT);
    return arguments.has(VGZ) || (output != null && FileNames.endsWith(output, FileNames.VGZ));
  }

  private static void setTag(VgmOptions.Builder options, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw Arguments.badValue(TAG, assignment, TAG.value());
    }
    String name = assignment.substring(0, equals);
    List<String> known = new ArrayList<>();
    for (VgmTag tag : VgmTag.values()) {
      known.add(Words.of(tag));
      if (Words.of(tag).equalsIgnoreCase(name)) {
        options.tag(tag, assignment.substring(equals + 1));
        return;
      }
    }
    throw Arguments.badValue(TAG, name, "one of " + String.join(", ", known));
  }
}
