package org.furkit.hardware.nsf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.hardware.mos6502.Machine6502;
import org.furkit.hardware.testing.Exported;

/** An NSF player, as strict as a real console and cartridge about ports, delays and memory. */
final class Famicom extends Machine6502 {
  private static final List<ChipType> HEADER_BITS =
      List.of(
          ChipType.VRC6,
          ChipType.VRC7,
          ChipType.FDS,
          ChipType.MMC5,
          ChipType.N163,
          ChipType.AY8910);

  private final Exported nsf;
  private final Map<ChipType, Integer> chips = new EnumMap<>(ChipType.class);
  private final Map<ChipType, Integer> selected = new EnumMap<>(ChipType.class);
  private final BitSet overwritten = new BitSet();
  private NsfMemory memory;
  private long vrc7Ready;
  private int sampleBank;

  Famicom(Exported nsf) {
    super(nsf.wordAt(0x0A), nsf.wordAt(0x0C));
    this.nsf = nsf;
    nsf.chips().forEach(chip -> chips.put(nsf.song().chips().get(chip).type(), chip));
    for (int bit = 0; bit < HEADER_BITS.size(); bit++) {
      assertEquals(chips.containsKey(HEADER_BITS.get(bit)), (nsf.byteAt(0x7B) >> bit & 1) == 1);
    }
  }

  @Override
  public List<Write> start(int track) {
    memory = new NsfMemory(nsf.file().bytes());
    // A host should clear the RAM, but a game that embeds the player might not.
    for (int address = 0; address < NsfMemory.RAM_SIZE; address++) {
      memory.write(address, address * 37 + 11);
    }
    sampleBank = 0;
    return super.start(track);
  }

  @Override
  protected double period() {
    return nsf.wordAt(isPal() ? 0x78 : 0x6E) / 1e6;
  }

  @Override
  public double jitter() {
    return period();
  }

  @Override
  public int clock(ChipType type) {
    return type == ChipType.VRC7 ? 3_579_545 : isPal() ? 1_662_607 : 1_789_772;
  }

  private boolean isPal() {
    return nsf.byteAt(0x7A) == 1;
  }

  @Override
  public int read(int address) {
    assertFalse(overwritten.get(address), "the FDS's RAM was overwritten");
    return memory.read(address);
  }

  @Override
  protected void store(int address, int value) {
    if (address >= 0x8000 && address < 0xE000 && chips.containsKey(ChipType.FDS)) {
      overwritten.set(address);
    }
    switch (address) {
      case 0x9010 -> select(ChipType.VRC7, value);
      case 0x9030 -> writeSelected(ChipType.VRC7, value);
      case 0xC000 -> select(ChipType.AY8910, value);
      case 0xE000 -> writeSelected(ChipType.AY8910, value);
      case 0x4800 -> writeSelected(ChipType.N163, value);
      case 0xF800 -> {
        select(ChipType.N163, value);
        // The 5B answers at all of $E000-$FFFF.
        if (selected.getOrDefault(ChipType.AY8910, 14) < 14) {
          writeSelected(ChipType.AY8910, value);
        }
      }
      default -> storeDirectly(address, value);
    }
  }

  private void storeDirectly(int address, int value) {
    if (address < 0x800 || (address >= 0x5FF8 && address <= 0x5FFF)) {
      memory.write(address, value);
      return;
    }
    ChipType type =
        switch (address >> 8) {
          case 0x40 -> address <= 0x4017 ? ChipType.NES : ChipType.FDS;
          case 0x50 -> ChipType.MMC5;
          case 0x90, 0xA0, 0xB0 -> ChipType.VRC6;
          default -> throw new AssertionError("nothing is at " + Integer.toHexString(address));
        };
    heard(chips.get(type), address, value);
  }

  private void select(ChipType type, int register) {
    awaitVrc7(type, 6);
    selected.put(type, register);
  }

  private void writeSelected(ChipType type, int value) {
    awaitVrc7(type, 42);
    heard(chips.get(type), selected.get(type), value);
  }

  private void awaitVrc7(ChipType type, int busyCycles) {
    if (type == ChipType.VRC7) {
      assertTrue(cpu.cycles() > vrc7Ready, "the VRC7 is still busy");
      vrc7Ready = cpu.cycles() + busyCycles;
    }
  }

  @Override
  public List<Write> expected(Write write) {
    int register = write.register();
    if (register == Writes.BANK) {
      sampleBank = write.value();
      return List.of();
    }
    boolean absent =
        switch (typeOf(write)) {
          case VRC7 -> register >= 0x10 && register % 16 >= 6;
          case AY8910 -> register >= 14;
          default -> register == 0x400D;
        };
    int value = register == 0x4017 ? write.value() | 0x40 : write.value();
    return absent ? List.of() : List.of(new Write(write.chip(), register, value));
  }

  @Override
  public String sequenceOf(Write write) {
    int register = write.register();
    return switch (typeOf(write)) {
      case NES, MMC5 -> {
        int place = register % 0x1000;
        boolean restarts = place % 4 == 3 || (place < 8 && place % 4 == 2);
        yield place >= 0x10
            ? "control " + register / 0x1000
            : restarts ? "period " + register / 4 : place % 4 == 1 ? "sweep " + register : "";
      }
      case VRC6 -> register % 4 == 2 ? "enable " + register : "";
      case VRC7 -> register < 0x10 ? "patch" : "key " + register % 16;
      case FDS -> register >= 0x4080 && register <= 0x4083 ? "FDS " + register : "FDS tables";
      case AY8910 -> register == 13 ? "shape" : "";
      default -> "";
    };
  }

  private ChipType typeOf(Write write) {
    return nsf.song().chips().get(write.chip()).type();
  }

  /** When a sample starts, the bytes that the DMC will fetch must be the engine's. */
  @Override
  public void compareMemory(Player engine) {
    int start = 0;
    int length = 0;
    for (int i = 0; i < engine.writes().size(); i++) {
      int register = engine.writes().register(i);
      start = register == 0x4012 ? engine.writes().value(i) * 64 : start;
      length = register == 0x4013 ? engine.writes().value(i) * 16 : length;
    }
    if (length > 0) {
      Bytes samples =
          engine.chips().stream()
              .filter(chip -> chip.type() == ChipType.NES)
              .flatMap(chip -> chip.memories().stream())
              .map(image -> image.data())
              .findFirst()
              .orElse(Bytes.EMPTY);
      int end = Math.min(Math.min(start + length, 0x4000), samples.size() - sampleBank * 0x4000);
      for (int at = start; at < end; at++) {
        assertEquals(samples.getUnsigned(sampleBank * 0x4000 + at), memory.read(0xC000 + at));
      }
    }
  }
}
