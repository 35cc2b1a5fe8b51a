package org.furkit.vgm.file.write;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.CommandLayout;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Opcode;

/** Spells the writes to one chip in its {@link CommandLayout}. */
final class RegisterWriter {
  /** The most bytes that a write takes. */
  private static final int LONGEST = 4;

  /** The most writes that room is made for at a time. */
  private static final int MAX_RUN = 512;

  private final ByteSink out;
  private final ChipPort port;
  private final int number;
  private final CommandLayout layout;
  private final int opcode;
  private final int chipBit;
  private final boolean hasThreeBytes;

  RegisterWriter(ByteSink out, ChipPort port) {
    this.out = out;
    this.port = port;
    this.number = port.number();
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
    int end = Math.min(to, from + MAX_RUN);
    byte[] bytes = out.room(LONGEST * MAX_RUN);
    if (hasThreeBytes) {
      return putShort(page, from, end, dropped, bytes) - 1;
    }
    return layout == CommandLayout.WIDE
        ? putWide(page, from, end, dropped, bytes) - 1
        : putUnusual(page, from, end, dropped, bytes) - 1;
  }

  // Each layout has its own loop, since a call or a choice for each write would be slower.
  // The first two put down the dropped writes too, to be overwritten, which spares a branch.

  private int putShort(int[] page, int from, int to, boolean[] dropped, byte[] bytes) {
    int at = out.filled();
    int position = from;
    for (; position < to; position++) {
      int event = page[Events.placeInPage(position)];
      if (Events.port(event) != number) {
        break;
      }
      bytes[at] = (byte) (opcode + (event >> 16));
      bytes[at + 1] = (byte) (event >> 8 | chipBit);
      bytes[at + 2] = (byte) event;
      at += dropped[position] ? 0 : 3;
    }
    out.filledTo(at);
    return position;
  }

  private int putWide(int[] page, int from, int to, boolean[] dropped, byte[] bytes) {
    int at = out.filled();
    int position = from;
    for (; position < to; position++) {
      int event = page[Events.placeInPage(position)];
      if (Events.port(event) != number) {
        break;
      }
      bytes[at] = (byte) opcode;
      bytes[at + 1] = (byte) (event >> 16 | chipBit);
      bytes[at + 2] = (byte) (event >> 8);
      bytes[at + 3] = (byte) event;
      at += dropped[position] ? 0 : 4;
    }
    out.filledTo(at);
    return position;
  }

  private int putUnusual(int[] page, int from, int to, boolean[] dropped, byte[] bytes) {
    int at = out.filled();
    int position = from;
    for (; position < to; position++) {
      int event = page[Events.placeInPage(position)];
      if (Events.port(event) != number) {
        break;
      }
      at = dropped[position] ? at : putOne(event, bytes, at);
    }
    out.filledTo(at);
    return position;
  }

  private int putOne(int event, byte[] bytes, int at) {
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
    if (layout == CommandLayout.WIDE_LOW_FIRST) {
      int swapped = (register & 0xFF) << 8 | register >> 8 | chipBit;
      return put(bytes, at, opcode, swapped << 8 | value, 3);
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
