package org.furkit.vgm;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.furkit.core.FurnaceException;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;
import org.furkit.vgm.file.read.LoadMeter;
import org.furkit.vgm.file.read.VgmReader;

/**
 * What a VGM file holds, what it asks of a player, and what is wrong with it. The file may come
 * from any program.
 *
 * @param version the version of the format, such as "1.71"
 * @param size the size in bytes, uncompressed
 * @param storedSize the size in bytes as it was given, which differs for a .vgz
 * @param chips the chips that the header names
 * @param samples the length in samples of 1/44,100 s, as the commands play it
 * @param loopStart the sample to which the end jumps, unless the file plays once
 * @param tags the texts of the GD3 tag that are not empty. They may hold control characters.
 * @param memories the sample memories and stream banks that the file fills
 * @param load how fast the file writes to its chips
 * @param problems one sentence for each kind of fault, with its first place; empty for a good file
 * @param warnings one sentence for each flaw that no player minds, such as a length in the header
 *     that is one sample out
 */
public record VgmReport(
    String version,
    int size,
    int storedSize,
    List<Chip> chips,
    long samples,
    OptionalLong loopStart,
    Map<VgmTag, String> tags,
    List<Memory> memories,
    Load load,
    List<String> problems,
    List<String> warnings) {

  /** Copies the collections. */
  public VgmReport {
    chips = List.copyOf(chips);
    tags = tags.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(tags));
    memories = List.copyOf(memories);
    problems = List.copyOf(problems);
    warnings = List.copyOf(warnings);
  }

  /** Creates a report without warnings. */
  public VgmReport(
      String version,
      int size,
      int storedSize,
      List<Chip> chips,
      long samples,
      OptionalLong loopStart,
      Map<VgmTag, String> tags,
      List<Memory> memories,
      Load load,
      List<String> problems) {
    this(
        version,
        size,
        storedSize,
        chips,
        samples,
        loopStart,
        tags,
        memories,
        load,
        problems,
        List.of());
  }

  /** Returns whether a file starts as a .vgm or a .vgz does. */
  public static boolean isVgm(byte[] file) {
    return VgmReader.recognizes(file);
  }

  /**
   * Reads a .vgm or .vgz file. Damage past the header is listed under {@link #problems}, and the
   * figures then cover the part that could be read.
   *
   * @throws FurnaceException if the file is not VGM, its header or its compression is damaged, or
   *     it inflates to more than 64 MiB
   */
  public static VgmReport of(byte[] file) {
    VgmReader read = new VgmReader(file);
    LoadMeter load = read.load();
    return new VgmReport(
        VgmVersion.name(read.version()),
        read.size(),
        file.length,
        read.chips().stream().map(c -> new Chip(c.name(), c.clock(), c.writes())).toList(),
        read.samples(),
        read.loopStart(),
        tagsOf(read.texts()),
        read.memories().stream().map(m -> new Memory(m.name(), m.used(), m.capacity())).toList(),
        new Load(
            load.frameRate(),
            load.setupWrites(),
            load.mean(),
            load.peak(),
            VgmLog.duration(load.peakStart()),
            load.peaks()),
        read.problems(),
        read.warnings());
  }

  private static Map<VgmTag, String> tagsOf(List<String> texts) {
    Map<VgmTag, String> tags = new EnumMap<>(VgmTag.class);
    Iterator<String> next = texts.iterator();
    for (VgmTag tag : VgmTag.values()) {
      String text = next.hasNext() ? next.next() : "";
      if (!text.isEmpty()) {
        tags.put(tag, text);
      }
    }
    return tags;
  }

  /** Returns {@link #samples} and {@link #loopStart} as times. */
  public PlayTime playTime() {
    return new PlayTime(
        VgmLog.duration(samples),
        loopStart.isPresent()
            ? Optional.of(VgmLog.duration(loopStart.getAsLong()))
            : Optional.empty());
  }

  /**
   * One chip. Two of a kind are listed one after the other.
   *
   * @param name such as "YM2612" or "VRC7"
   * @param clock the clock in hertz
   * @param writes how many commands write to it
   */
  public record Chip(String name, int clock, int writes) {}

  /**
   * Memory that holds samples.
   *
   * @param name such as "YM2608 ADPCM RAM" or "HuC6280 stream bank"
   * @param used the bytes up to the highest address that the file fills
   * @param capacity the bytes that the chip can address without bank switching. A stream bank is
   *     the player's own memory, and has none.
   */
  public record Memory(String name, long used, OptionalLong capacity) {}

  /**
   * Register writes per frame, to all chips together. The bytes that a player sends by itself for a
   * DAC stream are not counted.
   *
   * @param frameRate frames per second: 50 if the header says so, otherwise 60
   * @param setupWrites the writes before any time passes. They cannot make a player fall behind, so
   *     the other figures leave them out.
   * @param mean the writes in an average frame
   * @param peak the writes in the busiest frame
   * @param peakTime the start of the first such frame
   * @param peaks the busiest frame of each of up to 60 equal stretches of the file
   */
  public record Load(
      int frameRate,
      int setupWrites,
      double mean,
      int peak,
      Duration peakTime,
      List<Integer> peaks) {
    /** Copies the list. */
    public Load {
      peaks = List.copyOf(peaks);
    }

    /** Draws the {@link #peaks} as one line of block characters, the lowest for no writes. */
    public String chart() {
      String levels = "▁▂▃▄▅▆▇█";
      StringBuilder line = new StringBuilder();
      for (int writes : peaks) {
        double share = writes == 0 ? 0 : Math.min(1, (double) writes / peak);
        line.append(levels.charAt((int) Math.ceil(share * (levels.length() - 1))));
      }
      return line.toString();
    }
  }
}
