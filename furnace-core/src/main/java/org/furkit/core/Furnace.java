package org.furkit.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.AssetFileWriter;
import org.furkit.core.format.FileKind;
import org.furkit.core.format.ModuleWriter;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.Zlib;
import org.furkit.core.legacy.AssetDowngrade;
import org.furkit.core.legacy.SongDowngrade;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Song;
import org.furkit.core.model.WavetableFile;
import org.furkit.core.reader.AssetFileReader;
import org.furkit.core.reader.ModuleReader;

/**
 * Reads and writes modules ({@code .fur}), instruments ({@code .fui}) and wavetables ({@code
 * .fuw}). Every method is safe to call from many threads.
 *
 * <pre>{@code
 * Song song = Furnace.read(Path.of("old.fur")).song();
 * Files.write(Path.of("new.fur"), Furnace.write(song.toBuilder().title("Harbour").build()));
 * }</pre>
 */
public final class Furnace {
  /** The most bytes that a file may have once inflated, unless the caller gives a limit. */
  public static final int DEFAULT_SIZE_LIMIT = 512 << 20;

  /** Patterns may hold one row or effect for this many bytes of the limit: 2,097,152 by default. */
  private static final int LIMIT_BYTES_FOR_CELL = 256;

  private Furnace() {}

  /**
   * Reads a file of any kind and format. One older than format 232 is upgraded to it.
   *
   * @throws FurnaceException if the file is damaged, too large or not Furnace's
   */
  public static ReadResult read(Path path) throws IOException {
    return read(path, DEFAULT_SIZE_LIMIT);
  }

  /** Like {@link #read(Path)}, for a file of at most {@code sizeLimit} bytes once inflated. */
  public static ReadResult read(Path path, int sizeLimit) throws IOException {
    if (Files.size(path) > sizeLimit) {
      throw Zlib.pastLimit(sizeLimit);
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(sizeLimit);
      if (in.read() >= 0) {
        throw Zlib.pastLimit(sizeLimit);
      }
      return read(bytes, sizeLimit);
    }
  }

  /** Like {@link #read(Path)}, from the file's bytes, which may be compressed. */
  public static ReadResult read(byte[] bytes) {
    return read(bytes, DEFAULT_SIZE_LIMIT);
  }

  /** Like {@link #read(byte[])}, for a file of at most {@code sizeLimit} bytes once inflated. */
  public static ReadResult read(byte[] bytes, int sizeLimit) {
    if (bytes.length > sizeLimit) {
      throw Zlib.pastLimit(sizeLimit);
    }
    byte[] plain = Zlib.isCompressed(bytes) ? Zlib.inflate(bytes, sizeLimit) : bytes;
    FileKind kind = FileKind.of(plain);
    ReadLog log = new ReadLog();
    FurnaceFile file;
    if (kind == FileKind.MODULE) {
      int cellLimit = Math.max(sizeLimit, DEFAULT_SIZE_LIMIT) / LIMIT_BYTES_FOR_CELL;
      file = ModuleReader.read(plain, cellLimit, log);
    } else if (kind == FileKind.WAVETABLE) {
      file = AssetFileReader.wavetableFile(plain, log);
    } else {
      file = AssetFileReader.instrumentFile(plain, log);
    }
    return new ReadResult(file, kind.version(plain), log.steps(), log.warnings());
  }

  /**
   * Returns the bytes of a file in its {@linkplain FurnaceFile#formatVersion own format}. A module
   * is compressed, as Furnace does it.
   *
   * @throws FurnaceException if that format cannot hold one of its values
   */
  public static byte[] write(FurnaceFile file) {
    byte[] plain = writeUncompressed(file);
    return file instanceof Song ? Zlib.deflate(plain) : plain;
  }

  /** Like {@link #write}, but leaves a module uncompressed. Furnace opens those too. */
  public static byte[] writeUncompressed(FurnaceFile file) {
    if (file instanceof Song song) {
      return ModuleWriter.write(song);
    }
    return file instanceof InstrumentFile instrument
        ? AssetFileWriter.write(instrument)
        : AssetFileWriter.write((WavetableFile) file);
  }

  /**
   * Rewrites a file in format 232; a newer one keeps its format. To learn what was converted, call
   * {@link #read(byte[])} and {@link #write} instead.
   */
  public static byte[] upgrade(byte[] bytes) {
    return write(read(bytes).file());
  }

  /**
   * Converts a development build's file to format 232, as nearly as that can be done. A file that
   * already has that format is returned as it is.
   *
   * <p>Each chip of a song keeps its index. One that the release lacks becomes a silent {@link
   * org.furkit.core.model.ChipType#DUMMY}, and chips may be added at the end to hold extra
   * channels.
   */
  @SuppressWarnings("unchecked") // Each kind of file converts to the same kind, and all are final.
  public static <T extends FurnaceFile> DowngradeResult<T> downgrade(T file) {
    List<Loss> losses = new ArrayList<>();
    FurnaceFile converted;
    if (file.formatVersion() == FormatVersion.RELEASE) {
      converted = file;
    } else if (file instanceof Song song) {
      converted = SongDowngrade.apply(song, losses);
    } else if (file instanceof InstrumentFile instrument) {
      converted = AssetDowngrade.file(instrument, losses);
    } else {
      converted = new WavetableFile(FormatVersion.RELEASE, ((WavetableFile) file).wavetable());
    }
    return new DowngradeResult<>((T) converted, losses);
  }
}
