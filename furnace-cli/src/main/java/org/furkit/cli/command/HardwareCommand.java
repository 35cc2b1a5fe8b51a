package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.info.HardwareSheet;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareExporter;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;

/** What the commands for real machines share: their options, batches and reports. */
abstract class HardwareCommand implements Conversion {
  private static final String ALL = "all";

  private static final Option TRACK =
      Option.valued("subsong", "N|all", "only this subsong, from 0 (default: all, as tracks)");
  private static final Option SUBSONG =
      Option.valued("subsong", "N|all", "the subsong, from 0 (default: 0), or a file for each");
  private static final Option NO_LOOP = Option.flag("no-loop", "play the song once");
  private static final Option REPORT =
      Option.flag("report", "give each output's size, and what it asks of the machine");

  private final HardwareFormat format;

  HardwareCommand(HardwareFormat format) {
    this.format = format;
  }

  /** Returns a syntax with the shared options, and the command's {@code own} among them. */
  final Syntax syntax(String description, List<Option> own, List<String> examples) {
    List<Option> options = new ArrayList<>(List.of(subsongOption(), ChannelList.OPTION, NO_LOOP));
    options.addAll(own);
    options.add(REPORT);
    return new Syntax("IN...", description, Batch.writingOptions(options), examples);
  }

  /** Adds what the command's own options say to what the shared ones do. */
  HardwareOptions options(Arguments arguments, HardwareOptions shared) {
    return shared;
  }

  /** Returns the format to write, for a command that has more than one. */
  HardwareFormat format(Arguments arguments) {
    return format;
  }

  @Override
  public final Task task(Arguments arguments) {
    HardwareOptions options =
        HardwareOptions.DEFAULT
            .withLoop(!arguments.has(NO_LOOP))
            .withChannels(ChannelList.parse(arguments));
    String subsong = arguments.value(subsongOption());
    if (subsong != null && !subsong.equals(ALL)) {
      options =
          options.withSubsong(Arguments.number(subsongOption(), subsong, 0, Song.MAX_SUBSONGS - 1));
    }
    HardwareFormat chosen = format(arguments);
    boolean fileForEach = ALL.equals(subsong) && !chosen.hasTracks();
    if (fileForEach && arguments.has(Destination.OUTPUT)) {
      throw new UsageException("--subsong all writes a file for each; use -d DIR in place of -o");
    }
    Export export =
        new Export(chosen, options(arguments, options), fileForEach, arguments.has(REPORT));
    return new Task(FileNames.MODULES, in -> export.name(in, 0), export::run);
  }

  private Option subsongOption() {
    return format.hasTracks() ? TRACK : SUBSONG;
  }

  private record Export(
      HardwareFormat format, HardwareOptions options, boolean fileForEach, boolean report) {
    String name(String input, int subsong) {
      return FileNames.stem(input) + (fileForEach ? "-" + subsong : "") + format.suffix();
    }

    void run(Job job) {
      Song song = job.read().song();
      if (!fileForEach) {
        write(job, job.outputName(), song, options);
        return;
      }
      for (int subsong = 0; subsong < song.subsongs().size(); subsong++) {
        try {
          write(job, name(job.inputName(), subsong), song, options.withSubsong(subsong));
        } catch (FurnaceException e) {
          throw e.within("subsong " + subsong);
        }
      }
    }

    private void write(Job job, String name, Song song, HardwareOptions chosen) {
      HardwareFile file = HardwareExporter.export(song, format, chosen, job::warn);
      if (report) {
        job.print(HardwareSheet.of(job.outputLabel(name), file));
      }
      job.write(name, Content.of(file.bytes().toArray()));
    }
  }
}
