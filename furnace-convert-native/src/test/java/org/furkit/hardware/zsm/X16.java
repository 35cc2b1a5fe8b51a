package org.furkit.hardware.zsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Plays a ZSM file tick by tick, as the machine's player would. */
final class X16 {
  private static final int HEADER_SIZE = 16;

  final int[] tones = new int[64];
  final int[] fm = new int[256];

  private final byte[] file;
  private final List<String> commands = new ArrayList<>();
  private int at = HEADER_SIZE;
  private int wait;
  private boolean ended;

  X16(byte[] file) {
    this.file = file;
  }

  /** What can be heard of some registers of the tones. */
  static String heard(int[] tones) {
    StringBuilder text = new StringBuilder();
    for (int first = 0; first < tones.length; first += 4) {
      if ((tones[first + 2] & 0x3F) != 0 && tones[first + 2] >> 6 != 0) {
        text.append(first / 4).append(Arrays.toString(Arrays.copyOfRange(tones, first, first + 4)));
      }
    }
    return text.toString();
  }

  /** A number in the file, low byte first. */
  int number(int offset, int size) {
    return size == 0 ? 0 : (file[offset] & 0xFF) | number(offset + 1, size - 1) << 8;
  }

  boolean loops() {
    return number(3, 3) != 0;
  }

  /** An entry of the sample table: its format, its frames, and where it loops if it does. */
  String sample(int index) {
    int table = number(6, 3);
    int entry = table + 4 + 16 * index;
    int start = table + 4 + 16 * (number(table + 3, 1) + 1) + number(entry + 2, 3);
    String frames = HexFormat.of().formatHex(file, start, start + number(entry + 5, 3));
    String loop = number(entry + 8, 1) == 0x80 ? " loop " + number(entry + 9, 3) : "";
    return "%02X %s%s".formatted(number(entry + 1, 1), frames, loop);
  }

  /** Plays a tick, and returns its commands, such as {@code "psg02=FF fm08=78 pcm02=00 end"}. */
  String tick() {
    commands.clear();
    while (wait == 0 && !ended) {
      run(next());
    }
    wait = Math.max(0, wait - 1);
    return String.join(" ", commands);
  }

  List<String> ticks(int count) {
    List<String> ticks = new ArrayList<>();
    while (ticks.size() < count) {
      ticks.add(tick());
    }
    return ticks;
  }

  private void run(int code) {
    if (code < 0x40) {
      tones[code] = note("psg", code);
    } else if (code == 0x40) {
      int extension = next();
      for (int left = extension & 0x3F; left > 0; left -= 2) {
        note(extension >> 6 == 0 ? "pcm" : "sync", next());
      }
    } else if (code < 0x80) {
      for (int left = code & 0x3F; left > 0; left--) {
        int register = next();
        fm[register] = note("fm", register);
      }
    } else if (code > 0x80) {
      wait = code & 0x7F;
    } else {
      commands.add(loops() ? "jump" : "end");
      ended = !loops();
      at = number(3, 3);
    }
  }

  private int note(String device, int register) {
    int value = next();
    commands.add("%s%02X=%02X".formatted(device, register, value));
    return value;
  }

  private int next() {
    return file[at++] & 0xFF;
  }
}
