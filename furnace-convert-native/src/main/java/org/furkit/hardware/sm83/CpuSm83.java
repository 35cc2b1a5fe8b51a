package org.furkit.hardware.sm83;

/**
 * Runs subroutines of the SM83, and counts their machine cycles, of which a second has 2^20.
 *
 * <p>It decodes an opcode by its octal digits, and owes nothing to the assembler's table. Each
 * access to memory takes a cycle, and some instructions add an idle one. It has the instructions of
 * that table, and of the flags only zero and carry, since the other two serve only DAA.
 */
public final class CpuSm83 {
  /** The memory that the processor sees. */
  public interface Bus {
    int read(int address);

    void write(int address, int value);
  }

  // The opcodes' numbers for the operands of one byte, and for those of two.
  private static final int MEMORY = 6;
  private static final int A = 7;
  private static final int HL = 2;
  private static final int SP_OR_AF = 3;

  private static final int ZERO_FLAG = 0x80;
  private static final int CARRY_FLAG = 0x10;
  private static final int HIGH_PAGE = 0xFF00;
  private static final int HALT = 0x76;

  /** No code lies at this return address. */
  private static final int CALLER = 0xFFFF;

  private static final int MAX_CYCLES = 1 << 20;

  private final Bus bus;

  /** B, C, D, E, H, L, nothing and A. */
  private final int[] registers = new int[8];

  private boolean zero;
  private boolean carry;
  private int sp;
  private int pc;
  private int cycles;

  public CpuSm83(Bus bus, int stackPointer) {
    this.bus = bus;
    sp = stackPointer;
  }

  /** Runs a subroutine with a value in A, and returns its cycles, those of the return included. */
  public int call(int address, int a) {
    registers[A] = a;
    push(CALLER);
    pc = address;
    cycles = 0;
    while (pc != CALLER) {
      step();
      if (cycles > MAX_CYCLES) {
        throw new IllegalStateException("the code at " + hex(address) + " does not return");
      }
    }
    return cycles;
  }

  /** Returns the cycles that the running subroutine has taken so far. */
  public int cycles() {
    return cycles;
  }

  private void step() {
    int opcode = fetch();
    int middle = opcode >> 3 & 7;
    int last = opcode & 7;
    if (opcode == HALT) {
      throw unknown();
    }
    switch (opcode >> 6) {
      case 0 -> firstQuarter(middle, last);
      case 1 -> set(middle, get(last));
      case 2 -> calculate(middle, get(last));
      default -> lastQuarter(middle, last);
    }
  }

  private void firstQuarter(int middle, int last) {
    int pair = middle >> 1;
    boolean odd = (middle & 1) != 0;
    switch (last) {
      case 0 -> relativeJump(middle);
      case 1 -> setPair(odd ? HL : pair, odd ? addToHl(pair(pair)) : fetchWord());
      case 2 -> moveA(odd, pointer(pair));
      case 3 -> {
        setPair(pair, pair(pair) + (odd ? -1 : 1));
        cycles++;
      }
      case 4 -> set(middle, result(get(middle) + 1));
      case 5 -> set(middle, result(get(middle) - 1));
      case 6 -> set(middle, fetch());
      default -> rotateOrFlag(middle);
    }
  }

  private void lastQuarter(int middle, int last) {
    boolean odd = (middle & 1) != 0;
    if (last == 6) {
      calculate(middle, fetch());
    } else if (last == 1 && !odd) {
      popPair(middle >> 1);
    } else if (last == 5 && !odd) {
      pushPair(middle >> 1);
    } else if (middle < 4) {
      flow(middle, last);
    } else {
      highMemory(middle, last);
    }
  }

  private void flow(int condition, int last) {
    switch (last) {
      case 0 -> {
        cycles++;
        if (holds(condition)) {
          jump(true, pop());
        }
      }
      case 2 -> jump(holds(condition), fetchWord());
      case 4 -> callIf(holds(condition), fetchWord());
      default -> {
        switch (condition << 3 | last) {
          case 0b001_001 -> jump(true, pop());
          case 0b000_011 -> jump(true, fetchWord());
          case 0b001_101 -> callIf(true, fetchWord());
          default -> throw unknown();
        }
      }
    }
  }

  private void highMemory(int middle, int last) {
    boolean odd = (middle & 1) != 0;
    boolean loads = middle >= 6;
    if (last == 0 && !odd) {
      moveA(loads, HIGH_PAGE + fetch());
    } else if (last == 2) {
      moveA(loads, odd ? fetchWord() : HIGH_PAGE + registers[1]);
    } else if (last == 1 && !loads) {
      pc = pair(HL);
    } else {
      throw unknown();
    }
  }

