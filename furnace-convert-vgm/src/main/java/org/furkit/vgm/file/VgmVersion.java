package org.furkit.vgm.file;

/** Versions of the VGM format, in the binary-coded decimal of the header: 1.71 is {@code 0x171}. */
public final class VgmVersion {
  /** Clocks of their own for the YM2612 and the YM2151. */
  public static final int V1_10 = 0x110;

  /** Data blocks, the one-byte YM2612 DAC commands and the data offset. */
  public static final int V1_50 = 0x150;

  /** Most arcade chips, their sample memory, and two chips of a kind. */
  public static final int V1_51 = 0x151;

  /** DAC streams, copies from a bank to RAM, and the volume modifier. */
  public static final int V1_60 = 0x160;

  /** Most console chips. */
  public static final int V1_61 = 0x161;

  /** The extra header, with a volume and a clock for each chip. */
  public static final int V1_70 = 0x170;

  /** More chips. The last version with a final specification. */
  public static final int V1_71 = 0x171;

  /** The Lynx, and the other chips that libvgm has added since. */
  public static final int V1_72 = 0x172;

  private VgmVersion() {}

  /** Returns the version as people write it, such as "1.71". */
  public static String name(int version) {
    return Integer.toHexString(version >>> 8)
        + "."
        + Integer.toHexString(version >> 4 & 0xF)
        + Integer.toHexString(version & 0xF);
  }
}
