package org.furkit.vgm.export.tool;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.file.BankLayout;
import org.furkit.vgm.file.VgmVersion;

/**
 * An export whose options are settled.
 *
 * @param song the song, of format 232, with the clocks that the options ask for
 * @param frameRate the frames a second on which all writes lie, or 0
 */
public record Plan(Song song, VgmOptions options, Tool tool, int frameRate) {
  /**
   * How far off a tick rate or a clock may be and still count as right. PAL's clocks are 0.9% slow.
   */
  private static final double TOLERANCE = 0.01;

  /**
   * Lets the options' target pick what they leave open, but for clocks and channels.
   *
   * @param warnings is told of each chip and option that the target cannot take
   * @throws FurnaceException if the options name what the song lacks, or the target plays no chip
   */
  public static Plan of(Song song, VgmOptions options, Consumer<String> warnings) {
    requireBelow("chip", options.chips(), song.chips().size());
    requireBelow("chip", options.clocks().keySet(), song.chips().size());
    requireBelow("channel", options.channels(), song.channelCount());
    Tool tool = options.target().map(Tools::of).orElse(Tool.GENERAL);
    VgmOptions.Builder picked = options.toBuilder();
    if (!tool.sockets.isEmpty()) {
      picked.chips(chipsThatFit(song, options, tool, warnings));
      checkOptions(options, tool, warnings);
    }
    int frameRate = options.frames().orElse(frameRateFor(song, options, tool));
    if (options.pcm() == PcmMode.AUTO && tool.dac == Tool.Dac.WRITES) {
      picked.pcm(PcmMode.WRITES);
    } else if (options.pcm() == PcmMode.AUTO && frameRate > 0) {
      picked.pcm(PcmMode.STREAMS);
    }
    return new Plan(song, picked.build(), tool, frameRate);
  }

  private static void requireBelow(String what, Set<Integer> places, int count) {
    for (int place : new TreeSet<>(places)) {
      if (place >= count) {
        throw new FurnaceException(
            "there is no " + what + " " + (place + 1) + "; the song has " + count);
      }
    }
  }

  private static Set<Integer> chipsThatFit(
      Song song, VgmOptions options, Tool tool, Consumer<String> warnings) {
    Set<Integer> chips = new HashSet<>();
    List<Socket> taken = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (int chip = 0; chip < song.chips().size(); chip++) {
      if (options.chips().isEmpty() || options.chips().contains(chip)) {
        ChipType type = song.chips().get(chip).type();
        Socket socket = tool.socketFor(type);
        if (socket != null && Collections.frequency(taken, socket) < socket.count()) {
          taken.add(socket);
          chips.add(chip);
        } else {
          String reason = socket == null ? " has no such chip" : " has no room for another";
          refusals.add(
              "chip "
                  + (chip + 1)
                  + " ("
                  + type.displayName()
                  + ") is left out: "
                  + tool.title
                  + reason);
        }
      }
    }
    if (chips.isEmpty()) {
      throw new FurnaceException("nothing to export, since " + refusals.get(0));
    }
    refusals.forEach(warnings);
    if (!tool.hasBoardWith(Set.copyOf(taken))) {
      warnings.accept("no board of " + tool.title + " has all these chips, so some will be silent");
    }
    return chips;
  }

  private static void checkOptions(VgmOptions options, Tool tool, Consumer<String> warnings) {
    if (options.gzip() && !tool.readsGzip) {
      warnings.accept(tool.title + " cannot read a .vgz");
    }
    if (options.smallest()) {
      warnings.accept(
          "the smallest file is for general players, and may not work in " + tool.title);
    }
    boolean hasStreams =
        options.pcm() != PcmMode.WRITES
            && options.version().orElse(VgmVersion.V1_60) >= VgmVersion.V1_60;
    if (tool.dac == Tool.Dac.FIXED_SAMPLES && !hasStreams) {
      warnings.accept(
          tool.title + " loses or multiplies samples that are not streams, which need VGM 1.60");
    } else if (tool.dac == Tool.Dac.WRITES && hasStreams && options.pcm() == PcmMode.STREAMS) {
      warnings.accept(tool.title + " skips streams, so it will play no samples on a DAC");
    }
    options
        .frames()
        .ifPresent(
            rate -> {
              if (!tool.frameRates.isEmpty() && !tool.frameRates.contains(rate)) {
                warnings.accept(
                    tool.title
                        + " takes "
                        + tool.frameRates.get(0)
                        + " steps a second, so frames of "
                        + rate
                        + " Hz play too fast");
              }
            });
  }

  /** The tool's rate that fits the song's first tick rate, or else its usual one. */
  private static int frameRateFor(Song song, VgmOptions options, Tool tool) {
    if (tool.frameRates.isEmpty() || options.subsong() >= song.subsongs().size()) {
      return 0;
    }
    double tickRate = song.subsongs().get(options.subsong()).timing().tickRate();
    for (int rate : tool.frameRates) {
      if (isWhole(rate / tickRate) || isWhole(tickRate / rate)) {
        return rate;
      }
    }
    return tool.frameRates.get(0);
  }

  private static boolean isWhole(double ratio) {
    return ratio > 0.5 && Math.abs(ratio / Math.rint(ratio) - 1) < TOLERANCE;
  }

  /** Whether the tool chose frames that a tick of this rate does not fill evenly. */
  public boolean movesTicksOf(double tickRate) {
    return frameRate > 0 && options.frames().isEmpty() && !isWhole(frameRate / tickRate);
  }

  /** Returns the clock that a chip must be retuned to, given the one that the header would have. */
  public OptionalInt clockFor(int chip, int headerClock) {
    Integer asked = options.clocks().get(chip);
    if (asked != null) {
      return OptionalInt.of(asked);
    }
    Socket socket = tool.socketFor(song.chips().get(chip).type());
    if (socket == null || socket.clock() == Socket.ANY_CLOCK) {
      return OptionalInt.empty();
    }
    // A Game Boy has only one clock, and advgm checks it to the hertz.
    double tolerance = socket.types().contains(ChipType.GB) ? 0 : TOLERANCE;
    int nearest = Numbers.clamp(headerClock, socket.slowest(), socket.fastest());
    boolean fits = Math.abs((double) headerClock / nearest - 1) <= tolerance;
    return fits ? OptionalInt.empty() : OptionalInt.of(socket.clock());
  }

  /** Whether a chip goes onto hardware that has one fixed model of it. */
  public boolean hasFixedBoardFor(int chip) {
    Socket socket = tool.socketFor(song.chips().get(chip).type());
    return socket != null && socket.clock() != Socket.ANY_CLOCK;
  }

  /**
   * Whether the file is a sound effect, which must leave alone the channels that it does not use.
   */
  public boolean isEffect() {
    return tool.playsEffects;
  }

  /** The song's channels that are not exported. */
  public Set<Integer> mutedChannels() {
    Set<Integer> muted = new HashSet<>();
    for (int channel = 0;
        !options.channels().isEmpty() && channel < song.channelCount();
        channel++) {
      if (!options.channels().contains(channel)) {
        muted.add(channel);
      }
    }
    return muted;
  }

  public BankLayout bankLayout() {
    return switch (tool.dac) {
      case FIXED_SAMPLES -> BankLayout.COPY_PER_RATE;
      case UNLOOPED -> BankLayout.ONE_BLOCK;
      default -> BankLayout.BLOCK_PER_SAMPLE;
    };
  }

  public Plan with(Song other) {
    return new Plan(other, options, tool, frameRate);
  }

  public Plan with(VgmOptions other) {
    return new Plan(song, other, tool, frameRate);
  }
}
