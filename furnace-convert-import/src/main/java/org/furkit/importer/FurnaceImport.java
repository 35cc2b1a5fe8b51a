package org.furkit.importer;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.format.Zlib;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.importer.deflemask.DmfReader;
import org.furkit.importer.deflemask.DmpFile;
import org.furkit.importer.deflemask.DmwReader;
import org.furkit.importer.opl.BnkReader;
import org.furkit.importer.opl.S3iReader;
import org.furkit.importer.opl.SbiFile;
import org.furkit.importer.opl.WoplFile;
import org.furkit.importer.opn.EifReader;
import org.furkit.importer.opn.FfReader;
import org.furkit.importer.opn.GybReader;
import org.furkit.importer.opn.MusicMakerFile;
import org.furkit.importer.opn.OpmFile;
import org.furkit.importer.opn.WopnReader;
import org.furkit.importer.opn.Y12Reader;
import org.furkit.importer.source.Source;
import org.furkit.importer.wav.WavReader;

/**
 * Reads the files of other programs. A file is recognised by its signature or, if its format has
 * none, by the end of its name. Every method is safe to call from many threads.
 */
public final class FurnaceImport {
  private FurnaceImport() {}

  /** Like {@link #read(byte[], String, ImportOptions)}, with the default options. */
  public static ImportResult read(byte[] content, String fileName) {
    return read(content, fileName, ImportOptions.DEFAULT);
  }

  /**
   * Reads a file of any {@link ForeignFormat}.
   *
   * @param fileName without its folder; it also names the instruments that have no name
   * @throws FurnaceException if the file is damaged, too large or something else
   */
  public static ImportResult read(byte[] content, String fileName, ImportOptions options) {
    ForeignFormat format = Recognition.of(content, fileName);
    Source source = open(content, fileName, format, options);
    try {
      return new ImportResult(format, files(format, source), source.warnings());
    } catch (FurnaceException e) {
      throw Recognition.explain(content, e);
    }
  }

  /** Tells whether the bytes start as a DefleMask module does, compressed or not. */
  public static boolean isDefleMask(byte[] content) {
    return DmfReader.matches(content);
  }

  private static Source open(
      byte[] content, String fileName, ForeignFormat format, ImportOptions options) {
    if (content.length > options.sizeLimit()) {
      throw Zlib.pastLimit(options.sizeLimit());
    }
    int dot = fileName.lastIndexOf('.');
    String stem = dot < 0 ? fileName : fileName.substring(0, dot);
    return new Source(
        content, stem, format.description(), options.asFurnace(), options.sizeLimit());
  }

  private static List<FurnaceFile> files(ForeignFormat format, Source source) {
    return switch (format) {
      case DMF -> List.of(DmfReader.read(source));
      case DMW -> List.of(DmwReader.read(source));
      case DMP -> wrap(DmpFile.read(source));
      case TFI -> wrap(MusicMakerFile.TFI.read(source));
      case VGI -> wrap(MusicMakerFile.VGI.read(source));
      case Y12 -> wrap(Y12Reader.read(source));
      case EIF -> wrap(EifReader.read(source));
      case OPNI -> wrap(WopnReader.instrument(source));
      case S3I -> wrap(S3iReader.read(source));
      case OPLI -> wrap(source, WoplFile.instrument(source));
      case SBI -> wrap(source, SbiFile.read(source));
      case OPM -> wrap(source, OpmFile.read(source));
      case WOPN -> wrap(source, WopnReader.bank(source));
      case WOPL -> wrap(source, WoplFile.bank(source));
      case BNK -> wrap(source, BnkReader.read(source));
      case GYB -> wrap(source, GybReader.read(source));
      case FF -> wrap(source, FfReader.read(source));
      case WAV -> List.of(WavReader.read(source));
    };
  }

  private static List<FurnaceFile> wrap(Instrument instrument) {
    return List.of(new InstrumentFile(FormatVersion.RELEASE, instrument, List.of(), List.of()));
  }

  private static List<FurnaceFile> wrap(Source source, List<Instrument> instruments) {
    if (instruments.isEmpty()) {
      throw new FurnaceException("this " + source.description() + " holds no instrument");
    }
    List<FurnaceFile> files = new ArrayList<>();
    for (Instrument instrument : instruments) {
      files.addAll(wrap(instrument));
    }
    return files;
  }
}
