package org.furkit.hardware.pack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Plays packed streams, written from the package's documentation alone. */
public final class Unpacker {
  /** A write to an offset of the lane with this index. */
  public record Write(int lane, int offset, int value) {}

  private record Frame(int cursor, int left) {}

  private final Packed packed;
  private final List<Region> regions;
  private final List<LaneState> lanes = new ArrayList<>();
  private final List<Write> writes = new ArrayList<>();

  public Unpacker(Packed packed, List<Region> regions, int track) {
    this.packed = packed;
    this.regions = regions;
    Packed.Place directory = packed.directories().get(track);
    for (int lane = 0; lane < packed.lanes().size(); lane++) {
      lanes.add(new LaneState(lane, directory.bank(), directory.address() + 4 * lane));
    }
  }

  /** Returns the writes of the next tick. */
  public List<Write> tick() {
    writes.clear();
    for (LaneState lane : lanes) {
      lane.wait--;
      if (lane.rampLeft > 0) {
        lane.rampLeft--;
        lane.wait = 1;
        lane.add(lane.rampChange);
      }
      while (lane.wait == 0) {
        lane.command(lane.read());
      }
    }
    return List.copyOf(writes);
  }

  private final class LaneState {
    final int index;
    final Deque<Frame> stack = new ArrayDeque<>();
    int bank;
    int cursor;
    int wait = 1;
    int left;
    int rampLeft;
    int rampChange;

    /** A player's RAM holds anything at first. */
    int value = 0xA55A;

    LaneState(int index, int bank, int cursor) {
      this.index = index;
      this.bank = bank;
      this.cursor = cursor;
    }

    void command(int command) {
      if (command == 0xFF) {
        if (left != 0) {
          throw new AssertionError("a jump inside a call");
        }
        int newBank = read();
        cursor = readWord();
        bank = newBank;
      } else if (command == 0xFE) {
        call(readWord(), readWord());
      } else if (command >= 0xC0) {
        call(command - 0xBF, readWord());
      } else if (command >= 0xA0) {
        call(command - 0x9F, read() + cursor - 256);
      } else {
        step(command >> 4, command & 15);
        if (left > 0 && --left == 0) {
          Frame frame = stack.pop();
          cursor = frame.cursor();
          left = frame.left();
        }
      }
    }

    void call(int count, int target) {
      if (left == 0 || count < left) {
        stack.push(new Frame(cursor, Math.max(left - count, 0)));
        left = count;
      }
      if (stack.size() > packed.lanes().get(index).frames()) {
        throw new AssertionError("the stack of lane " + index + " overflows");
      }
      cursor = target;
    }

    void step(int kind, int digit) {
      wait = kind == 9 ? 1 : digit == 15 ? read() : digit;
      switch (kind) {
        case 0 -> {
          if (wait == 0) {
            wait = 1;
            rampLeft = read();
            rampChange = readWord();
            add(rampChange);
          }
        }
        case 1 -> {
          value = (value & 0xFF00) | read();
          write(0, value);
        }
        case 2, 3 -> write(kind - 1, read());
        case 4 -> add((byte) read());
        case 5 -> write(read(), read());
        case 6 -> {
          value = readWord();
          write(0, value);
          write(1, value >> 8);
        }
        case 7 -> add(readWord());
        case 8 -> {
          int offset = read();
          for (int count = read(); count > 0; count--) {
            write(offset++, read());
          }
        }
        default -> add(digit - 8);
      }
    }

    void add(int change) {
      int high = value >> 8;
      value = (value + change) & 0xFFFF;
      write(0, value);
      if (value >> 8 != high) {
        write(1, value >> 8);
      }
    }

    void write(int offset, int data) {
      writes.add(new Write(index, offset, data & 0xFF));
    }

    int read() {
      for (int i = 0; i < packed.contents().size(); i++) {
        int offset = cursor - regions.get(i).start();
        if (regions.get(i).bank() == bank && offset >= 0 && offset < regions.get(i).size()) {
          cursor++;
          return packed.contents().get(i).getUnsigned(offset);
        }
      }
      throw new AssertionError("nothing is at " + cursor + " of bank " + bank);
    }

    int readWord() {
      return read() | read() << 8;
    }
  }
}
