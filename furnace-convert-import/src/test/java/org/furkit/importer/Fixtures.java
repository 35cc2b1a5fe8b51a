package org.furkit.importer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.FurnaceAssets;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Sample;

/** Small files of each format, laid out byte by byte from the formats' descriptions. */
final class Fixtures {
  static final ImportOptions AS_FURNACE = ImportOptions.DEFAULT.withAsFurnace(true);

  /** Registers 0x30 to 0x90 of an operator: detune -1, multiplier 2, level 35 and so on. */
  static final byte[] OPN_OPERATOR = bytes(0x52, 35, 0x9F, 0x8A, 7, 0x3C, 9);

  /** Feedback 5 and algorithm 4. */
  static final int OPN_CONNECTION = 0x2C;

  static final String OPM =
      """
      //MiOPMdrv sound bank
      @:0 Bass
      LFO: 0 0 0 0 0
      CH: 64 5 4 1 2 120 0
      M1: 31 10 7 12 3 35 2 2 5 1 128
      C1: 31 10 7 12 3 36 2 2 5 0 0
      M2: 31 10 7 12 3 37 2 2 5 0 0
      C2: 31 10 7 12 3 38 2 2 5 0 0
      """;

  private Fixtures() {}

  /** Joins numbers of one byte, ASCII strings and arrays. */
  static byte[] bytes(Object... parts) {
    BlockWriter out = new BlockWriter();
    for (Object part : parts) {
      if (part instanceof Integer number) {
        out.u8(number & 0xFF);
      } else if (part instanceof String text) {
        out.tag(text);
      } else {
        out.bytes((byte[]) part);
      }
    }
    return out.toByteArray();
  }

  static byte[] int32(int value) {
    return bytes(value, value >> 8, value >> 16, value >> 24);
  }

  static byte[] padded(Object part, int size) {
    return Arrays.copyOf(bytes(part), size);
  }

  static byte[] times(int count, Object... parts) {
    return bytes(Collections.nCopies(count, bytes(parts)).toArray());
  }

  static List<Instrument> instruments(ImportResult result) {
    return result.files().stream().map(file -> ((InstrumentFile) file).instrument()).toList();
  }

  static Instrument first(byte[] content, String name) {
    return instruments(FurnaceImport.read(content, name)).get(0);
  }

  static byte[] of(ForeignFormat format) {
    return switch (format) {
      case DMF -> new DefleMaskModule(24, DefleMaskModule.GENESIS).bytes();
      case DMW -> bytes(int32(4), 15, 0, 5, 10, 15);
      case DMP -> bytes(11, 2, 1, 2, 5, 4, 1, times(4, 2, 35, 31, 10, 3, 12, 1, 2, 2, 7, 9));
      case TFI -> bytes(4, 5, times(4, 2, 2, 35, 2, 31, 10, 7, 12, 3, 9));
      case VGI -> bytes(4, 5, 0x12, times(4, 2, 2, 35, 2, 31, 0x8A, 7, 12, 3, 9));
      case Y12 -> padded(bytes(times(4, (Object) padded(OPN_OPERATOR, 16)), 4, 5), 128);
      case EIF -> bytes(OPN_CONNECTION, inChipOrder());
      case OPNI -> bytes("WOPN2-IN2T\0", 2, 0, 0, wopnEntry("Bass"));
      case WOPN -> wopn();
      case GYB -> bytes(26, 12, 2, 1, 0, new byte[257], gybVoice(), 0, 4, "Bass", int32(0));
      case FF -> ff(bytes("Bass"));
      case OPM -> bytes(OPM);
      case OPLI -> bytes("WOPL3-INST\0", 2, 0, 0, woplEntry("Organ", 0));
      case WOPL -> wopl(woplEntry("Organ", 0));
      case SBI -> padded(bytes("SBI\u001A", padded("Organ", 32), oplPair(0x0B)), 52);
      case S3I ->
          bytes(
              padded(2, 16), padded(bytes(oplPair(0x0B), 0, 63), 32), padded("Organ", 28), "SCRI");
      case BNK -> bnk(bytes(0, 0, 1, padded("Organ", 9)), bnkVoice(5));
      case WAV ->
          FurnaceAssets.wav(
              Sample.ofPcm8("Kick", 8000, new byte[6]).withLoop(Sample.Loop.of(1, 4)));
    };
  }

  private static byte[] inChipOrder() {
    return bytes(
        IntStream.range(0, OPN_OPERATOR.length)
            .mapToObj(i -> times(4, (int) OPN_OPERATOR[i]))
            .toArray());
  }

  static byte[] gybVoice() {
    return bytes(inChipOrder(), OPN_CONNECTION, 0xD2, 0);
  }

  /** The SSG-EG of 9 is the top bit of the first register and bit 5 of the fourth. */
  static byte[] ff(byte[] name) {
    return bytes(
        times(4, 0xD2),
        times(4, 35),
        times(4, 0x9F),
        times(4, 0xAA),
        times(4, 7),
        times(4, 0x3C),
        OPN_CONNECTION,
        padded(name, 7));
  }

  private static byte[] wopnEntry(String name) {
    return bytes(padded(name, 32), 0, 0, 0, OPN_CONNECTION, 0x12, times(4, (Object) OPN_OPERATOR));
  }

  /** Program 0 has a name, program 1 has none, and the others are empty. */
  private static byte[] wopn() {
    byte[] entries = bytes(wopnEntry("Bass"), int32(1), wopnEntry(""), int32(1));
    return bytes(
        "WOPN2-B2NK\0", 2, 0, 0, 1, 0, 0, 0, new byte[32], 3, 8, padded(entries, 128 * 69));
  }

  /** A modulator of level 17 and a carrier of level 2, register by register. */
  static byte[] oplPair(int connection) {
    return bytes(0xA3, 0x51, 0x91, 2, 0xF4, 0xE5, 0x67, 0x89, 1, 2, connection);
  }

  static byte[] woplEntry(String name, int flags) {
    byte[] pair = bytes(0x51, 2, 0xE5, 0x89, 2, 0xA3, 0x91, 0xF4, 0x67, 1);
    return bytes(padded(name, 32), new byte[7], flags, 0x0B, 0x04, pair, pair);
  }

  static byte[] wopl(byte[] entries) {
    return bytes("WOPL3-BANK\0", 1, 0, 0, 0, 0, 1, 0, 0, padded(entries, 128 * 62));
  }

  static byte[] bnk(byte[] names, byte[] voices) {
    int count = names.length / 12;
    return bytes(
        1, 0, "ADLIB-", count, 0, count, 0, int32(20), int32(20 + names.length), names, voices);
  }

  static byte[] bnkVoice(int feedback) {
    byte[] modulator = bytes(2, 3, feedback, 15, 6, 1, 4, 7, 17, 1, 0, 0, 0);
    return bytes(0, 0, modulator, bytes(0, 1, 99, 14, 8, 0, 5, 9, 2, 0, 1, 1, 99), 1, 2);
  }
}
