package org.furkit.vgm.file.player;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.furkit.vgm.file.LoggedWrite;
import org.furkit.vgm.file.VgmChip;

/**
 * Plays a VGM file to models of its chips, by the specification and without the product's reader.
 */
public final class Player {
  private final ByteBuffer file;
  private final long rubbish;
  private final Map<Integer, ChipModel> chips = new TreeMap<>();
  private final Map<Integer, ByteArrayOutputStream> banks = new TreeMap<>();
  private final Map<Integer, List<byte[]>> blocks = new TreeMap<>();
  private final Map<Integer, Stream> streams = new TreeMap<>();
  private final ChipModel memory = Models.of(VgmChip.K053260, 0);
  private final List<String> trace = new ArrayList<>();
  private final List<LoggedWrite> writes = new ArrayList<>();
  private final List<Integer> opcodes = new ArrayList<>();
  private byte[] dacBank = {};
  private int dacPosition;
  private int time;

  private Player(byte[] bytes, int repeats, long rubbish) {
    this.file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.rubbish = rubbish;
    playFrom(0x34, true);
    for (int i = 0; i < repeats && file.getInt(0x1C) != 0; i++) {
      playFrom(0x1C, false);
    }
    pass(1);
  }

  /** Plays a file to its end. */
  public static Player once(byte[] file) {
    return new Player(file, 0, 0);
  }

  /** Plays a file and two more passes of its loop, on chips that start as a seed says. */
  public static Player looping(byte[] file, long seed) {
    return new Player(file, 2, seed);
  }

  /** One line for each sample at which a chip, a stream or a memory changed or acted. */
  public List<String> trace() {
    return trace;
  }

  public List<LoggedWrite> writes() {
    return writes;
  }

  public List<Integer> opcodes() {
    return opcodes;
  }

  private void playFrom(int offsetField, boolean first) {
    file.position(offsetField + file.getInt(offsetField));
    for (int opcode = u8(); opcode != 0x66; opcode = u8()) {
      opcodes.add(opcode);
      switch (opcode) {
        case 0x00 -> {}
        case 0x61 -> pass(u16());
        case 0x62 -> pass(735);
        case 0x63 -> pass(882);
        case 0x67 -> readBlock(first);
        case 0x68 -> copyToRam();
        case 0x90, 0x91, 0x92, 0x93, 0x94, 0x95 -> control(opcode, u8());
        case 0xE0 -> dacPosition = file.getInt();
        default -> playOther(opcode);
      }
    }
  }

  private void playOther(int opcode) {
    if (opcode >> 4 == 7) {
      pass(opcode - 0x6F);
    } else if (opcode >> 4 == 8) {
      write(VgmChip.YM2612, false, 0x2A, dacBank[dacPosition++] & 0xFF);
      pass(opcode - 0x80);
    } else if (opcode == 0x30 || opcode == 0x3F || opcode == 0x4F || opcode == 0x50) {
      write(VgmChip.SN76489, opcode < 0x40, opcode & 1, u8());
    } else if (opcode >> 4 == 5 || (opcode > 0xA0 && opcode < 0xB0)) {
      int first = 0x50 + opcode % 16;
      int port = first == 0x53 || first == 0x57 || first == 0x59 || first == 0x5F ? 1 : 0;
      write(chipOf(first - port), opcode != first, port << 8 | u8(), u8());
    } else if (opcode == 0xC4) {
      int value = u8() << 8 | u8();
      write(VgmChip.QSOUND, false, u8(), value);
    } else if (opcode < 0xC0) {
      int register = u8();
      write(chipOf(opcode), register >= 0x80, register & 0x7F, u8());
    } else {
      int address = opcode == 0xC0 ? u16() : u8() << 8 | u8();
      int base = opcode == 0xC6 ? 0x1000 : 0;
      VgmChip chip = opcode == 0xC6 ? VgmChip.WONDERSWAN : chipOf(opcode);
      write(chip, address >= 0x8000, base + (address & 0x7FFF), u8());
    }
  }

  private static VgmChip chipOf(int opcode) {
    return Arrays.stream(VgmChip.values())
        .filter(c -> c.opcode() == opcode)
        .findAny()
        .orElseThrow();
  }

