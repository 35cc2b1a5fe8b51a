package org.furkit.hardware.mos6502;

/**
 * A 6502 that counts its cycles. It has the documented instructions but for those of interrupts and
 * decimal arithmetic, which no player uses.
 *
 * <p>Most opcodes read {@code ooommmgg}: an operation, an addressing mode and a group.
 */
public final class Cpu6502 {
  /** What the processor is wired to. */
  public interface Bus {
    int read(int address);

    void write(int address, int value);
  }

  private enum Mode {
    IMMEDIATE,
    ZERO_PAGE,
    ZERO_PAGE_X,
    ZERO_PAGE_Y,
    ABSOLUTE,
    ABSOLUTE_X,
    ABSOLUTE_Y,
    INDIRECT_X,
    INDIRECT_Y
  }

  private static final Mode[] ACCUMULATOR_MODES = {
    Mode.INDIRECT_X, Mode.ZERO_PAGE, Mode.IMMEDIATE, Mode.ABSOLUTE,
    Mode.INDIRECT_Y, Mode.ZERO_PAGE_X, Mode.ABSOLUTE_Y, Mode.ABSOLUTE_X
  };

  private static final int STACK = 0x100;
  private static final int CALL_CYCLES = 6;

  private final Bus bus;
  private int a;
  private int x;
  private int y;
  private int stackPointer = 0xFF;
  private int programCounter;
  private boolean negative;
  private boolean overflow;
  private boolean interruptsOff;
  private boolean zero;
  private boolean carry;
  private long cycles;

  public Cpu6502(Bus bus) {
    this.bus = bus;
  }

  /** Runs a subroutine with a value in A, and returns its cycles, those of the JSR included. */
  public int call(int address, int accumulator) {
    long start = cycles;
    int depth = stackPointer;
    a = accumulator;
    jumpToSubroutine(address);
    while (stackPointer != depth) {
      step();
    }
    return (int) (cycles - start);
  }

  /** Makes {@link #step} go on at an address. */
  public void jump(int address) {
    programCounter = address;
  }

  /** Returns the cycles so far. A bus that asks during a write gets the cycle of that write. */
  public long cycles() {
    return cycles;
  }

  /** Runs one instruction. */
  public void step() {
    int opcode = fetch();
    if ((opcode & 3) == 1) {
      accumulatorGroup(opcode >> 5, ACCUMULATOR_MODES[opcode >> 2 & 7]);
    } else if ((opcode & 0x1F) == 0x10) {
      branch(opcode);
    } else if (!implied(opcode) && !flowOrStack(opcode)) {
      otherGroups(opcode);
    }
  }

  private void accumulatorGroup(int operation, Mode mode) {
    switch (operation) {
      case 0 -> a = flags(a | load(mode));
      case 1 -> a = flags(a & load(mode));
      case 2 -> a = flags(a ^ load(mode));
      case 3 -> add(load(mode));
      case 4 -> store(mode, a);
      case 5 -> a = flags(load(mode));
      case 6 -> compare(a, load(mode));
      default -> add(load(mode) ^ 0xFF);
    }
  }

  private void branch(int opcode) {
    boolean flag =
        switch (opcode >> 6) {
          case 0 -> negative;
          case 1 -> overflow;
          case 2 -> carry;
          default -> zero;
        };
    int distance = (byte) fetch();
    cycles += 2;
    if (flag == ((opcode & 0x20) != 0)) {
      cycles += samePage(programCounter, programCounter + distance) ? 1 : 2;
      programCounter += distance;
    }
  }

  private boolean implied(int opcode) {
    switch (opcode) {
      case 0x0A, 0x2A, 0x4A, 0x6A -> a = modified(opcode >> 5, a);
      case 0x18, 0x38 -> carry = opcode == 0x38; // clc, sec
      case 0x58, 0x78 -> interruptsOff = opcode == 0x78; // cli, sei
      case 0x88 -> y = flags(y - 1); // dey
      case 0x8A -> a = flags(x); // txa
      case 0x98 -> a = flags(y); // tya
      case 0x9A -> stackPointer = x; // txs
      case 0xA8 -> y = flags(a); // tay
      case 0xAA -> x = flags(a); // tax
      case 0xB8 -> overflow = false; // clv
      case 0xBA -> x = flags(stackPointer); // tsx
      case 0xC8 -> y = flags(y + 1); // iny
      case 0xCA -> x = flags(x - 1); // dex
      case 0xE8 -> x = flags(x + 1); // inx
      case 0xD8, 0xEA -> {} // cld, nop
      default -> {
        return false;
      }
    }
    cycles += 2;
    return true;
  }

  private boolean flowOrStack(int opcode) {
    switch (opcode) {
      case 0x20 -> jumpToSubroutine(fetchWord());
      case 0x4C -> programCounter = after(3, fetchWord()); // jmp
      case 0x60 -> programCounter = after(6, (pull() | pull() << 8) + 1); // rts
      case 0x08 -> push(after(3, status())); // php
      case 0x28 -> setStatus(after(4, pull())); // plp
      case 0x48 -> push(after(3, a)); // pha
      case 0x68 -> a = flags(after(4, pull())); // pla
      default -> {
        return false;
      }
    }
    return true;
  }

