package org.furkit.cli.command;

import java.util.Arrays;
import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.AssetNames;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.importer.ForeignFormat;
import org.furkit.importer.FurnaceImport;
import org.furkit.importer.ImportOptions;
import org.furkit.importer.ImportResult;
import org.jspecify.annotations.Nullable;

/** {@code furkit import}: converts other programs' modules, instruments and wavetables. */
final class ImportCommand implements Conversion {
  private static final int INDEX_DIGITS = 4;

  private static final Option FROM =
      Option.choice(
          "from",
          "FORMAT",
          Arrays.stream(ForeignFormat.values()).map(Words::of).toList(),
          "take an input without a signature for this format, whatever its name");
  private static final Option AS_FURNACE =
      Option.flag("as-furnace", "read the files as Furnace does, even where it misreads them");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "IN...",
        """
        Converts DefleMask modules (.dmf) to .fur, wavetables (.dmw) to .fuw, and instruments \
        (.dmp .tfi .vgi .y12 .eif .opni .opli .sbi .s3i) and recordings (.wav) to .fui. A bank \
        (.opm .wopn .wopl .bnk .gyb .ff) becomes a folder: gm.wopl gives gm/0000-name.fui and so on.""",
        Batch.writingOptions(FROM, AS_FURNACE),
        List.of("furkit import song.dmf", "furkit import patches/ -d library/"));
  }

  @Override
  public Task task(Arguments arguments) {
    String from = arguments.value(FROM);
    ImportOptions options = ImportOptions.DEFAULT.withAsFurnace(arguments.has(AS_FURNACE));
    boolean oneOutput = arguments.has(Destination.OUTPUT);
    List<String> extensions =
        from == null
            ? Arrays.stream(ForeignFormat.values()).map(ForeignFormat::extension).toList()
            : List.of("." + from);
    return new Task(
        extensions,
        name -> outputName(takenFor(name, from)),
        FileType.FURNACE_BINARY,
        job -> convert(job, takenFor(job.inputName(), from), options, oneOutput));
  }

  private static String takenFor(String name, @Nullable String format) {
    return format == null ? name : stem(name) + "." + format;
  }

  /** A name such as {@code ...opm} must not leave a stem that means another folder. */
  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    String stem = dot < 0 ? name : name.substring(0, dot);
    return stem.replace(".", "").isBlank() ? "unnamed" : stem;
  }

  private static String outputName(String name) {
    return stem(name) + ForeignFormat.ofName(name).map(ImportCommand::ending).orElse("");
  }

  private static String ending(ForeignFormat format) {
    return switch (format.kind()) {
      case MODULE -> FileType.MODULE.ending();
      case INSTRUMENT -> FileType.INSTRUMENT.ending();
      case WAVETABLE -> FileType.WAVETABLE.ending();
      case BANK -> "";
    };
  }

  private static void convert(Job job, String name, ImportOptions options, boolean oneOutput) {
    ImportResult result =
        FurnaceImport.read(job.bytes(), name, options.withSizeLimit(job.sizeLimit()));
    result.warnings().forEach(job::warn);
    List<FurnaceFile> files = result.files();
    if (files.size() == 1 && (oneOutput || result.format().kind() != ForeignFormat.Kind.BANK)) {
      job.write(stem(name) + ending(result.format()), files.get(0), Form.BINARY);
    } else if (oneOutput) {
      throw new FurnaceException(
          "its " + files.size() + " instruments cannot share one file; use -d DIR");
    } else {
      writeBank(job, stem(name), files);
    }
  }

  private static void writeBank(Job job, String folder, List<FurnaceFile> files) {
    int digits = Math.max(INDEX_DIGITS, Integer.toString(files.size() - 1).length());
    for (int i = 0; i < files.size(); i++) {
      InstrumentFile file = (InstrumentFile) files.get(i);
      String index = "0".repeat(digits - Integer.toString(i).length()) + i;
      String name =
          AssetNames.fileName(index, file.instrument().name(), FileType.INSTRUMENT.ending());
      job.write(folder + "/" + name, file, Form.BINARY);
    }
    job.note(
        "imported " + Words.count(files.size(), "instrument") + " into " + job.outputLabel(folder));
  }
}
