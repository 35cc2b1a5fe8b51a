package org.furkit.vgm.file.read;

import org.furkit.vgm.file.CommandLayout;
import org.furkit.vgm.file.DataBlock;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmVersion;
import org.jspecify.annotations.Nullable;

/** Steps through a file's commands. It stops only at those that lie wholly inside the file. */
final class CommandCursor {
  /** Where a data block's content starts, counted from its opcode. */
  static final int BLOCK_CONTENT = 7;

  private static final int BLOCK_SIZE_FIELD = 3;
  private static final int FIRST_TWO_OPERANDS = 0x40;
  private static final int LAST_TWO_OPERANDS = 0x4E;

  /** The size of each command with its opcode. The format also fixes that of reserved ones. */
  private static final byte[] SIZES = new byte[0x100];

  private static final @Nullable VgmChip[] CHIPS = new VgmChip[0x100];

  static {
    int[][] firstLastSize = {
      {0x30, 0x3F, 2}, {0x40, 0x4E, 3}, {0x4F, 0x50, 2}, {0x51, 0x5F, 3}, {0x61, 0x61, 3},
      {0x62, 0x63, 1}, {0x67, 0x67, 7}, {0x68, 0x68, 12}, {0x70, 0x8F, 1}, {0x90, 0x91, 5},
      {0x92, 0x92, 6}, {0x93, 0x93, 11}, {0x94, 0x94, 2}, {0x95, 0x95, 5}, {0xA0, 0xBF, 3},
      {0xC0, 0xDF, 4}, {0xE0, 0xFF, 5}
    };
    for (int[] range : firstLastSize) {
      for (int opcode = range[0]; opcode <= range[1]; opcode++) {
        SIZES[opcode] = (byte) range[2];
      }
    }
    SIZES[Opcode.NO_OPERATION] = 1;
    for (VgmChip chip : VgmChip.values()) {
      int ports = chip.layout() == CommandLayout.YAMAHA_TWO_PORTS ? 2 : 1;
      for (int opcode = chip.opcode(); opcode < chip.opcode() + ports; opcode++) {
        CHIPS[opcode] = chip;
        if (ports == 2 || chip.layout() == CommandLayout.YAMAHA) {
          CHIPS[opcode + Opcode.SECOND_YAMAHA_DISTANCE] = chip;
        }
      }
    }
    CHIPS[Opcode.SECOND_PSG] = VgmChip.SN76489;
    CHIPS[Opcode.PSG_STEREO] = VgmChip.SN76489;
    CHIPS[Opcode.SECOND_PSG_STEREO] = VgmChip.SN76489;
    CHIPS[Opcode.RF5C68_RAM] = VgmChip.RF5C68;
    CHIPS[Opcode.RF5C164_RAM] = VgmChip.RF5C164;
    CHIPS[Opcode.MULTI_PCM_BANK] = VgmChip.MULTI_PCM;
    CHIPS[Opcode.WONDERSWAN_RAM] = VgmChip.WONDERSWAN;
    CHIPS[Opcode.ES5506_WORD] = VgmChip.ES5505;
  }

  private final FileBytes file;
  private final Problems problems;
  private final int version;
  private int offset;
  private int size;
  private int opcode;

  CommandCursor(FileBytes file, FileHeader header, Problems problems) {
    this.file = file;
    this.problems = problems;
    this.version = header.version();
    this.offset = header.dataStart();
  }

  /** Moves to the next command. Returns false at the end command, or where the file is damaged. */
  boolean next() {
    offset += size;
    size = 0;
    if (!file.has(offset, 1)) {
      return stop("the file ends without an end command");
    }
    opcode = file.u8(offset);
    if (opcode == Opcode.END) {
      return false;
    }
    long length = isOldReserved() ? 2 : SIZES[opcode];
    if (length == 0) {
      return stop(Problems.hex(opcode) + " is not a command, so the rest cannot be read");
    }
    if (opcode == Opcode.DATA_BLOCK && file.has(offset, length)) {
      length += blockLength();
    }
    if (!file.has(offset, length)) {
      String what = opcode == Opcode.DATA_BLOCK ? "a data block" : "a command";
      return stop(what + " reaches past the end of the file");
    }
    size = (int) length;
    return true;
  }

  /** Some reserved commands had one operand less before version 1.60. */
  private boolean isOldReserved() {
    return version < VgmVersion.V1_60
        && opcode >= FIRST_TWO_OPERANDS
        && opcode <= LAST_TWO_OPERANDS;
  }

  private boolean stop(String fault) {
    problems.add(offset, fault);
    return false;
  }

  /** Returns whether {@link #next} stopped at the end command, and not at damage. */
  boolean isAtEnd() {
    return opcode == Opcode.END;
  }

  int offset() {
    return offset;
  }

  int opcode() {
    return opcode;
  }

  /** Returns an operand, by its distance from the opcode. */
  int u8(int at) {
    return file.u8(offset + at);
  }

  int u16(int at) {
    return file.u16(offset + at);
  }

  int u24(int at) {
    return u16(at) | u8(at + 2) << 16;
  }

  long u32(int at) {
    return file.u32(offset + at);
  }

  /** Returns the size of a data block's content. */
  int blockLength() {
    return (int) u32(BLOCK_SIZE_FIELD) & ~DataBlock.SECOND_CHIP;
  }

  /** Returns the samples that pass after the command. */
  int waitSamples() {
    return switch (opcode) {
      case Opcode.WAIT -> u16(1);
      case Opcode.WAIT_NTSC_FRAME -> Opcode.NTSC_FRAME;
      case Opcode.WAIT_PAL_FRAME -> Opcode.PAL_FRAME;
      default -> {
        if ((opcode & 0xF0) == Opcode.SHORT_WAIT) {
          yield (opcode & 0x0F) + 1;
        }
        yield isDacWrite() ? opcode & 0x0F : 0;
      }
    };
  }

  /** Returns whether the command feeds the YM2612's DAC from the bank. */
  boolean isDacWrite() {
    return (opcode & 0xF0) == Opcode.DAC_AND_WAIT;
  }

  /** Returns the kind of chip that the command writes to, or null if it is not a write. */
  @Nullable VgmChip chip() {
    if (isDacWrite()) {
      return VgmChip.YM2612;
    }
    return isOldReserved() ? null : CHIPS[opcode];
  }

  /** Returns whether a write or a data block is for the second chip of its kind. */
  boolean isForSecondChip() {
    VgmChip chip = CHIPS[opcode];
    if (chip == null || chip.maxCount() == 1) {
      return opcode == Opcode.DATA_BLOCK && u32(BLOCK_SIZE_FIELD) != blockLength();
    }
    return switch (chip.layout()) {
      case PSG -> opcode <= Opcode.SECOND_PSG_STEREO;
      case YAMAHA, YAMAHA_TWO_PORTS -> opcode - chip.opcode() >= Opcode.SECOND_YAMAHA_DISTANCE;
      case WIDE_LOW_FIRST -> (u8(2) & Opcode.SECOND_CHIP) != 0;
      default -> (u8(1) & Opcode.SECOND_CHIP) != 0;
    };
  }
}
