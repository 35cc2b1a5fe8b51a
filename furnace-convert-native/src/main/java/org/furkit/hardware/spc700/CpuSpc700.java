package org.furkit.hardware.spc700;

/**
 * An SPC700 that counts its cycles. It has the instructions for moves, arithmetic and branches, and
 * the flags N, Z and C. The direct page is page 0. It sees plain RAM, unless a subclass adds
 * devices.
 *
 * <p>Most opcodes read {@code ooommmmm}: an operation and an addressing mode.
 */
public class CpuSpc700 {
  /** For each opcode. A branch that is taken needs two more. */
  private static final byte[] CYCLES = {
    2, 8, 4, 5, 3, 4, 3, 6, 2, 6, 5, 4, 5, 4, 6, 8, // 00
    2, 8, 4, 5, 4, 5, 5, 6, 5, 5, 6, 5, 2, 2, 4, 6, // 10
    2, 8, 4, 5, 3, 4, 3, 6, 2, 6, 5, 4, 5, 4, 5, 2, // 20
    2, 8, 4, 5, 4, 5, 5, 6, 5, 5, 6, 5, 2, 2, 3, 8, // 30
    2, 8, 4, 5, 3, 4, 3, 6, 2, 6, 4, 4, 5, 4, 6, 6, // 40
    2, 8, 4, 5, 4, 5, 5, 6, 5, 5, 4, 5, 2, 2, 4, 3, // 50
    2, 8, 4, 5, 3, 4, 3, 6, 2, 6, 4, 4, 5, 4, 5, 5, // 60
    2, 8, 4, 5, 4, 5, 5, 6, 5, 5, 5, 5, 2, 2, 3, 6, // 70
    2, 8, 4, 5, 3, 4, 3, 6, 2, 6, 5, 4, 5, 2, 4, 5, // 80
    2, 8, 4, 5, 4, 5, 5, 6, 5, 5, 5, 5, 2, 2, 12, 5, // 90
    3, 8, 4, 5, 3, 4, 3, 6, 2, 6, 4, 4, 5, 2, 4, 4, // A0
    2, 8, 4, 5, 4, 5, 5, 6, 5, 5, 5, 5, 2, 2, 3, 4, // B0
    3, 8, 4, 5, 4, 5, 4, 7, 2, 5, 6, 4, 5, 2, 4, 9, // C0
    2, 8, 4, 5, 5, 6, 6, 7, 4, 5, 5, 5, 2, 2, 6, 3, // D0
    2, 8, 4, 5, 3, 4, 3, 6, 2, 4, 5, 3, 4, 3, 4, 3, // E0
    2, 8, 4, 5, 4, 5, 5, 6, 3, 4, 5, 4, 2, 2, 4, 3, // F0
  };

  private static final int STACK = 0x100;
  private static final int MODE_BITS = 5;

  // The addressing modes of the operations on two operands.
  private static final int DIRECT = 0x04;
  private static final int ABSOLUTE = 0x05;
  private static final int IMMEDIATE = 0x08;
  private static final int DIRECT_TO_DIRECT = 0x09;
  private static final int DIRECT_X = 0x14;
  private static final int ABSOLUTE_X = 0x15;
  private static final int ABSOLUTE_Y = 0x16;
  private static final int INDIRECT_Y = 0x17;
  private static final int IMMEDIATE_TO_DIRECT = 0x18;

  // Those of the operations on one.
  private static final int IN_DIRECT = 0x0B;
  private static final int IN_DIRECT_X = 0x1B;
  private static final int IN_A = 0x1C;

  private enum Binary {
    OR,
    AND,
    EOR,
    CMP,
    ADC,
    SBC,
    STORE,
    LOAD
  }

  private enum Unary {
    ASL,
    ROL,
    LSR,
    ROR,
    DEC,
    INC
  }

  private static final Binary[] BINARIES = Binary.values();
  private static final Unary[] UNARIES = Unary.values();

  private final byte[] ram;
  private int pc;
  private int a;
  private int x;
  private int y;
  private int sp;
  private boolean negative;
  private boolean zero;
  private boolean carry;
  private int cycles;

