package org.furkit.vgm.file.write;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.CommandLayout;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Opcode;

/** Spells the writes to one chip in its {@link CommandLayout}. */
final class RegisterWriter {
  /** The most bytes that a write takes. */
  private static final int LONGEST = 4;

  private final ByteSink out;
  private final ChipPort port;
  private final CommandLayout layout;
  private final int opcode;
  private final int chipBit;
  private final boolean hasThreeBytes;

  RegisterWriter(ByteSink out, ChipPort port) {
    this.out = out;
    this.port = port;
    this.layout = port.chip().layout();
    this.opcode =
        port.isSecond() ? secondOpcode(layout, port.chip().opcode()) : port.chip().opcode();
    boolean yamaha = layout == CommandLayout.YAMAHA || layout == CommandLayout.YAMAHA_TWO_PORTS;
    this.chipBit = port.isSecond() && !yamaha ? Opcode.SECOND_CHIP : 0;
    this.hasThreeBytes = yamaha || layout == CommandLayout.SHORT;
  }

  private static int secondOpcode(CommandLayout layout, int first) {
    return switch (layout) {
      case PSG -> Opcode.SECOND_PSG;
      case YAMAHA, YAMAHA_TWO_PORTS -> first + Opcode.SECOND_YAMAHA_DISTANCE;
      default -> first;
    };
  }

  /**
   * Writes the events of a page from a position on, as long as they go to this chip, leaving out
   * the dropped ones. Returns the position of the last.
   */
  int writeRun(int[] page, int from, int to, boolean[] dropped) {
    int start = Events.pageStart(from);
    int number = port.number();
    int end = from + 1;
    while (end < to && Events.port(page[end - start]) == number) {
      end++;
    }
    byte[] bytes = out.room(LONGEST * (end - from));
    int at = out.filled();
    if (hasThreeBytes) {
      at = putShort(page, from, end, dropped, bytes, at);
    } else if (layout == CommandLayout.WIDE || layout == CommandLayout.WIDE_LOW_FIRST) {
      at = putWide(page, from, end, dropped, bytes, at);
    } else {
      for (int position = from; position < end; position++) {
        at = dropped[position] ? at : writeUnusual(page[position - start], bytes, at);
      }
    }
    out.filledTo(at);
    return end - 1;
  }

  // These two put down the dropped writes too, to be overwritten: a branch would be slower.

  private int putShort(int[] page, int from, int to, boolean[] dropped, byte[] bytes, int first) {
    int start = Events.pageStart(from);
    int at = first;
    for (int position = from; position < to; position++) {
      int event = page[position - start];
      bytes[at] = (byte) (opcode + (event >> 16));
      bytes[at + 1] = (byte) (event >> 8 | chipBit);
      bytes[at + 2] = (byte) event;
      at += dropped[position] ? 0 : 3;
    }
    return at;
  }

  private int putWide(int[] page, int from, int to, boolean[] dropped, byte[] bytes, int first) {
    int start = Events.pageStart(from);
    int high = layout == CommandLayout.WIDE ? 1 : 2;
    int at = first;
    for (int position = from; position < to; position++) {
      int event = page[position - start];
      bytes[at] = (byte) opcode;
      bytes[at + high] = (byte) (event >> 16 | chipBit);
      bytes[at + 3 - high] = (byte) (event >> 8);
      bytes[at + 3] = (byte) event;
      at += dropped[position] ? 0 : 4;
    }
    return at;
  }

  private int writeUnusual(int event, byte[] bytes, int at) {
    int register = port.registerOf(event);
    int value = port.valueOf(event);
    int address = register - CommandLayout.RAM_START;
    if (layout == CommandLayout.PSG) {
      bytes[at] = (byte) (register == 0 ? opcode : stereoOpcode());
      bytes[at + 1] = (byte) value;
      return at + 2;
    }
    if (layout == CommandLayout.WORD_FIRST) {
      return put(bytes, at, opcode, value << 8 | register, 3);
    }
    return address < 0
        ? put(bytes, at, opcode, (register | chipBit) << 8 | value, 2)
        : put(bytes, at, Opcode.WONDERSWAN_RAM, chipBit << 16 | address << 8 | value, 3);
  }

  /** Puts an opcode and an operand, highest byte first, and returns where they end. */
  private static int put(byte[] bytes, int at, int first, int operand, int length) {
    bytes[at] = (byte) first;
    for (int i = 0; i < length; i++) {
      bytes[at + length - i] = (byte) (operand >> (Byte.SIZE * i));
    }
    return at + 1 + length;
  }

  private int stereoOpcode() {
    return port.isSecond() ? Opcode.SECOND_PSG_STEREO : Opcode.PSG_STEREO;
  }
}
