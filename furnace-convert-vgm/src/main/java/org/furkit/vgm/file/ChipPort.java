package org.furkit.vgm.file;

import java.util.BitSet;
import org.furkit.core.model.Bytes;

/**
 * One chip of a {@link VgmLog}. Writes and loads take effect at the log's present time.
 *
 * <p>Registers are numbered as VGM's commands number them, with a port as the high byte:
 *
 * <ul>
 *   <li>SN76489: 0 is the data port and 1 the Game Gear's stereo port.
 *   <li>Game Boy and NES: from 0 for NR10 and $4000. The FDS has 0x20 to 0x3E for $4080 on, 0x3F
 *       for $4023, and its wave from 0x40.
 *   <li>SCC: port 0 is the waves, 1 the periods, 2 the volumes, 3 the key bits, 4 the waves of the
 *       SCC+, and 5 the test register.
 *   <li>WonderSwan: from 0 for I/O port 0x80, and wave RAM from 0x1000.
 *   <li>Virtual Boy: the address divided by four.
 * </ul>
 */
public final class ChipPort {
  private final VgmLog log;
  private final Events events;
  private final int number;
  private final int tag;
  private final VgmChip chip;
  private final boolean second;
  private final int clock;
  private final int lastRegister;
  private final int valueBits;
  private final int valueMask;
  private boolean variant;
  private int settings;

  ChipPort(VgmLog log, int number, VgmChip chip, boolean second, int clock) {
    this.log = log;
    this.events = log.events();
    this.number = number;
    this.tag = number << Events.OPERAND_BITS;
    this.chip = chip;
    this.second = second;
    this.clock = clock;
    this.lastRegister = chip.layout().lastRegister();
    this.valueBits = chip.layout().valueBits();
    this.valueMask = (1 << valueBits) - 1;
  }

  /** Writes a register. The value is cut to the chip's bus: 16 bits for QSound, otherwise 8. */
  public void write(int register, int value) {
    events.addWrite(this, register, value);
  }

  /** Fills a ROM of {@code capacity} bytes from its start. */
  public void loadRom(SampleMemory memory, int capacity, Bytes data) {
    loadRom(memory, capacity, 0, data);
  }

  /** Fills a ROM of {@code capacity} bytes from {@code address}. */
  public void loadRom(SampleMemory memory, int capacity, int address, Bytes data) {
    load(memory, true, capacity, address, data);
  }

  /** Fills RAM from {@code address}, which for the NES is a CPU address such as 0xC000. */
  public void loadRam(SampleMemory memory, int address, Bytes data) {
    load(memory, false, memory.capacity(), address, data);
  }

  private void load(SampleMemory memory, boolean rom, int capacity, int address, Bytes data) {
    if (memory.chip() != chip || memory.isRom() != rom) {
      throw new IllegalArgumentException(chip.title() + " cannot load " + memory + " this way");
    }
    events.add(new Command.Load(this, memory, capacity, address, data, new BitSet()));
  }

  /** Fills ROM or RAM as a command says. */
  public void load(Command.Load load) {
    events.add(load);
  }

  /**
   * Adds a stream that feeds a register from a bank. It is stopped and has no rate yet. For the
   * HuC6280, the register's high byte is the channel.
   */
  public DacStream addStream(int register, SampleBank bank) {
    return log.addStream(this, register, bank);
  }

  /**
   * Sets the top bit of the clock field, which picks the {@linkplain VgmChip#variantTitle variant}
   * for both chips of this kind. A T6W28 is two SN76489 with this bit.
   */
  public void useVariant() {
    variant = true;
  }

  /**
   * Sets the chip's {@linkplain VgmChip#settingsOffset header bytes}, the first in the lowest bits.
   * The header has one set for each kind of chip, and takes that of the first chip.
   */
  public void setSettings(int bytes) {
    settings = bytes;
  }

  /** Returns the chip's place among all those of its log. */
  public int number() {
    return number;
  }

  /** Returns the kind of chip. */
  public VgmChip chip() {
    return chip;
  }

  /** Returns whether this is the second chip of its kind. */
  public boolean isSecond() {
    return second;
  }

  /** Returns the clock in hertz. */
  public int clock() {
    return clock;
  }

  /** Returns whether {@link #useVariant} was called. */
  public boolean isVariant() {
    return variant;
  }

  /** Returns the bytes given to {@link #setSettings}. */
  public int settings() {
    return settings;
  }

  /**
   * Returns how many low bits of one of this chip's write {@linkplain Events events} are its value.
   */
  public int valueBits() {
    return valueBits;
  }

  /** Returns the register of one of this chip's write {@linkplain Events events}. */
  public int registerOf(int event) {
    return Events.operand(event) >>> valueBits;
  }

  /** Returns the value of one of this chip's write {@linkplain Events events}. */
  public int valueOf(int event) {
    return event & valueMask;
  }

  /** Returns the {@linkplain Events event} of a write to this chip. */
  public int eventOf(int register, int value) {
    requireRegister(register);
    return tag | register << valueBits | (value & valueMask);
  }

  /** Checks that the chip's commands can name a register. */
  public void requireRegister(int register) {
    if (register < 0 || register > lastRegister) {
      throw noSuchRegister(register);
    }
  }

  private IllegalArgumentException noSuchRegister(int register) {
    return new IllegalArgumentException(chip.title() + " has no register " + register);
  }
}
