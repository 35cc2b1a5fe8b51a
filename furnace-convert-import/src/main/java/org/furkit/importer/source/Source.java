package org.furkit.importer.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmPatch;

/** One file that is being imported, and the warnings that it has earned so far. */
public final class Source {
  /** A damaged file can earn a warning for every field; past this many they are only counted. */
  private static final int MAX_WARNINGS = 100;

  private final byte[] content;
  private final String name;
  private final String description;
  private final boolean asFurnace;
  private final int sizeLimit;
  private final Map<String, Integer> warnings = new LinkedHashMap<>();
  private int misfits;

  public Source(byte[] content, String name, String description, boolean asFurnace, int sizeLimit) {
    this.content = content;
    this.name = name;
    this.description = description;
    this.asFurnace = asFurnace;
    this.sizeLimit = sizeLimit;
  }

  public byte[] content() {
    return content;
  }

  /** Returns the file's name without its extension. */
  public String name() {
    return name;
  }

  /** Returns what the file is taken for, such as "AdLib bank". */
  public String description() {
    return description;
  }

  public int sizeLimit() {
    return sizeLimit;
  }

  /** Returns a reader at the start of the file. */
  public BlockReader reader() {
    return BlockReader.of(content, description);
  }

  /** Returns a reader of a file that must have exactly this size. */
  public BlockReader readerOfSize(int size) {
    if (content.length != size) {
      throw refusal("it has " + Words.count(content.length, "byte") + ", not " + size);
    }
    return reader();
  }

  /** Returns a reader just past the signature that the file must start with. */
  public BlockReader readerAfter(String signature) {
    BlockReader in = reader();
    if (!in.startsWith(signature)) {
      throw refusal("it lacks the signature");
    }
    in.skip(signature.length());
    return in;
  }

  /** Returns an exception, for the caller to throw, that says why this is not such a file. */
  public FurnaceException refusal(String reason) {
    return new FurnaceException("this is no " + description + ": " + reason);
  }

  /**
   * Fits a value to its field as Furnace does, with a warning: a switch is on unless it is 0, and a
   * number loses its high bits.
   *
   * @param max the field's bits
   */
  public int fit(int value, int max, String what) {
    if ((value & ~max) == 0) {
      return value;
    }
    misfits++;
    warn("cut a value of " + what + " to its range of 0 to " + max);
    return max == 1 ? 1 : value & max;
  }

  /** Refuses a file without a signature if more of its values were out of range than slips. */
  public void requireFewMisfits() {
    // A slip of the program that wrote the file shows once in each operator.
    if (misfits > 2 * FmPatch.OPERATORS) {
      throw refusal(misfits + " of its values are out of range");
    }
  }

  /** Returns the one of two readings that was asked for, and warns if that is the wrong one. */
  public <T> T choose(Misreading misreading, T furnace, T documented) {
    if (!asFurnace || furnace.equals(documented)) {
      return documented;
    }
    warn(misreading.warning());
    return furnace;
  }

  /** Warns that a setting, unless it is 0, has no place in a Furnace instrument. */
  public void drop(int setting, String what) {
    if (setting != 0) {
      warn("dropped " + what + ", which a Furnace instrument cannot hold");
    }
  }

  /** Warns if the reader has not reached the end. */
  public void expectEnd(BlockReader in) {
    if (in.hasRemaining()) {
      warn("ignored " + Words.count(in.remaining(), "byte") + " at the end of the file");
    }
  }

  /** Records a warning. A bank repeats most of them, so equal ones are counted. */
  public void warn(String message) {
    boolean listed = warnings.size() < MAX_WARNINGS || warnings.containsKey(message);
    warnings.merge(listed ? message : "further warnings are left out", 1, Integer::sum);
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    warnings.forEach((text, times) -> all.add(times == 1 ? text : text + " (" + times + " times)"));
    return all;
  }
}