  private void otherGroups(int opcode) {
    boolean byY = (opcode & 0xC2) == 0x82;
    Mode mode =
        switch (opcode >> 2 & 7) {
          case 0 -> Mode.IMMEDIATE;
          case 1 -> Mode.ZERO_PAGE;
          case 3 -> Mode.ABSOLUTE;
          case 5 -> byY ? Mode.ZERO_PAGE_Y : Mode.ZERO_PAGE_X;
          case 7 -> byY ? Mode.ABSOLUTE_Y : Mode.ABSOLUTE_X;
          default -> throw unknown(opcode);
        };
    switch (opcode & 0xE3) {
      case 0x02, 0x22, 0x42, 0x62, 0xC2, 0xE2 -> modify(opcode >> 5, mode);
      case 0x20 -> testBits(load(mode));
      case 0x80 -> store(mode, y);
      case 0x82 -> store(mode, x);
      case 0xA0 -> y = flags(load(mode));
      case 0xA2 -> x = flags(load(mode));
      case 0xC0 -> compare(y, load(mode));
      case 0xE0 -> compare(x, load(mode));
      default -> throw unknown(opcode);
    }
  }

  private IllegalStateException unknown(int opcode) {
    return new IllegalStateException(
        "opcode " + Integer.toHexString(opcode) + " at " + Integer.toHexString(programCounter - 1));
  }

  /** Fetches an operand's address, and counts the cycles up to the access. */
  private int address(Mode mode, boolean writing) {
    return switch (mode) {
      case IMMEDIATE -> after(2, programCounter++);
      case ZERO_PAGE -> after(3, fetch());
      case ZERO_PAGE_X -> after(4, (fetch() + x) & 0xFF);
      case ZERO_PAGE_Y -> after(4, (fetch() + y) & 0xFF);
      case ABSOLUTE -> after(4, fetchWord());
      case ABSOLUTE_X -> after(4, indexed(fetchWord(), x, writing));
      case ABSOLUTE_Y -> after(4, indexed(fetchWord(), y, writing));
      case INDIRECT_X -> after(6, pointer(fetch() + x));
      case INDIRECT_Y -> after(5, indexed(pointer(fetch()), y, writing));
    };
  }

  private int indexed(int base, int index, boolean writing) {
    return after(writing || !samePage(base, base + index) ? 1 : 0, (base + index) & 0xFFFF);
  }

  private int pointer(int address) {
    return bus.read(address & 0xFF) | bus.read((address + 1) & 0xFF) << 8;
  }

  private static boolean samePage(int one, int other) {
    return one >> 8 == other >> 8;
  }

  private int after(int moreCycles, int result) {
    cycles += moreCycles;
    return result;
  }

  private int load(Mode mode) {
    return bus.read(address(mode, false));
  }

  private void store(Mode mode, int value) {
    bus.write(address(mode, true), value);
  }

  private void modify(int operation, Mode mode) {
    int address = address(mode, true);
    bus.write(address, after(2, modified(operation, bus.read(address))));
  }

  /** Applies asl, rol, lsr, ror, dec or inc. */
  private int modified(int operation, int value) {
    if (operation >= 6) {
      return flags(operation == 6 ? value - 1 : value + 1);
    }
    int in = operation % 2 == 1 && carry ? 1 : 0;
    boolean left = operation < 2;
    carry = (value & (left ? 0x80 : 1)) != 0;
    return flags(left ? value << 1 | in : value >> 1 | in << 7);
  }

  private void add(int value) {
    int sum = a + value + (carry ? 1 : 0);
    overflow = ((a ^ sum) & (value ^ sum) & 0x80) != 0;
    carry = sum > 0xFF;
    a = flags(sum);
  }

  private void compare(int register, int value) {
    carry = register >= value;
    flags(register - value);
  }

  private void testBits(int value) {
    negative = (value & 0x80) != 0;
    overflow = (value & 0x40) != 0;
    zero = (value & a) == 0;
  }

  /** Sets N and Z from a result, and returns its low byte. */
  private int flags(int result) {
    negative = (result & 0x80) != 0;
    zero = (result & 0xFF) == 0;
    return result & 0xFF;
  }

  private int status() {
    return (negative ? 0x80 : 0)
        | (overflow ? 0x40 : 0)
        | 0x30
        | (interruptsOff ? 4 : 0)
        | (zero ? 2 : 0)
        | (carry ? 1 : 0);
  }

  private void setStatus(int status) {
    negative = (status & 0x80) != 0;
    overflow = (status & 0x40) != 0;
    interruptsOff = (status & 4) != 0;
    zero = (status & 2) != 0;
    carry = (status & 1) != 0;
  }

  private void jumpToSubroutine(int address) {
    push((programCounter - 1) >> 8 & 0xFF);
    push((programCounter - 1) & 0xFF);
    programCounter = after(CALL_CYCLES, address);
  }

  private void push(int value) {
    bus.write(STACK + stackPointer, value);
    stackPointer = (stackPointer - 1) & 0xFF;
  }

  private int pull() {
    stackPointer = (stackPointer + 1) & 0xFF;
    return bus.read(STACK + stackPointer);
  }

  private int fetch() {
    return bus.read(programCounter++);
  }

  private int fetchWord() {
    return fetch() | fetch() << 8;
  }
}
