package org.furkit.vgm.file;

import static org.furkit.vgm.file.CommandLayout.FOREIGN;
import static org.furkit.vgm.file.CommandLayout.PSG;
import static org.furkit.vgm.file.CommandLayout.SHORT;
import static org.furkit.vgm.file.CommandLayout.SHORT_WITH_RAM;
import static org.furkit.vgm.file.CommandLayout.WIDE;
import static org.furkit.vgm.file.CommandLayout.WIDE_LOW_FIRST;
import static org.furkit.vgm.file.CommandLayout.WORD_FIRST;
import static org.furkit.vgm.file.CommandLayout.YAMAHA;
import static org.furkit.vgm.file.CommandLayout.YAMAHA_TWO_PORTS;
import static org.furkit.vgm.file.VgmVersion.V1_50;
import static org.furkit.vgm.file.VgmVersion.V1_51;
import static org.furkit.vgm.file.VgmVersion.V1_61;
import static org.furkit.vgm.file.VgmVersion.V1_71;
import static org.furkit.vgm.file.VgmVersion.V1_72;

/**
 * The chips of the VGM format. Each row gives the format's number for the chip, its name, the
 * header offset of its clock, the first version that has it, and its write command.
 */
public enum VgmChip {
  SN76489(0x00, "SN76489", 0x0C, V1_50, PSG, 0x50, has().variant("T6W28").settings(0x28, 4)),
  YM2413(0x01, "YM2413", 0x10, V1_50, YAMAHA, 0x51, has().variant("VRC7")),
  YM2612(0x02, "YM2612", 0x2C, V1_50, YAMAHA_TWO_PORTS, 0x52, has().variant("YM3438")),
  YM2151(0x03, "YM2151", 0x30, V1_50, YAMAHA, 0x54, has().variant("YM2164")),
  SEGA_PCM(0x04, "SegaPCM", 0x38, V1_51, WIDE_LOW_FIRST, 0xC0, has().settings(0x3C, 4)),
  RF5C68(0x05, "RF5C68", 0x40, V1_51, SHORT, 0xB0, has().single()),
  YM2203(0x06, "YM2203", 0x44, V1_51, YAMAHA, 0x55),
  YM2608(0x07, "YM2608", 0x48, V1_51, YAMAHA_TWO_PORTS, 0x56),
  YM2610(0x08, "YM2610", 0x4C, V1_51, YAMAHA_TWO_PORTS, 0x58, has().variant("YM2610B")),
  YM3812(0x09, "YM3812", 0x50, V1_51, YAMAHA, 0x5A),
  YM3526(0x0A, "YM3526", 0x54, V1_51, YAMAHA, 0x5B),
  Y8950(0x0B, "Y8950", 0x58, V1_51, YAMAHA, 0x5C),
  YMF262(0x0C, "YMF262", 0x5C, V1_51, YAMAHA_TWO_PORTS, 0x5E),
  YMF278B(0x0D, "YMF278B", 0x60, V1_51, WIDE, 0xD0),
  YMF271(0x0E, "YMF271", 0x64, V1_51, WIDE, 0xD1),
  YMZ280B(0x0F, "YMZ280B", 0x68, V1_51, YAMAHA, 0x5D),
  RF5C164(0x10, "RF5C164", 0x6C, V1_51, SHORT, 0xB1, has().single()),
  PWM(0x11, "32X PWM", 0x70, V1_51, FOREIGN, 0xB2, has().single()),
  AY8910(0x12, "AY-3-8910", 0x74, V1_51, SHORT, 0xA0, has().settings(0x78, 2)),
  GAME_BOY(0x13, "Game Boy", 0x80, V1_61, SHORT, 0xB3),
  NES(0x14, "NES APU", 0x84, V1_61, SHORT, 0xB4, has().variant("NES APU with FDS")),
  MULTI_PCM(0x15, "MultiPCM", 0x88, V1_61, SHORT, 0xB5),
  UPD7759(0x16, "uPD7759", 0x8C, V1_61, SHORT, 0xB6),
  MSM6258(0x17, "MSM6258", 0x90, V1_61, SHORT, 0xB7, has().settings(0x94, 1)),
  MSM6295(0x18, "MSM6295", 0x98, V1_61, SHORT, 0xB8),
  SCC(0x19, "SCC", 0x9C, V1_61, WIDE, 0xD2, has().variant("SCC+")),
  K054539(0x1A, "K054539", 0xA0, V1_61, WIDE, 0xD3),
  HUC6280(0x1B, "HuC6280", 0xA4, V1_61, SHORT, 0xB9),
  C140(0x1C, "C140", 0xA8, V1_61, WIDE, 0xD4, has().settings(0x96, 1)),
  K053260(0x1D, "K053260", 0xAC, V1_61, SHORT, 0xBA),
  POKEY(0x1E, "POKEY", 0xB0, V1_61, SHORT, 0xBB),
  QSOUND(0x1F, "QSound", 0xB4, V1_61, WORD_FIRST, 0xC4, has().single()),
  SCSP(0x20, "SCSP", 0xB8, V1_71, WIDE, 0xC5),
  WONDERSWAN(0x21, "WonderSwan", 0xC0, V1_71, SHORT_WITH_RAM, 0xBC),
  VSU(0x22, "Virtual Boy VSU", 0xC4, V1_71, WIDE, 0xC7),
  SAA1099(0x23, "SAA1099", 0xC8, V1_71, SHORT, 0xBD),
  ES5503(0x24, "ES5503", 0xCC, V1_71, WIDE, 0xD5),
  ES5505(0x25, "ES5505", 0xD0, V1_71, SHORT, 0xBE, has().variant("ES5506")),
  X1_010(0x26, "X1-010", 0xD8, V1_71, WIDE, 0xC8),
  C352(0x27, "C352", 0xDC, V1_71, FOREIGN, 0xE1),
  GA20(0x28, "GA20", 0xE0, V1_71, SHORT, 0xBF),
  MIKEY(0x29, "Lynx Mikey", 0xE4, V1_72, SHORT, 0x40),
  K007232(0x2A, "K007232", 0xE8, V1_72, FOREIGN, 0x41),
  K005289(0x2B, "K005289", 0xEC, V1_72, FOREIGN, 0x42),
  MSM5205(0x2C, "MSM5205", 0xF0, V1_72, FOREIGN, 0x32),
  MSM5232(0x2D, "MSM5232", 0xF4, V1_72, FOREIGN, 0x43),
  BSMT2000(0x2E, "BSMT2000", 0xF8, V1_72, FOREIGN, 0xC9),
  ICS2115(0x2F, "ICS2115", 0xFC, V1_72, FOREIGN, 0x44);

