package org.furkit.core.format;

import org.furkit.core.FurnaceException;
import org.furkit.core.model.FormatVersion;

/** Furnace's kinds of file. Each starts with its signature and then its format version. */
public enum FileKind {
  /** A module. */
  MODULE("-Furnace module-"),
  /** An instrument of format 127 or later. */
  INSTRUMENT(AssetFormat.INSTRUMENT_MAGIC),
  /** An older instrument. */
  OLD_INSTRUMENT(AssetFormat.OLD_INSTRUMENT_MAGIC),
  /** A wavetable. */
  WAVETABLE(AssetFormat.WAVETABLE_MAGIC);

  private final String signature;

  FileKind(String signature) {
    this.signature = signature;
  }

  /**
   * Recognises an uncompressed file.
   *
   * @throws FurnaceException that says what the file is instead, or that its format is unknown
   */
  public static FileKind of(byte[] file) {
    BlockReader in = BlockReader.of(file, "header");
    for (FileKind kind : values()) {
      if (in.startsWith(kind.signature)) {
        kind.requireKnownVersion(file);
        return kind;
      }
    }
    throw new FurnaceException(ForeignFile.describe(file));
  }

  /** Returns the characters that such a file starts with. */
  public String signature() {
    return signature;
  }

  /** Returns the format that a file of this kind was saved in. */
  public int version(byte[] file) {
    BlockReader in = BlockReader.of(file, "header");
    in.skip(signature.length());
    return in.u16();
  }

  private void requireKnownVersion(byte[] file) {
    int version = version(file);
    if (version > FormatVersion.NEWEST) {
      throw new FurnaceException(
          ForeignFile.isReencodedByte(file, signature.length())
              ? ForeignFile.SAVED_AS_TEXT
              : "format "
                  + version
                  + " is newer than the newest that furkit knows ("
                  + FormatVersion.NEWEST
                  + "); update furkit");
    }
  }
}
