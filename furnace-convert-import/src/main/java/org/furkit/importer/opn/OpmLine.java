package org.furkit.importer.opn;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.furkit.core.FurnaceException;
import org.furkit.core.Text;
import org.furkit.core.common.Words;

/**
 * A line of a VOPM bank, such as {@code CH: 64 7 4 0 0 120 0}.
 *
 * @param number its place in the file, from 1
 * @param key what comes before the colon, in capitals
 * @param rest what comes after it, without a comment
 */
record OpmLine(int number, String key, String rest) {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** The end of a text file under DOS and Human68k. */
  private static final char END_OF_FILE = '\u001A';

  /** Returns the lines that have a key, whatever the file's encoding and line ends. */
  static List<OpmLine> split(byte[] content) {
    String text = decode(content).replace(BYTE_ORDER_MARK, ' ').replace(END_OF_FILE, ' ');
    List<OpmLine> lines = new ArrayList<>();
    int number = 0;
    for (String whole : text.replace('\0', ' ').split("\r\n|\r|\n", -1)) {
      number++;
      int comment = whole.indexOf("//");
      String line = comment < 0 ? whole : whole.substring(0, comment);
      int colon = line.indexOf(':');
      if (colon >= 0) {
        String key = line.substring(0, colon).strip().toUpperCase(Locale.ROOT);
        lines.add(new OpmLine(number, key, line.substring(colon + 1).strip()));
      }
    }
    return lines;
  }

  private static String decode(byte[] content) {
    int mark = content.length < 2 ? 0 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
    if (mark == 0xFFFE || mark == 0xFEFF) {
      return new String(content, StandardCharsets.UTF_16);
    }
    return Text.decode(content, 0, content.length);
  }

  /** Returns the numbers of the line, which must have at least {@code count}. */
  int[] numbers(int count) {
    String[] words = rest.isEmpty() ? new String[0] : rest.split("[\\s,]+", -1);
    if (words.length < count) {
      throw error("it has " + Words.count(words.length, "value") + " but needs " + count);
    }
    int[] numbers = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      try {
        numbers[i] = Integer.parseInt(words[i]);
      } catch (NumberFormatException e) {
        if (i < count) {
          throw error("value " + (i + 1) + " is not a whole number");
        }
        return Arrays.copyOf(numbers, i);
      }
    }
    return numbers;
  }

  int inRange(int value, int max, String what) {
    if (value < 0 || value > max) {
      throw error(what + " is " + value + " but must be from 0 to " + max);
    }
    return value;
  }

  private FurnaceException error(String cause) {
    return new FurnaceException("VOPM bank, line " + number + " (" + key + "): " + cause);
  }
}