  /** The first of these opcodes is NOP. */
  private void relativeJump(int middle) {
    if (middle >= 3) {
      int distance = (byte) fetch();
      jump(middle == 3 || holds(middle - 4), pc + distance);
    } else if (middle != 0) {
      throw unknown();
    }
  }

  /** ADD, ADC, SUB, SBC, AND, XOR, OR and CP. */
  private void calculate(int operation, int operand) {
    int a = registers[A];
    int carried = carry ? 1 : 0;
    int full =
        switch (operation) {
          case 0 -> a + operand;
          case 1 -> a + operand + carried;
          case 3 -> a - operand - carried;
          case 4 -> a & operand;
          case 5 -> a ^ operand;
          case 6 -> a | operand;
          default -> a - operand;
        };
    carry = full < 0 || full > 0xFF;
    int value = result(full);
    registers[A] = operation == 7 ? a : value;
  }

  /** RLCA, RRCA, RLA, RRA, DAA, CPL, SCF and CCF. */
  private void rotateOrFlag(int operation) {
    int a = registers[A];
    switch (operation) {
      case 0, 2 -> rotate(a << 1, a >= 0x80, operation == 0 ? a >= 0x80 : carry, 0x01);
      case 1, 3 -> rotate(a >> 1, a % 2 == 1, operation == 1 ? a % 2 == 1 : carry, 0x80);
      case 5 -> set(A, ~a);
      case 6 -> carry = true;
      case 7 -> carry = !carry;
      default -> throw unknown();
    }
  }

  private void rotate(int shifted, boolean out, boolean in, int freedBit) {
    set(A, in ? shifted | freedBit : shifted);
    carry = out;
    zero = false;
  }

  private int addToHl(int operand) {
    int sum = pair(HL) + operand;
    carry = sum > 0xFFFF;
    cycles++;
    return sum;
  }

  private int result(int value) {
    zero = (value & 0xFF) == 0;
    return value & 0xFF;
  }

  /** NZ, Z, NC and C. */
  private boolean holds(int condition) {
    return (condition < 2 ? zero : carry) == ((condition & 1) != 0);
  }

  private void jump(boolean taken, int address) {
    if (taken) {
      pc = address & 0xFFFF;
      cycles++;
    }
  }

  private void callIf(boolean taken, int address) {
    if (taken) {
      push(pc);
      jump(true, address);
    }
  }

  /** BC, DE, HL which then goes up, and HL which then goes down. */
  private int pointer(int number) {
    int address = pair(Math.min(number, HL));
    if (number >= HL) {
      setPair(HL, address + (number == HL ? 1 : -1));
    }
    return address;
  }

  private void moveA(boolean loads, int address) {
    if (loads) {
      registers[A] = read(address);
    } else {
      write(address, registers[A]);
    }
  }

  private int get(int operand) {
    return operand == MEMORY ? read(pair(HL)) : registers[operand];
  }

  private void set(int operand, int value) {
    if (operand == MEMORY) {
      write(pair(HL), value);
    } else {
      registers[operand] = value & 0xFF;
    }
  }

  private int pair(int number) {
    return number == SP_OR_AF ? sp : registers[2 * number] << 8 | registers[2 * number + 1];
  }

  private void setPair(int number, int value) {
    if (number == SP_OR_AF) {
      sp = value & 0xFFFF;
    } else {
      set(2 * number, value >> 8);
      set(2 * number + 1, value);
    }
  }

  private void pushPair(int number) {
    int flags = (zero ? ZERO_FLAG : 0) | (carry ? CARRY_FLAG : 0);
    cycles++;
    push(number == SP_OR_AF ? registers[A] << 8 | flags : pair(number));
  }

  private void popPair(int number) {
    int value = pop();
    if (number == SP_OR_AF) {
      registers[A] = value >> 8;
      zero = (value & ZERO_FLAG) != 0;
      carry = (value & CARRY_FLAG) != 0;
    } else {
      setPair(number, value);
    }
  }

  private void push(int value) {
    write(--sp, value >> 8);
    write(--sp, value);
  }

  private int pop() {
    int low = read(sp++);
    return read(sp++) << 8 | low;
  }

  private int fetch() {
    return read(pc++);
  }

  private int fetchWord() {
    int low = fetch();
    return fetch() << 8 | low;
  }

  private int read(int address) {
    cycles++;
    return bus.read(address & 0xFFFF);
  }

  private void write(int address, int value) {
    cycles++;
    bus.write(address & 0xFFFF, value & 0xFF);
  }

  private IllegalStateException unknown() {
    return new IllegalStateException(
        "cannot run the opcode " + hex(bus.read(pc - 1)) + " at " + hex(pc - 1));
  }

  private static String hex(int number) {
    return "$" + Integer.toHexString(number);
  }
}
