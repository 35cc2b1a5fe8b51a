package org.furkit.importer;

import java.util.Locale;
import java.util.Optional;
import org.furkit.core.common.Words;

/** A format of another program that {@link FurnaceImport} reads. */
public enum ForeignFormat {
  /** A DefleMask module. */
  DMF(Kind.MODULE, "DefleMask module"),
  /** A DefleMask instrument, for any of its systems. */
  DMP(Kind.INSTRUMENT, "DefleMask instrument"),
  /** A DefleMask wavetable. */
  DMW(Kind.WAVETABLE, "DefleMask wavetable"),
  /** An OPN patch of TFM Music Maker. */
  TFI(Kind.INSTRUMENT, "TFM Music Maker instrument"),
  /** An OPN patch of VGM Music Maker. */
  VGI(Kind.INSTRUMENT, "VGM Music Maker instrument"),
  /** An OPN channel as the emulator Gens KMod dumps it. */
  Y12(Kind.INSTRUMENT, "Gens KMod patch dump"),
  /** An OPN patch of the sound driver Echo. */
  EIF(Kind.INSTRUMENT, "Echo instrument"),
  /** A patch of OPN2 Bank Editor. */
  OPNI(Kind.INSTRUMENT, "OPN2 Bank Editor instrument"),
  /** A patch of OPL3 Bank Editor. One of two voices becomes two instruments. */
  OPLI(Kind.INSTRUMENT, "OPL3 Bank Editor instrument"),
  /** A Sound Blaster patch. One of six operators becomes two instruments. */
  SBI(Kind.INSTRUMENT, "Sound Blaster instrument"),
  /** An AdLib instrument of Scream Tracker 3. */
  S3I(Kind.INSTRUMENT, "Scream Tracker 3 instrument"),
  /** The text of VOPM, for the YM2151. */
  OPM(Kind.BANK, "VOPM bank"),
  /** A bank of OPN2 Bank Editor. */
  WOPN(Kind.BANK, "OPN2 Bank Editor bank"),
  /** A bank of OPL3 Bank Editor. */
  WOPL(Kind.BANK, "OPL3 Bank Editor bank"),
  /** A bank of AdLib's Visual Composer. */
  BNK(Kind.BANK, "AdLib bank"),
  /** An OPN bank of 2612edit and mid2smps. */
  GYB(Kind.BANK, "GYB bank"),
  /** An OPN bank of the sound driver PMD. */
  FF(Kind.BANK, "PMD bank"),
  /** A recording, which becomes a sample instrument. */
  WAV(Kind.INSTRUMENT, "WAV file");

  /** What a file of a format holds. */
  public enum Kind {
    /** A song. */
    MODULE,
    /** One instrument. */
    INSTRUMENT,
    /** Any number of instruments. */
    BANK,
    /** One wavetable. */
    WAVETABLE
  }

  private final Kind kind;
  private final String description;

  ForeignFormat(Kind kind, String description) {
    this.kind = kind;
    this.description = description;
  }

  /** Returns the format that a file's name ends in, in any letter case. */
  public static Optional<ForeignFormat> ofName(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    for (ForeignFormat format : values()) {
      if (lower.endsWith(format.extension())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Returns the end of such a file's name, such as {@code .dmf}. */
  public String extension() {
    return "." + Words.of(this);
  }

  /** Returns what such a file holds. */
  public Kind kind() {
    return kind;
  }

  /** Returns what such a file is called, such as "DefleMask module". */
  public String description() {
    return description;
  }
}