  /** Starts at an address, with 0 in every other register. */
  public CpuSpc700(byte[] ram, int start) {
    this.ram = ram;
    pc = start;
  }

  /** Returns the byte at an address. */
  protected int read(int address) {
    return ram[address] & 0xFF;
  }

  /** Changes the byte at an address. */
  protected void write(int address, int value) {
    ram[address] = (byte) value;
  }

  /**
   * Runs one instruction, and returns its cycles.
   *
   * @throws IllegalStateException if it is not one of those that this emulator has
   */
  public final int step() {
    int opcode = fetch();
    cycles = CYCLES[opcode];
    switch (opcode) {
      case 0x00 -> {} // nop
      case 0x60, 0x80 -> carry = opcode == 0x80; // clrc, setc

      case 0xCD -> x = test(fetch()); // mov x,#n
      case 0x5D -> x = test(a); // mov x,a
      case 0x7D -> a = test(x); // mov a,x
      case 0xD8 -> write(fetch(), x); // mov d,x
      case 0xBD -> sp = x; // mov sp,x
      case 0xC8 -> apply(Binary.CMP, x, fetch()); // cmp x,#n
      case 0x3E -> apply(Binary.CMP, x, read(fetch())); // cmp x,d
      case 0x3D -> x = test(x + 1); // inc x
      case 0x1D -> x = test(x - 1); // dec x

      case 0x8D -> y = test(fetch()); // mov y,#n
      case 0xFD -> y = test(a); // mov y,a
      case 0xDD -> a = test(y); // mov a,y
      case 0xEB -> y = test(read(fetch())); // mov y,d
      case 0xFB -> y = test(read(address(DIRECT_X))); // mov y,d+x
      case 0xCB -> write(fetch(), y); // mov d,y
      case 0xDB -> write(address(DIRECT_X), y); // mov d+x,y
      case 0xFC -> y = test(y + 1); // inc y
      case 0xDC -> y = test(y - 1); // dec y

      case 0x8F -> writeDirect(fetch()); // mov d,#n
      case 0xFA -> writeDirect(read(fetch())); // mov d,d

      case 0xBA -> setYa(readWord(fetch())); // movw ya,d
      case 0xDA -> writeWord(fetch(), y << 8 | a); // movw d,ya
      case 0x7A -> addToYa(readWord(fetch())); // addw ya,d
      case 0x9A -> addToYa(0x10000 - readWord(fetch())); // subw ya,d
      case 0x3A -> addToWord(fetch(), 1); // incw d
      case 0x1A -> addToWord(fetch(), -1); // decw d

      case 0x2F -> branch(true); // bra
      case 0x10, 0x30 -> branch(negative == (opcode == 0x30)); // bpl, bmi
      case 0x90, 0xB0 -> branch(carry == (opcode == 0xB0)); // bcc, bcs
      case 0xD0, 0xF0 -> branch(zero == (opcode == 0xF0)); // bne, beq
      case 0xFE -> { // dbnz y
        y = (y - 1) & 0xFF;
        branch(y != 0);
      }
      case 0x6E -> branch(countDown(fetch()) != 0); // dbnz d
      case 0x5F -> pc = fetchWord(); // jmp !a
      case 0x3F -> call(fetchWord()); // call !a
      case 0x6F -> pc = pop() | pop() << 8; // ret
      default -> regular(opcode);
    }
    return cycles;
  }

  private void regular(int opcode) {
    int row = opcode >> MODE_BITS;
    int mode = opcode & ((1 << MODE_BITS) - 1);
    switch (mode) {
      case DIRECT, DIRECT_X, ABSOLUTE, ABSOLUTE_X, ABSOLUTE_Y, INDIRECT_Y, IMMEDIATE -> {
        if (BINARIES[row] == Binary.STORE) {
          write(address(mode), a);
        } else {
          a = apply(BINARIES[row], a, read(address(mode)));
        }
      }
      default -> {
        if (row >= UNARIES.length || !modify(row, mode)) {
          throw new IllegalStateException("there is no opcode " + Integer.toHexString(opcode));
        }
      }
    }
  }

