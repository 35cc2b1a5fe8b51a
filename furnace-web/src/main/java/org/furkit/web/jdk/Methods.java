package org.furkit.web.jdk;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.teavm.jso.JSBody;

/**
 * Stands in for single methods of classes that TeaVM has, where they are missing or differ. Each
 * has the JDK method's name, and takes its receiver first.
 */
public final class Methods {
  private static final int ZLIB_NO_PROGRESS = -5;

  private Methods() {}

  public static void writeBytes(ByteArrayOutputStream out, byte[] bytes) {
    out.write(bytes, 0, bytes.length);
  }

  public static Stream<String> lines(String text) {
    return new BufferedReader(new StringReader(text)).lines();
  }

  /** TeaVM's inflater takes the end of its input for damage, where the JDK's returns 0. */
  public static int inflate(Inflater inflater, byte[] out, int offset, int length)
      throws DataFormatException {
    try {
      return inflater.inflate(out, offset, length);
    } catch (DataFormatException e) {
      if (String.valueOf(e.getMessage()).endsWith(" " + ZLIB_NO_PROGRESS)) {
        return 0;
      }
      throw e;
    }
  }

  /** For {@code %} on doubles, which TeaVM rounds. That would change the length of some ticks. */
  public static double remainder(double dividend, double divisor) {
    return exactRemainder(dividend, divisor);
  }

  @JSBody(
      params = {"dividend", "divisor"},
      script = "return dividend % divisor;")
  private static native double exactRemainder(double dividend, double divisor);

  /** The JDK's answer where no limit is known. */
  public static long maxMemory(Runtime runtime) {
    return Long.MAX_VALUE;
  }

  /** The guard is against a caller's mistake, which the same code on a JDK would show. */
  public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V> map) {
    return map;
  }

  @SuppressWarnings("JdkObsolete") // TeaVM's Matcher appends only to a StringBuffer.
  public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacer) {
    StringBuffer replaced = new StringBuffer();
    matcher.reset();
    while (matcher.find()) {
      matcher.appendReplacement(replaced, replacer.apply(matcher));
    }
    return matcher.appendTail(replaced).toString();
  }
}
