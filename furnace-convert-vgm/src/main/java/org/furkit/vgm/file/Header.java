package org.furkit.vgm.file;

/**
 * Where the header keeps what is not a {@linkplain VgmChip chip}'s. A field that holds an offset
 * counts from its own place, and 0 means that there is nothing to point at.
 */
public final class Header {
  /** "Vgm ", as a little-endian number. */
  public static final int MAGIC = 0x206D6756;

  /** "Gd3 ", which starts the tag. */
  public static final int GD3_MAGIC = 0x20336447;

  /** The number of texts in the tag. */
  public static final int GD3_TEXTS = 11;

  public static final int END_OFFSET = 0x04;
  public static final int VERSION = 0x08;
  public static final int GD3_OFFSET = 0x14;
  public static final int TOTAL_SAMPLES = 0x18;
  public static final int LOOP_OFFSET = 0x1C;
  public static final int LOOP_SAMPLES = 0x20;
  public static final int FRAME_RATE = 0x24;
  public static final int SN76489_FLAGS = 0x2B;
  public static final int DATA_OFFSET = 0x34;
  public static final int VOLUME = 0x7C;
  public static final int EXTRA_OFFSET = 0xBC;

  /** The size of the header up to version 1.50. */
  public static final int MIN_SIZE = 0x40;

  /** The size of the header in versions 1.51 and 1.60. */
  public static final int MIDDLE_SIZE = 0x80;

  /** The size of the header with all its fields. */
  public static final int FULL_SIZE = 0x100;

  /** The bits of a clock field that hold the clock. */
  public static final int CLOCK_MASK = 0x3FFF_FFFF;

  /** The bit of a clock field that says there are two of the chip. */
  public static final int CLOCK_DUAL = 0x4000_0000;

  /** The bit of a clock field that picks the chip's variant. */
  public static final int CLOCK_VARIANT = 0x8000_0000;

  private Header() {}
}
