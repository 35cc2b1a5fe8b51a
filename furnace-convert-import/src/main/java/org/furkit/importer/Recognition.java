package org.furkit.importer;

import java.util.Arrays;
import java.util.Optional;
import org.furkit.core.FurnaceException;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.FileKind;
import org.furkit.core.format.ForeignFile;
import org.furkit.importer.deflemask.DmfReader;
import org.furkit.importer.deflemask.DmpFile;
import org.furkit.importer.opl.BnkReader;
import org.furkit.importer.opl.S3iReader;
import org.furkit.importer.opl.SbiFile;
import org.furkit.importer.opl.WoplFile;
import org.furkit.importer.opn.EifReader;
import org.furkit.importer.opn.GybReader;
import org.furkit.importer.opn.MusicMakerFile;
import org.furkit.importer.opn.OpmFile;
import org.furkit.importer.opn.WopnReader;
import org.furkit.importer.opn.Y12Reader;
import org.furkit.importer.source.FileHead;
import org.furkit.importer.wav.WavReader;

/** Tells which format a file has, or what it is instead. */
final class Recognition {
  private Recognition() {}

  static ForeignFormat of(byte[] content, String fileName) {
    if (content.length == 0) {
      throw new FurnaceException("the file is empty");
    }
    if (isFurnace(content)) {
      throw new FurnaceException("this is already a Furnace file, and needs no import");
    }
    if (WavReader.matches(content)) {
      return ForeignFormat.WAV;
    }
    return bySignature(content).orElseGet(() -> withoutSignature(content, fileName));
  }

  private static ForeignFormat withoutSignature(byte[] content, String fileName) {
    Optional<String> other = ForeignFile.recognise(content);
    if (other.isPresent()) {
      throw new FurnaceException(other.get());
    }
    String unknown = "neither its content nor the end of its name tells its format";
    return ForeignFormat.ofName(fileName)
        .or(() -> byWeakSign(content))
        .orElseThrow(() -> explain(content, new FurnaceException(unknown)));
  }

  /** Adds to a reader's refusal which other format the file seems to have. */
  static FurnaceException explain(byte[] content, FurnaceException refusal) {
    if (bySignature(content).isPresent()) {
      return refusal;
    }
    ForeignFormat likely = byWeakSign(content).or(() -> bySize(content.length)).orElse(null);
    if (likely == null || String.valueOf(refusal.getMessage()).contains(likely.description())) {
      return refusal;
    }
    String hint = "; it seems to be a " + likely.extension() + " file, so name it that way";
    return new FurnaceException(refusal.getMessage() + hint, refusal);
  }

  private static boolean isFurnace(byte[] content) {
    BlockReader head = FileHead.of(content);
    return Arrays.stream(FileKind.values()).anyMatch(kind -> head.startsWith(kind.signature()));
  }

  private static Optional<ForeignFormat> bySignature(byte[] content) {
    if (DmfReader.matches(content)) {
      return Optional.of(ForeignFormat.DMF);
    } else if (FileHead.has(content, 0, WopnReader.INSTRUMENT)) {
      return Optional.of(ForeignFormat.OPNI);
    } else if (FileHead.has(content, 0, WopnReader.BANK)) {
      return Optional.of(ForeignFormat.WOPN);
    } else if (FileHead.has(content, 0, WoplFile.INSTRUMENT)) {
      return Optional.of(ForeignFormat.OPLI);
    } else if (FileHead.has(content, 0, WoplFile.BANK)) {
      return Optional.of(ForeignFormat.WOPL);
    } else if (SbiFile.matches(content)) {
      return Optional.of(ForeignFormat.SBI);
    } else if (S3iReader.matches(content)) {
      return Optional.of(ForeignFormat.S3I);
    }
    return BnkReader.matches(content) ? Optional.of(ForeignFormat.BNK) : Optional.empty();
  }

  /** These signs can occur by chance in a format without a signature, so the name comes first. */
  private static Optional<ForeignFormat> byWeakSign(byte[] content) {
    if (FileHead.has(content, 0, GybReader.SIGNATURE)) {
      return Optional.of(ForeignFormat.GYB);
    }
    return OpmFile.matches(content) ? Optional.of(ForeignFormat.OPM) : Optional.empty();
  }

  private static Optional<ForeignFormat> bySize(int size) {
    return switch (size) {
      case EifReader.SIZE -> Optional.of(ForeignFormat.EIF);
      case MusicMakerFile.TFI_SIZE -> Optional.of(ForeignFormat.TFI);
      case MusicMakerFile.VGI_SIZE -> Optional.of(ForeignFormat.VGI);
      case DmpFile.FM_SIZE -> Optional.of(ForeignFormat.DMP);
      case Y12Reader.SIZE -> Optional.of(ForeignFormat.Y12);
      default -> Optional.empty();
    };
  }
}
