package org.furkit.vgm.file.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.DataBlock;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmVersion;

/** Measures what data blocks fill, and checks the commands that read from the banks. */
public final class MemoryCensus {
  /** A memory, or a bank, which has no capacity, and the bytes up to the last that is filled. */
  public record Entry(String name, long used, OptionalLong capacity) {}

  /** The chip for which each type of bank is meant. */
  private static final List<VgmChip> BANK_CHIPS =
      List.of(
          VgmChip.YM2612,
          VgmChip.RF5C68,
          VgmChip.RF5C164,
          VgmChip.PWM,
          VgmChip.MSM6258,
          VgmChip.HUC6280,
          VgmChip.SCSP,
          VgmChip.NES,
          VgmChip.MIKEY);

  private static final int TYPES = 0x100;
  private static final int STREAMS = 0x100;
  private static final int NO_BANK = -1;
  private static final int CONTENT = CommandCursor.BLOCK_CONTENT;

  /** The offset that makes a stream play on from where it is. */
  private static final long SAME_OFFSET = 0xFFFF_FFFFL;

  private final FileHeader header;
  private final Problems problems;
  private final long[] bankSizes = new long[TYPES];
  private final int[] blockCounts = new int[TYPES];
  private final int[] streamBanks = new int[STREAMS];

  /** The end of what is filled, by the block's type, then for the first and the second chip. */
  private final long[][] ends = new long[TYPES][2];

  private long dacPosition;

  MemoryCensus(FileHeader header, Problems problems) {
    this.header = header;
    this.problems = problems;
    Arrays.fill(streamBanks, NO_BANK);
  }

  void count(CommandCursor command) {
    switch (command.opcode()) {
      case Opcode.DATA_BLOCK -> countBlock(command);
      case Opcode.COPY_TO_RAM -> countCopy(command);
      case Opcode.DAC_SEEK -> dacPosition = command.u32(1);
      case Opcode.STREAM_BANK -> {
        require(header.version() >= VgmVersion.V1_60, command, "streams need version 1.60");
        streamBanks[command.u8(1)] = command.u8(2);
      }
      case Opcode.STREAM_PLAY_RANGE, Opcode.STREAM_PLAY_BLOCK -> checkPlay(command);
      default -> {
        if (command.isDacWrite()) {
          boolean inside = dacPosition++ < bankSizes[BankType.UNSIGNED_8.blockType()];
          require(inside, command, "a DAC write reads past the end of its bank");
        }
      }
    }
  }

  private void countBlock(CommandCursor block) {
    require(block.u8(1) == Opcode.END, block, "a data block lacks the 0x66 after its opcode");
    int type = block.u8(2);
    if (type < DataBlock.FIRST_COMPRESSED) {
      growBank(type, block.blockLength());
    } else if (type < DataBlock.DECOMPRESSION_TABLE) {
      // A byte for the method comes before the size of the decompressed data.
      if (hasPrefix(block, 1 + Integer.BYTES)) {
        growBank(type - DataBlock.FIRST_COMPRESSED, block.u32(CONTENT + 1));
      }
    } else if (type >= DataBlock.FIRST_ROM && type != DataBlock.HINT) {
      countLoad(block, type);
    }
  }

  private void growBank(int type, long length) {
    bankSizes[type] += length;
    blockCounts[type]++;
  }

  private void countLoad(CommandCursor block, int type) {
    int prefix = DataBlock.prefixSize(type);
    if (!hasPrefix(block, prefix)) {
      return;
    }
    long address =
        prefix == Short.BYTES ? block.u16(CONTENT) : block.u32(CONTENT + prefix - Integer.BYTES);
    long end = address + block.blockLength() - prefix;
    boolean fits = type >= DataBlock.FIRST_RAM || end <= block.u32(CONTENT);
    require(fits, block, "a data block reaches past the size that it gives for its ROM");
    fill(type, block.isForSecondChip(), end);
  }

  private void countCopy(CommandCursor copy) {
    require(copy.u8(1) == Opcode.END, copy, "a copy to RAM lacks the 0x66 after its opcode");
    require(header.version() >= VgmVersion.V1_60, copy, "a copy to RAM needs version 1.60");
    int bank = copy.u8(2) & ~Opcode.SECOND_CHIP;
    long length = copy.u24(9) == 0 ? 1 << 24 : copy.u24(9);
    boolean inside = copy.u24(3) + length <= bankSizes[bank];
    require(inside, copy, "a copy to RAM reads past the end of its bank, so players skip it");
    for (SampleMemory memory : SampleMemory.values()) {
      if (inside && bank < BANK_CHIPS.size() && memory.chip() == BANK_CHIPS.get(bank)) {
        fill(memory.blockType(), copy.u8(2) != bank, copy.u24(6) + length);
      }
    }
  }

  private void fill(int type, boolean second, long end) {
    int place = second ? 1 : 0;
    ends[type][place] = Math.max(ends[type][place], end);
  }

  private void checkPlay(CommandCursor play) {
    int bank = streamBanks[play.u8(1)];
    if (bank == NO_BANK) {
      problems.add(play.offset(), "a stream plays before it is given a bank");
    } else if (play.opcode() == Opcode.STREAM_PLAY_BLOCK) {
      require(play.u16(2) < blockCounts[bank], play, "a stream plays a block that its bank lacks");
    } else {
      boolean inside = play.u32(2) == SAME_OFFSET || play.u32(2) <= bankSizes[bank];
      require(inside, play, "a stream starts past the end of its bank");
    }
  }

  private boolean hasPrefix(CommandCursor block, int size) {
    require(block.blockLength() >= size, block, "a data block is too short for its type");
    return block.blockLength() >= size;
  }

  private void require(boolean holds, CommandCursor command, String fault) {
    if (!holds) {
      problems.add(command.offset(), fault);
    }
  }

  List<Entry> result() {
    List<Entry> found = new ArrayList<>();
    for (SampleMemory memory : SampleMemory.values()) {
      for (int place = 0; place < 2; place++) {
        long used = ends[memory.blockType()][place] - memory.firstAddress();
        if (used > 0) {
          String name =
              (place == 0 ? "" : "second ") + memory.chip().title() + " " + memory.title();
          found.add(new Entry(name, used, OptionalLong.of(memory.capacity())));
        }
      }
    }
    for (int type = 0; type < TYPES; type++) {
      if (bankSizes[type] > 0) {
        found.add(new Entry(bankName(type), bankSizes[type], OptionalLong.empty()));
      }
    }
    return found;
  }

  /** Other chips may play from a bank too, as the WonderSwan does from the YM2612's. */
  private String bankName(int type) {
    if (type < BANK_CHIPS.size() && header.count(BANK_CHIPS.get(type)) > 0) {
      return BANK_CHIPS.get(type).title() + " stream bank";
    }
    return "stream bank " + type;
  }
}
