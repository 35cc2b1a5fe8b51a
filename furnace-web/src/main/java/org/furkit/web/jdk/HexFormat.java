package org.furkit.web.jdk;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Stands in for {@code java.util.HexFormat}. */
public final class HexFormat {
  private static final int RADIX = 16;
  private static final int DIGIT_BITS = 4;
  private static final int ASCII = 128;

  private final String digits;

  private HexFormat(String digits) {
    this.digits = digits;
  }

  public static HexFormat of() {
    return new HexFormat("0123456789abcdef");
  }

  public HexFormat withUpperCase() {
    return new HexFormat("0123456789ABCDEF");
  }

  public static boolean isHexDigit(int character) {
    return character < ASCII && Character.digit(character, RADIX) >= 0;
  }

  public static int fromHexDigits(CharSequence text) {
    return fromHexDigits(text, 0, text.length());
  }

  public static int fromHexDigits(CharSequence text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      if (!isHexDigit(text.charAt(i))) {
        throw new NumberFormatException("not a hexadecimal digit: " + text.charAt(i));
      }
      value = value << DIGIT_BITS | Character.digit(text.charAt(i), RADIX);
    }
    return value;
  }

  public byte[] parseHex(CharSequence text, int from, int to) {
    byte[] bytes = new byte[(to - from) / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) fromHexDigits(text, from + 2 * i, from + 2 * i + 2);
    }
    return bytes;
  }

  public String toHexDigits(byte value) {
    return spell(value, Byte.SIZE);
  }

  public String toHexDigits(char value) {
    return spell(value, Character.SIZE);
  }

  public String toHexDigits(int value) {
    return spell(value, Integer.SIZE);
  }

  public <A extends Appendable> A toHexDigits(A out, byte value) {
    try {
      out.append(toHexDigits(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out;
  }

  private String spell(int value, int bits) {
    StringBuilder text = new StringBuilder();
    for (int shift = bits - DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
      text.append(digits.charAt((value >>> shift) & (RADIX - 1)));
    }
    return text.toString();
  }
}
