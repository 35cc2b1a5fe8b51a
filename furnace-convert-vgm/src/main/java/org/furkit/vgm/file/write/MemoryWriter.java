package org.furkit.vgm.file.write;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.DataBlock;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.SampleMemory;

/** Spells the loading of sample memory: as a data block, or as a copy from a bank. */
final class MemoryWriter {
  private final ByteSink out;
  private final Map<Bytes, Integer> dpcmOffsets = new HashMap<>();

  MemoryWriter(ByteSink out) {
    this.out = out;
  }

  /** Puts each different piece of DPCM in the NES's bank, so that loading it takes a copy. */
  void storeDpcm(List<Command> commands, Banks banks) {
    for (Command command : commands) {
      // The copy command reads a length of 0 as 16 MiB.
      if (command instanceof Command.Load load
          && load.memory() == SampleMemory.NES_DPCM
          && load.unread().cardinality() < load.data().size()
          && !dpcmOffsets.containsKey(load.data())) {
        dpcmOffsets.put(load.data(), banks.of(BankType.NES).append(out, load.data()));
      }
    }
  }

  void write(Command.Load load) {
    Integer offset = load.memory() == SampleMemory.NES_DPCM ? dpcmOffsets.get(load.data()) : null;
    if (offset == null) {
      writeBlocks(load);
    } else {
      int chipBit = load.port().isSecond() ? Opcode.SECOND_CHIP : 0;
      out.put(Opcode.COPY_TO_RAM, Opcode.END, BankType.NES.blockType() | chipBit);
      out.put24(offset);
      out.put24(load.address());
      out.put24(load.data().size());
    }
  }

  /** Writes a block for each run of bytes that the chip reads, or one for an empty load. */
  private void writeBlocks(Command.Load load) {
    BitSet unread = load.unread();
    if (unread.isEmpty()) {
      writeBlock(load, 0, load.data());
      return;
    }
    byte[] data = load.data().toArray();
    for (int from = unread.nextClearBit(0); from < data.length; ) {
      int gap = unread.nextSetBit(from);
      int to = gap < 0 ? data.length : Math.min(gap, data.length);
      writeBlock(load, from, Bytes.of(data, from, to - from));
      from = unread.nextClearBit(to);
    }
  }

  private void writeBlock(Command.Load load, int offset, Bytes data) {
    int type = load.memory().blockType();
    out.startBlock(type, load.port().isSecond(), DataBlock.prefixSize(type) + data.size());
    if (load.memory().isRom()) {
      out.put32(load.capacity());
    }
    if (DataBlock.prefixSize(type) == Short.BYTES) {
      out.put16(load.address() + offset);
    } else {
      out.put32(load.address() + offset);
    }
    out.put(data);
  }
}
