package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.info.ExportFormat;
import org.furkit.cli.info.VgmSheet;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Song;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.VgmReport;

/** {@code furkit to-vgm}: plays modules into VGM files. */
final class ToVgmCommand implements Conversion {
  private static final Option REPORT =
      Option.flag("report", "describe each output, as 'furkit info' does");

  /** How much of a song's output may wait in memory until all its subsongs are done. */
  private static final int HELD_BYTES = 32 << 20;

  @Override
  public Syntax syntax() {
    List<Option> options = new ArrayList<>(VgmArguments.OPTIONS);
    options.add(REPORT);
    return new Syntax(
        "IN...",
        """
        Plays modules as Furnace 0.6.8.3 does, and records the writes to their chips: song.fur \
        becomes song.vgm. A chip that VGM cannot hold is left out, with a warning.""",
        Batch.writingOptions(options),
        List.of(
            "furkit to-vgm song.fur",
            "furkit to-vgm songs/ -d album/ --vgz --subsong all --tag date=2026",
            "furkit to-vgm song.fur --for sgdk",
            "furkit to-vgm jump.fur --channels 3-4 --frames 60 --no-loop"));
  }

  @Override
  public Task task(Arguments arguments) {
    VgmOptions options = VgmArguments.parse(arguments);
    boolean all = VgmArguments.ALL_SUBSONGS.equals(arguments.value(VgmArguments.SUBSONG));
    if (all && arguments.has(Destination.OUTPUT)) {
      throw new UsageException("--subsong all writes a file for each; use -d DIR in place of -o");
    }
    Export export = new Export(options, ClockChoice.parse(arguments), all, arguments.has(REPORT));
    return new Task(FileNames.MODULES, export::name, export::run);
  }

  private record Export(
      VgmOptions options, List<ClockChoice> clocks, boolean allSubsongs, boolean report) {
    /** Returns the name of an input's output, or of the first of them. */
    String name(String input) {
      return name(input, options.subsong());
    }

    private String name(String input, int subsong) {
      return FileNames.stem(input)
          + (allSubsongs ? "-" + subsong : "")
          + (options.gzip() ? FileNames.VGZ : FileNames.VGM);
    }

    void run(Job job) {
      Song song = job.read().song();
      if (options.chips().isEmpty() && options.channels().isEmpty() && options.target().isEmpty()) {
        ExportFormat.alternativesToVgm(song).forEach(job::warn);
      }
      VgmOptions.Builder forSong = options.toBuilder();
      clocks.forEach(clock -> clock.apply(song, forSong, job::warn));
      if (!allSubsongs) {
        job.write(Content.of(export(job, song, forSong.build())));
        return;
      }
      long size = 0;
      for (int subsong = 0; subsong < song.subsongs().size(); subsong++) {
        VgmOptions chosen = forSong.subsong(subsong).build();
        try {
          byte[] vgm = export(job, song, chosen);
          size += vgm.length;
          job.write(
              name(job.inputName(), subsong),
              size <= HELD_BYTES ? Content.of(vgm) : exportedAgain(song, chosen));
        } catch (FurnaceException e) {
          throw e.within("subsong " + subsong);
        }
      }
    }

    /** Each subsong has its own copy of the samples, so many of them do not fit in memory. */
    private static Content exportedAgain(Song song, VgmOptions chosen) {
      return out -> out.write(VgmExporter.export(song, chosen, alreadyGiven -> {}));
    }

    private byte[] export(Job job, Song song, VgmOptions chosen) {
      byte[] vgm = VgmExporter.export(song, chosen, job::warn);
      if (report) {
        String name = name(job.inputName(), chosen.subsong());
        job.print(VgmSheet.of(job.outputLabel(name), VgmReport.of(vgm)));
      }
      return vgm;
    }
  }
}
