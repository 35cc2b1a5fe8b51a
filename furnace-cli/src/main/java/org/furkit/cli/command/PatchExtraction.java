package org.furkit.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.furkit.cli.batch.Job;
import org.furkit.cli.io.AssetNames;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Option;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Song;
import org.furkit.importer.PatchFormat;

/** {@code furkit extract --as}: writes FM instruments in another program's format. */
final class PatchExtraction {
  static final Option AS =
      Option.choice(
          "as",
          Arrays.stream(PatchFormat.values()).map(Words::of).toList(),
          "write only the FM instruments, in this format");

  private final PatchFormat format;

  PatchExtraction(String format) {
    this.format = PatchFormat.valueOf(format.toUpperCase(Locale.ROOT));
  }

  void extract(Job job) {
    FurnaceFile file = job.read().file();
    if (file instanceof Song song) {
      extractSong(job, song.instruments());
    } else if (file instanceof InstrumentFile single) {
      String name = FileNames.stem(job.inputName()) + format.extension();
      write(job, name, format.write(single.instrument(), job::warn));
      report(job, 1);
    } else {
      throw new FurnaceException("it is a wavetable file, which holds no instrument");
    }
  }

  private void extractSong(Job job, List<Instrument> instruments) {
    int written = 0;
    for (int i = 0; i < instruments.size(); i++) {
      Instrument instrument = instruments.get(i);
      String place = "instrument " + Words.hex(i) + ": ";
      if (format.accepts(instrument.type())) {
        String name = AssetNames.fileName(Words.hex(i), instrument.name(), format.extension());
        write(job, name, format.write(instrument, warning -> job.warn(place + warning)));
        written++;
      } else if (isFm(instrument.type())) {
        String type = Words.of(instrument.type());
        job.warn(place + "left out, since " + format.extension() + " cannot hold the type " + type);
      }
    }
    report(job, written);
  }

  private static boolean isFm(InstrumentType type) {
    return switch (type) {
      case OPN, OPM, OPZ, OPL, OPL_DRUMS, OPLL, ESFM -> true;
      default -> false;
    };
  }

  private static void write(Job job, String name, byte[] patch) {
    job.write(job.outputName() + "/instruments/" + name, Content.of(patch));
  }

  private void report(Job job, int count) {
    job.note(
        count == 0
            ? "holds no instrument for " + format.extension()
            : "extracted "
                + Words.count(count, "instrument")
                + " into "
                + job.outputLabel(job.outputName()));
  }
}