  /** Runs an operation whose result replaces an operand, if the mode is one of theirs. */
  private boolean modify(int row, int mode) {
    switch (mode) {
      case DIRECT_TO_DIRECT, IMMEDIATE_TO_DIRECT -> {
        int operand = mode == DIRECT_TO_DIRECT ? read(fetch()) : fetch();
        int address = fetch();
        int result = apply(BINARIES[row], read(address), operand);
        if (BINARIES[row] != Binary.CMP) {
          write(address, result);
        }
      }
      case IN_DIRECT, IN_DIRECT_X -> {
        int address = address(mode == IN_DIRECT ? DIRECT : DIRECT_X);
        write(address, apply(UNARIES[row], read(address)));
      }
      case IN_A -> a = apply(UNARIES[row], a);
      default -> {
        return false;
      }
    }
    return true;
  }

  private int address(int mode) {
    return switch (mode) {
      case IMMEDIATE -> pc++;
      case DIRECT -> fetch();
      case DIRECT_X -> (fetch() + x) & 0xFF;
      case ABSOLUTE -> fetchWord();
      case ABSOLUTE_X -> (fetchWord() + x) & 0xFFFF;
      case ABSOLUTE_Y -> (fetchWord() + y) & 0xFFFF;
      default -> (readWord(fetch()) + y) & 0xFFFF;
    };
  }

  /** Sets the flags, and returns what the left operand becomes. */
  private int apply(Binary operation, int left, int right) {
    return switch (operation) {
      case OR -> test(left | right);
      case AND -> test(left & right);
      case EOR -> test(left ^ right);
      case ADC -> testWithCarry(left + right + (carry ? 1 : 0));
      case SBC -> apply(Binary.ADC, left, right ^ 0xFF);
      case CMP -> {
        testWithCarry(left + 0x100 - right);
        yield left;
      }
      case LOAD, STORE -> test(right);
    };
  }

  private int apply(Unary operation, int value) {
    int in = carry ? 1 : 0;
    return switch (operation) {
      case ASL -> testWithCarry(value << 1);
      case ROL -> testWithCarry(value << 1 | in);
      case LSR -> testWithCarry((value & 1) << 8 | value >> 1);
      case ROR -> testWithCarry((value & 1) << 8 | in << 7 | value >> 1);
      case DEC -> test(value - 1);
      case INC -> test(value + 1);
    };
  }

  private int test(int result) {
    negative = (result & 0x80) != 0;
    zero = (result & 0xFF) == 0;
    return result & 0xFF;
  }

  private int testWithCarry(int result) {
    carry = result > 0xFF;
    return test(result);
  }

  private int testWord(int result) {
    negative = (result & 0x8000) != 0;
    zero = (result & 0xFFFF) == 0;
    return result & 0xFFFF;
  }

  private void setYa(int value) {
    y = testWord(value) >> 8;
    a = value & 0xFF;
  }

  private void addToYa(int operand) {
    int sum = (y << 8 | a) + operand;
    carry = sum > 0xFFFF;
    setYa(sum);
  }

  private void addToWord(int address, int change) {
    writeWord(address, testWord(readWord(address) + change));
  }

  private int countDown(int address) {
    int count = (read(address) - 1) & 0xFF;
    write(address, count);
    return count;
  }

  private void branch(boolean taken) {
    int distance = (byte) fetch();
    if (taken) {
      pc += distance;
      cycles += 2;
    }
  }

  private void call(int address) {
    push(pc >> 8);
    push(pc & 0xFF);
    pc = address;
  }

  private void push(int value) {
    write(STACK + sp, value);
    sp = (sp - 1) & 0xFF;
  }

  private int pop() {
    sp = (sp + 1) & 0xFF;
    return read(STACK + sp);
  }

  private int fetch() {
    return read(pc++);
  }

  private int fetchWord() {
    return fetch() | fetch() << 8;
  }

  private int readWord(int address) {
    return read(address) | read((address + 1) & 0xFF) << 8;
  }

  private void writeDirect(int value) {
    write(fetch(), value);
  }

  private void writeWord(int address, int value) {
    write(address, value & 0xFF);
    write((address + 1) & 0xFF, value >> 8);
  }
}