  private void write(VgmChip chip, boolean second, int register, int value) {
    writes.add(new LoggedWrite(time, chip, second, register, value));
    model(chip.id() + (second ? 0x80 : 0)).write(register, value);
  }

  private ChipModel model(int id) {
    VgmChip chip = VgmChip.values()[id & 0x7F];
    return chips.computeIfAbsent(
        id, absent -> started(Models.of(chip, file.get(chip.settingsOffset()))));
  }

  /** The chip was running before the file, whenever its first write comes. */
  private ChipModel started(ChipModel model) {
    model.dirtiedBy(rubbish).endSample();
    return model;
  }

  private void readBlock(boolean first) {
    u8();
    int type = u8();
    int size = file.getInt();
    byte[] data = new byte[size & Integer.MAX_VALUE];
    file.get(data);
    if (type < 0x40 && first) {
      blocks.computeIfAbsent(type, absent -> new ArrayList<>()).add(data);
      banks.computeIfAbsent(type, absent -> new ByteArrayOutputStream()).writeBytes(data);
      dacBank = bank(0);
    } else if (type >= 0x80) {
      memory.set(size < 0 ? -type : type, Arrays.hashCode(data));
    }
  }

  /** Reads a copy to the NES's RAM as the data block that would do the same. */
  private void copyToRam() {
    u8();
    int type = u8();
    int source = u16() | u8() << 16;
    int target = u16() | u8() << 16;
    int length = u16() | u8() << 16;
    ByteBuffer block = ByteBuffer.allocate(2 + length).order(ByteOrder.LITTLE_ENDIAN);
    block.putShort((short) target).put(bank(type & 0x7F), source, length);
    memory.set(type >= 0x80 ? -0xC2 : 0xC2, Arrays.hashCode(block.array()));
  }

  private byte[] bank(int type) {
    return banks.getOrDefault(type, new ByteArrayOutputStream()).toByteArray();
  }

  private void control(int opcode, int id) {
    Stream stream = streams.computeIfAbsent(id, absent -> new Stream());
    switch (opcode) {
      case 0x90 -> {
        stream.chip = u8();
        stream.register = u8() << 8 | u8();
      }
      case 0x91 -> {
        stream.bank = u8();
        u16();
      }
      case 0x92 -> stream.rate = file.getInt();
      case 0x93 -> {
        byte[] bank = bank(stream.bank);
        int start = Math.min(file.getInt(), bank.length);
        int mode = u8();
        int end = Math.min(start + file.getInt(), bank.length);
        stream.play(Arrays.copyOfRange(bank, start, end), mode >= 0x80, mode & 0x10);
      }
      case 0x95 -> {
        byte[] block = blocks.get(stream.bank).get(u16());
        int flags = u8();
        stream.play(block, flags % 2 == 1, flags & 0x10);
      }
      default -> stream.playing = "";
    }
  }

  private void pass(int samples) {
    if (samples == 0) {
      return;
    }
    streams.forEach((id, stream) -> note("stream " + id, stream.endSample()));
    chips.forEach((id, chip) -> note("chip " + id, chip.endSample()));
    note("memory", memory.endSample());
    for (Stream stream : streams.values()) {
      // Stands for all that the stream sends. The HuC6280's register is left as it was.
      if (!stream.playing.isEmpty() && stream.chip % 0x80 != VgmChip.HUC6280.id()) {
        model(stream.chip).set(stream.register, -1);
        model(stream.chip).endSample();
      }
    }
    time += samples;
  }

  private void note(String source, String news) {
    if (!news.isEmpty()) {
      trace.add(time + " " + source + ": " + news);
    }
  }

  private int u8() {
    return file.get() & 0xFF;
  }

  private int u16() {
    return file.getShort() & 0xFFFF;
  }

  private static final class Stream {
    int chip;
    int register;
    int bank;
    int rate;
    String playing = "";
    private String reported = "";
    private boolean restarted;

    void play(byte[] data, boolean looped, int direction) {
      playing = Arrays.hashCode(data) + " " + looped + " " + direction;
      restarted = true;
    }

    String endSample() {
      String state =
          playing.isEmpty() ? "" : playing + " at " + rate + " to " + chip + "." + register;
      boolean news = !state.equals(reported) || (restarted && !playing.isEmpty());
      reported = state;
      restarted = false;
      return news ? "[" + state + "]" : "";
    }
  }
}
