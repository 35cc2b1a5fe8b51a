package org.furkit.cli.info;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.furkit.cli.io.Decoder;
import org.furkit.core.ReadResult;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;
import org.furkit.vgm.PlayTime;

/** Describes a module, an instrument or a wavetable to a person. */
public final class FileSheet {
  private final Sheet sheet;

  private FileSheet(String name) {
    this.sheet = new Sheet(name);
  }

  /** Returns several lines about the file called {@code name}. */
  public static String of(String name, ReadResult read, Consumer<String> warnings) {
    FileSheet page = new FileSheet(name);
    if (read.file() instanceof Song song) {
      page.addCredits(song.metadata().credits());
      page.addFormat("module", read);
      page.addSong(SongFacts.of(song, warnings));
    } else if (read.file() instanceof InstrumentFile file) {
      page.sheet.add("Name", file.instrument().name());
      page.addFormat("instrument", read);
      page.addInstrument(file);
    } else if (read.file() instanceof WavetableFile file) {
      page.addFormat("wavetable", read);
      page.addWavetable(file.wavetable());
    }
    return page.sheet.toString();
  }

  private void addCredits(Metadata.Credits credits) {
    sheet.add("Title", credits.title());
    sheet.add("Author", credits.author());
    sheet.add("Album", credits.album());
    sheet.add("System", credits.system());
  }

  private void addFormat(String kind, ReadResult read) {
    int format = read.originalVersion();
    String own = kind + ", version " + format + " (Furnace " + FurnaceReleases.name(format) + ")";
    sheet.add("Format", Decoder.isImported(read) ? "DefleMask module" : own);
  }

  private void addSong(SongFacts facts) {
    Song song = facts.song();
    for (int i = 0; i < song.chips().size(); i++) {
      Chip chip = song.chips().get(i);
      String channels = Words.count(chip.channelCount(), "channel");
      sheet.add("Chips", Sheet.numbered(i + 1, chip.type().displayName() + ", " + channels));
      for (String setting : ChipSheet.settings(chip)) {
        sheet.add("Chips", "     " + setting);
      }
    }
    for (int i = 0; i < song.subsongs().size(); i++) {
      sheet.add(
          "Subsongs", Sheet.numbered(i, describe(song.subsongs().get(i), facts.times().get(i))));
    }
    sheet.add(
        "Assets",
        Words.count(song.instruments().size(), "instrument")
            + ", "
            + assets(song.wavetables(), song.samples())
            + (song.samples().isEmpty() ? "" : " (" + Sheet.size(facts.sampleBytes()) + ")"));
    facts.exportable().forEach((format, held) -> addExport(format, held, song.chips()));
  }

  /** Most formats are for one machine, so only of VGM is it worth saying that it holds nothing. */
  private void addExport(ExportFormat format, List<Integer> held, List<Chip> chips) {
    Map<ChipType, List<String>> leftOut = new LinkedHashMap<>();
    for (int i = 0; i < chips.size(); i++) {
      if (!held.contains(i)) {
        leftOut
            .computeIfAbsent(chips.get(i).type(), type -> new ArrayList<>())
            .add(Integer.toString(i + 1));
      }
    }
    if (!held.isEmpty()) {
      sheet.add(format.name(), leftOut.isEmpty() ? "yes" : "in part, without " + describe(leftOut));
    } else if (format.equals(ExportFormat.VGM)) {
      sheet.add(format.name(), "no: it can hold none of these chips");
    }
  }

  /** Gives "chip 2 (Amiga) and chips 4, 5 (MMC5)". */
  private static String describe(Map<ChipType, List<String>> numbersByType) {
    StringJoiner text = new StringJoiner(" and ");
    for (Map.Entry<ChipType, List<String>> kind : numbersByType.entrySet()) {
      String noun = kind.getValue().size() == 1 ? "chip " : "chips ";
      text.add(
          noun + String.join(", ", kind.getValue()) + " (" + kind.getKey().displayName() + ")");
    }
    return text.toString();
  }

  private static String describe(Subsong subsong, Optional<PlayTime> time) {
    String name = subsong.name().isEmpty() ? "" : "\"" + subsong.name() + "\", ";
    String orders = Words.count(subsong.orders().size(), "order");
    if (time.isEmpty()) {
      return name + orders + ", length unknown";
    }
    Optional<Duration> loop = time.get().loopStart();
    return name
        + orders
        + ", length "
        + Sheet.time(time.get().length())
        + (loop.isPresent() ? ", loops to " + Sheet.time(loop.get()) : ", no loop");
  }

  private void addInstrument(InstrumentFile file) {
    sheet.add("Type", Words.of(file.instrument().type()));
    sheet.add("Assets", assets(file.wavetables(), file.samples()));
  }

  private void addWavetable(Wavetable wavetable) {
    sheet.add(
        "Size", Words.count(wavetable.values().size(), "step") + " from 0 to " + wavetable.max());
  }

  private static String assets(List<?> wavetables, List<?> samples) {
    return Words.count(wavetables.size(), "wavetable")
        + ", "
        + Words.count(samples.size(), "sample");
  }
}
