package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.AssetNames;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.io.Form;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.FurnaceAssets;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.Song;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;

/** {@code furkit extract}: writes a module's instruments, wavetables and samples as files. */
final class ExtractCommand implements Conversion {
  @Override
  public Syntax syntax() {
    List<Option> options =
        new ArrayList<>(List.of(Destination.FOLDER, Destination.FORCE, PatchExtraction.AS));
    options.addAll(Batch.OPTIONS);
    return new Syntax(
        "IN...",
        """
        Writes what song.fur holds into the folder song-assets: instruments as .fui, with the \
        samples and wavetables that they use; wavetables as .fuw; and samples as .wav, with their \
        loops. An instrument file gives its own samples and wavetables. With --as, it writes \
        the FM instruments of a module or an instrument file for other programs instead.""",
        options,
        List.of(
            "furkit extract song.fur",
            "furkit extract songs/ -d library/",
            "furkit extract song.fur --as tfi"));
  }

  @Override
  public Task task(Arguments arguments) {
    String format = arguments.value(PatchExtraction.AS);
    return new Task(
        FileNames.MODULES,
        name -> FileNames.stem(name) + "-assets",
        format == null ? ExtractCommand::extract : new PatchExtraction(format)::extract);
  }

  private static void extract(Job job) {
    FurnaceFile file = job.read().file();
    if (file instanceof Song song) {
      extractSong(job, song);
    } else if (file instanceof InstrumentFile instrument) {
      extractEmbedded(job, instrument);
    } else {
      throw new FurnaceException("it is a wavetable file, which holds nothing to extract");
    }
  }

  private static void extractSong(Job job, Song song) {
    long size = wavSize(song.samples());
    for (int i = 0; i < song.instruments().size(); i++) {
      InstrumentFile file = FurnaceAssets.instrumentFile(song, i);
      size += storedSize(file);
      String name = AssetNames.fileName(Words.hex(i), file.instrument().name(), ".fui");
      write(job, "instruments", name, out -> Form.BINARY.content(file).writeTo(out));
    }
    requireWithinLimit(job, size);
    for (int i = 0; i < song.wavetables().size(); i++) {
      writeWavetable(job, i, new WavetableFile(song.formatVersion(), song.wavetables().get(i)));
    }
    for (int i = 0; i < song.samples().size(); i++) {
      writeSample(job, i, song.samples().get(i));
    }
    report(job, song.instruments().size(), song.wavetables().size(), song.samples().size());
  }

  private static void extractEmbedded(Job job, InstrumentFile file) {
    requireWithinLimit(
        job, wavSize(file.samples().stream().map(InstrumentFile.Embedded::asset).toList()));
    for (int i = 0; i < file.wavetables().size(); i++) {
      writeWavetable(
          job, i, new WavetableFile(file.formatVersion(), file.wavetables().get(i).asset()));
    }
    for (int i = 0; i < file.samples().size(); i++) {
      writeSample(job, i, file.samples().get(i).asset());
    }
    report(job, 0, file.wavetables().size(), file.samples().size());
  }

  private static long wavSize(List<Sample> samples) {
    long size = 0;
    for (Sample sample : samples) {
      size += (long) sample.frames() * (sample.depth() == SampleDepth.PCM_8 ? 1 : Short.BYTES);
    }
    return size;
  }

  private static long storedSize(InstrumentFile file) {
    long size = 0;
    for (InstrumentFile.Embedded<Sample> sample : file.samples()) {
      size += sample.asset().data().size();
    }
    for (InstrumentFile.Embedded<Wavetable> wavetable : file.wavetables()) {
      size += (long) Integer.BYTES * wavetable.asset().values().size();
    }
    return size;
  }

  /** Decoding, and a copy for each instrument, can make far more of a sample than was read. */
  private static void requireWithinLimit(Job job, long size) {
    if (size > job.sizeLimit()) {
      throw new FurnaceException(
          "its assets would take "
              + (size >> 20)
              + " MiB as files, more than the limit of "
              + (job.sizeLimit() >> 20)
              + " MiB; raise it with --max-size");
    }
  }

  private static void writeWavetable(Job job, int index, WavetableFile file) {
    write(job, "wavetables", decimal(index) + ".fuw", Form.BINARY.content(file));
  }

  private static void writeSample(Job job, int index, Sample sample) {
    if (sample.centerRate() <= 0) {
      job.warn(
          "sample "
              + index
              + " has a rate of "
              + sample.centerRate()
              + " Hz; its WAV file has "
              + Sample.DEFAULT.centerRate());
    }
    String name = AssetNames.fileName(decimal(index), sample.name(), ".wav");
    write(job, "samples", name, out -> out.write(FurnaceAssets.wav(sample)));
  }

  private static void write(Job job, String folder, String name, Content content) {
    job.write(job.outputName() + "/" + folder + "/" + name, content);
  }

  /** Furnace lists samples and wavetables in decimal. Three digits keep them sorted. */
  private static String decimal(int index) {
    String digits = Integer.toString(index);
    return "0".repeat(Math.max(0, 3 - digits.length())) + digits;
  }

  private static void report(Job job, int instruments, int wavetables, int samples) {
    if (instruments + wavetables + samples == 0) {
      job.note("holds nothing to extract");
      return;
    }
    String counts =
        Words.count(instruments, "instrument")
            + ", "
            + Words.count(wavetables, "wavetable")
            + " and "
            + Words.count(samples, "sample");
    job.note("extracted " + counts + " into " + job.outputLabel(job.outputName()));
  }
}
