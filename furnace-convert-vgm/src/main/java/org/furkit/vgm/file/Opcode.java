package org.furkit.vgm.file;

/** The first bytes of VGM's commands, other than the {@linkplain VgmChip#opcode chips' writes}. */
public final class Opcode {
  public static final int NO_OPERATION = 0x00;
  public static final int SECOND_PSG = 0x30;
  public static final int SECOND_PSG_STEREO = 0x3F;
  public static final int PSG_STEREO = 0x4F;
  public static final int WAIT = 0x61;
  public static final int WAIT_NTSC_FRAME = 0x62;
  public static final int WAIT_PAL_FRAME = 0x63;
  public static final int END = 0x66;
  public static final int DATA_BLOCK = 0x67;
  public static final int COPY_TO_RAM = 0x68;

  /** Waits for one sample more than its low four bits. */
  public static final int SHORT_WAIT = 0x70;

  /** Writes the bank's next byte to the YM2612's DAC, then waits for its low four bits. */
  public static final int DAC_AND_WAIT = 0x80;

  public static final int STREAM_TARGET = 0x90;
  public static final int STREAM_BANK = 0x91;
  public static final int STREAM_RATE = 0x92;
  public static final int STREAM_PLAY_RANGE = 0x93;
  public static final int STREAM_STOP = 0x94;
  public static final int STREAM_PLAY_BLOCK = 0x95;
  public static final int RF5C68_RAM = 0xC1;
  public static final int RF5C164_RAM = 0xC2;
  public static final int MULTI_PCM_BANK = 0xC3;
  public static final int WONDERSWAN_RAM = 0xC6;
  public static final int ES5506_WORD = 0xD6;
  public static final int DAC_SEEK = 0xE0;

  /** What a Yamaha chip's opcode gains for the second chip. */
  public static final int SECOND_YAMAHA_DISTANCE = 0x50;

  /** The bit of an operand that picks the second chip. */
  public static final int SECOND_CHIP = 0x80;

  /** The length of {@link #WAIT_NTSC_FRAME}, in samples. */
  public static final int NTSC_FRAME = 735;

  /** The length of {@link #WAIT_PAL_FRAME}, in samples. */
  public static final int PAL_FRAME = 882;

  private Opcode() {}
}