  private final int id;
  private final String title;
  private final int clockOffset;
  private final int firstVersion;
  private final CommandLayout layout;
  private final int opcode;
  private final int maxCount;
  private final String variantTitle;
  private final int settingsOffset;
  private final int settingsSize;

  VgmChip(int id, String title, int clock, int version, CommandLayout layout, int opcode) {
    this(id, title, clock, version, layout, opcode, has());
  }

  VgmChip(
      int id, String title, int clock, int version, CommandLayout layout, int opcode, Traits has) {
    this.id = id;
    this.title = title;
    this.clockOffset = clock;
    this.firstVersion = version;
    this.layout = layout;
    this.opcode = opcode;
    this.maxCount = has.maxCount;
    this.variantTitle = has.variantTitle.isEmpty() ? title : has.variantTitle;
    this.settingsOffset = has.settingsOffset;
    this.settingsSize = has.settingsSize;
  }

  /** Returns the number that names the chip in stream commands and in the extra header. */
  public int id() {
    return id;
  }

  /** Returns the chip's name, for messages. */
  public String title() {
    return title;
  }

  /** Returns the name of the chip when the top bit of its clock field is set. */
  public String variantTitle() {
    return variantTitle;
  }

  /** Returns the header offset of the chip's clock field. */
  public int clockOffset() {
    return clockOffset;
  }

  /** Returns the first {@link VgmVersion} that has the chip, or 1.50 if it is older. */
  public int firstVersion() {
    return firstVersion;
  }

  /** Returns how a write to the chip is spelled. */
  public CommandLayout layout() {
    return layout;
  }

  /** Returns the opcode of a write to the first port of the first chip. */
  public int opcode() {
    return opcode;
  }

  /** Returns how many of these chips one file can hold: one or two. */
  public int maxCount() {
    return maxCount;
  }

  /** Returns the header offset of the bytes that configure the chip. */
  public int settingsOffset() {
    return settingsOffset;
  }

  /** Returns how many header bytes configure the chip. Most chips have none. */
  public int settingsSize() {
    return settingsSize;
  }

  private static Traits has() {
    return new Traits();
  }

  /** The columns that most rows leave at their defaults. */
  private static final class Traits {
    private int maxCount = 2;
    private String variantTitle = "";
    private int settingsOffset;
    private int settingsSize;

    Traits single() {
      maxCount = 1;
      return this;
    }

    Traits variant(String title) {
      variantTitle = title;
      return this;
    }

    Traits settings(int offset, int size) {
      settingsOffset = offset;
      settingsSize = size;
      return this;
    }
  }
}
