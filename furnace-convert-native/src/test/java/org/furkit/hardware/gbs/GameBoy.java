package org.furkit.hardware.gbs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.hardware.sm83.CpuSm83;
import org.furkit.hardware.testing.Exported;
import org.furkit.hardware.testing.Machine;

/** A Game Boy that plays a GBS file as the format says, from RAM that holds rubbish. */
final class GameBoy implements Machine, CpuSm83.Bus {
  private static final int HEADER_SIZE = 0x70;
  private static final int BANK_SIZE = 0x4000;
  private static final int TIMER_MODULO = 0xFF06;
  private static final int WAVE_DAC = 0xFF1A;
  private static final int WAVE_CONTROL = 0xFF1E;
  private static final int MASTER_VOLUME = 0xFF24;
  private static final double TIMER_RATE = 4096;

  /** Only a call that plays a tick writes to the work RAM below the stack's page. */
  private static final int STACK_PAGE = 0xDF00;

  private final Exported gbs;
  private final SoundChip chip;
  private final CpuSm83 cpu;
  private final byte[] ram = new byte[0x10000];
  private int bank = 1;
  private int modulo;
  private boolean ticked;
  private double seconds;
  private int waveDac;
  private boolean waveRestarted;

  GameBoy(Exported gbs) {
    this(gbs, SoundChip.real());
  }

  GameBoy(Exported gbs, SoundChip chip) {
    this.gbs = gbs;
    this.chip = chip;
    cpu = new CpuSm83(this, gbs.wordAt(0x0C));
    new Random(1).nextBytes(ram);
    assertEquals(0x04, gbs.byteAt(0x0F), "the timer's control");
  }

  @Override
  public List<Write> start(int track) {
    waveDac = 0;
    seconds = 0;
    modulo = gbs.byteAt(0x0E);
    cpu.call(gbs.wordAt(0x08), track);
    return chip.takeWrites();
  }

  /** The timer takes its modulo when it calls, so a new one counts from the next call. */
  @Override
  public Tick nextTick() {
    ticked = false;
    while (true) {
      double start = seconds;
      seconds += (256 - modulo) / TIMER_RATE;
      int cycles = cpu.call(gbs.wordAt(0x0A), 0);
      if (ticked) {
        return new Tick(chip.takeWrites(), cycles, start);
      }
    }
  }

  @Override
  public int clock(ChipType type) {
    return 4_194_304;
  }

  @Override
  public Chip variantOf(Chip other) {
    return other.withFlag("chipType", 0);
  }

  @Override
  public double jitter() {
    return 1 / TIMER_RATE;
  }

  @Override
  public String sequenceOf(Write write) {
    int register = write.register();
    if (register >= 0xFF30) {
      return "channel 2";
    }
    return register < MASTER_VOLUME ? "channel " + (register - 0xFF10) / 5 : "";
  }

  /** The cartridge's audio pin stays off, and the wave channel is stopped before a trigger. */
  @Override
  public List<Write> expected(Write write) {
    List<Write> writes = new ArrayList<>();
    int register = write.register();
    if (register == WAVE_DAC) {
      waveDac = write.value();
      waveRestarted = waveDac != 0;
    } else if (register == WAVE_CONTROL && write.value() >= 0x80) {
      if (!waveRestarted) {
        writes.addAll(List.of(new Write(0, WAVE_DAC, 0), new Write(0, WAVE_DAC, waveDac)));
      }
      waveRestarted = false;
    }
    writes.add(new Write(0, register, write.value() & (register == MASTER_VOLUME ? 0x77 : 0xFF)));
    return writes;
  }

  @Override
  public int read(int address) {
    if (address < 2 * BANK_SIZE) {
      int inRom = address < BANK_SIZE ? address : bank * BANK_SIZE + address - BANK_SIZE;
      assertTrue(inRom >= gbs.wordAt(0x06), "a read below the load address");
      return gbs.byteAt(HEADER_SIZE + inRom - gbs.wordAt(0x06));
    }
    if (SoundChip.has(address)) {
      return chip.read(address);
    }
    assertRam(address);
    return ram[address] & 0xFF;
  }

  @Override
  public void write(int address, int value) {
    if (address >= 0x2000 && address < 0x4000) {
      assertNotEquals(0, value, "cartridges disagree about bank 0");
      bank = value;
    } else if (address == TIMER_MODULO) {
      modulo = value;
    } else if (SoundChip.has(address)) {
      chip.write(address, value, cpu.cycles());
    } else {
      assertRam(address);
      ticked |= address < STACK_PAGE;
      ram[address] = (byte) value;
    }
  }

  private static void assertRam(int address) {
    assertTrue(
        (address >= 0xC000 && address < 0xE000) || (address >= 0xFF80 && address < 0xFFFF),
        () -> "no RAM is at " + Integer.toHexString(address));
  }
}
