package org.furkit.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.deflemask.DmpFile;
import org.furkit.importer.fm.PatchLosses;
import org.furkit.importer.opl.SbiFile;
import org.furkit.importer.opl.WoplFile;
import org.furkit.importer.opn.MusicMakerFile;
import org.furkit.importer.opn.OpmFile;

/** A format in which an FM instrument can be written for other programs and sound drivers. */
public enum PatchFormat {
  /** TFM Music Maker's, for OPN, OPM and OPZ instruments. */
  TFI,
  /** VGM Music Maker's, for the same. It adds the LFO's depths. */
  VGI,
  /** DefleMask's, for the same. It adds the coarse detune. */
  DMP,
  /** VOPM's text, for the same. It has the coarse detune, but no SSG-EG. */
  OPM,
  /** OPL3 Bank Editor's, for OPL instruments. */
  OPLI,
  /** The Sound Blaster's, for OPL instruments. */
  SBI;

  /** Returns the end of such a file's name, such as {@code .tfi}. */
  public String extension() {
    return "." + Words.of(this);
  }

  /** Tells whether the format is for an instrument type's family of chips. */
  public boolean accepts(InstrumentType type) {
    return switch (type) {
      case OPN, OPM, OPZ -> this != OPLI && this != SBI;
      case OPL -> this == OPLI || this == SBI;
      default -> false;
    };
  }

  /**
   * Returns an instrument's patch as a file. Importing it gives the same patch, but for what the
   * warnings name.
   *
   * @param warnings is told of what the format cannot hold
   * @throws FurnaceException unless the format {@link #accepts} the instrument's type
   */
  public byte[] write(Instrument instrument, Consumer<String> warnings) {
    if (!accepts(instrument.type())) {
      throw new FurnaceException(
          extension() + " cannot hold an instrument of type " + Words.of(instrument.type()));
    }
    byte[] file = encode(instrument);

    FurnaceFile back = FurnaceImport.read(file, extension(), ImportOptions.DEFAULT).files().get(0);
    Instrument kept = ((InstrumentFile) back).instrument();
    List<String> losses = new ArrayList<>(PatchLosses.between(instrument, kept));
    boolean storesName = this == OPM || this == OPLI || this == SBI;
    if (storesName && !instrument.name().isBlank() && !instrument.name().equals(kept.name())) {
      losses.add("name in full");
    }
    if (!losses.isEmpty()) {
      warnings.accept(extension() + " cannot hold its " + String.join(", ", losses));
    }
    return file;
  }

  private byte[] encode(Instrument instrument) {
    return switch (this) {
      case TFI -> MusicMakerFile.TFI.write(instrument.fm());
      case VGI -> MusicMakerFile.VGI.write(instrument.fm());
      case DMP -> DmpFile.write(instrument);
      case OPM -> OpmFile.write(instrument);
      case OPLI -> WoplFile.write(instrument);
      case SBI -> SbiFile.write(instrument);
    };
  }
}
