package org.furkit.core.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.furkit.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * A run of rows for one channel. Its length is the subsong's; only the rows that hold something are
 * stored.
 *
 * <p>Look a row up with {@link #row}, or visit the filled ones in order:
 *
 * <pre>{@code
 * pattern.rows().forEach((number, row) -> System.out.println(number + " " + row));
 * }</pre>
 */
public final class Pattern {
  /** The most rows that a pattern can have. */
  public static final int MAX_ROWS = 256;

  /** A pattern with no name and nothing in it. */
  public static final Pattern EMPTY = new Pattern("", new short[0], new Row[0]);

  private final String name;
  private final short[] numbers;
  private final Row[] rows;
  private final int effectColumns;
  private final boolean hasRawFrequency;

  private Pattern(String name, short[] numbers, Row[] rows) {
    this.name = Text.requireStorable("a pattern's name", name);
    this.numbers = numbers;
    this.rows = rows;
    int widest = 0;
    boolean raw = false;
    for (Row row : rows) {
      widest = Math.max(widest, row.effects().size());
      raw |= row.note().kind() == Note.Kind.RAW_FREQUENCY;
    }
    effectColumns = widest;
    hasRawFrequency = raw;
  }

  /** Returns a pattern of consecutive rows in the notation of {@link Row#parse}; "" is empty. */
  public static Pattern parse(String... rows) {
    Builder builder = builder();
    for (int number = 0; number < rows.length; number++) {
      builder.row(number, Row.parse(rows[number]));
    }
    return builder.build();
  }

  /** Returns a builder for an empty pattern. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts as this pattern. */
  public Builder toBuilder() {
    Builder builder = builder().name(name);
    for (int i = 0; i < rows.length; i++) {
      builder.row(numbers[i], rows[i]);
    }
    return builder;
  }

  /** Returns the name, which is usually empty. */
  public String name() {
    return name;
  }

  /** Returns the row with this number, counted from 0; {@link Row#EMPTY} if none is stored. */
  public Row row(int number) {
    int at = number < MAX_ROWS ? Arrays.binarySearch(numbers, (short) number) : -1;
    return at >= 0 ? rows[at] : Row.EMPTY;
  }

  /** Returns the rows that hold something, by their numbers and in order. It cannot be changed. */
  public Map<Integer, Row> rows() {
    Map<Integer, Row> filled = new LinkedHashMap<>();
    for (int i = 0; i < rows.length; i++) {
      filled.put((int) numbers[i], rows[i]);
    }
    return Collections.unmodifiableMap(filled);
  }

  /** Returns how many rows hold something. With the next two, it is a loop that copies nothing. */
  public int filledCount() {
    return rows.length;
  }

  /** Returns the row number of the {@code i}th row that holds something. */
  public int filledNumber(int i) {
    return numbers[i];
  }

  /** Returns the {@code i}th row that holds something. */
  public Row filledRow(int i) {
    return rows[i];
  }

  /** Returns the least pattern length that holds every filled row. */
  public int length() {
    return numbers.length == 0 ? 0 : numbers[numbers.length - 1] + 1;
  }

  /** Returns the least number of effect columns that shows every effect. */
  public int effectColumns() {
    return effectColumns;
  }

  /** Tells whether there is neither a name nor a filled row. */
  public boolean isEmpty() {
    return rows.length == 0 && name.isEmpty();
  }

  boolean hasRawFrequency() {
    return hasRawFrequency;
  }

  /** Returns this pattern with one row replaced. */
  public Pattern withRow(int number, Row row) {
    return toBuilder().row(number, row).build();
  }

  /** Returns this pattern with another name. */
  public Pattern withName(String newName) {
    return new Pattern(newName, numbers, rows);
  }

  /** Returns this pattern with {@code change} applied to each filled row. */
  public Pattern mapRows(UnaryOperator<Row> change) {
    Builder builder = builder().name(name);
    for (int i = 0; i < rows.length; i++) {
      builder.row(numbers[i], change.apply(rows[i]));
    }
    return builder.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pattern that
        && name.equals(that.name)
        && Arrays.equals(numbers, that.numbers)
        && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(numbers), Arrays.hashCode(rows));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name).append('{');
    for (int i = 0; i < rows.length; i++) {
      text.append(i == 0 ? "" : ", ").append(numbers[i]).append(": ").append(rows[i]);
    }
    return text.append('}').toString();
  }

  /** Collects the rows of a pattern, in any order. */
  public static final class Builder {
    private @Nullable Row[] slots = new Row[64];
    private String name = "";
    private int filled;

    private Builder() {}

    /** Sets the name. */
    public Builder name(String newName) {
      name = newName;
      return this;
    }

    /** Sets a row; an empty one clears it. */
    public Builder row(int number, Row row) {
      Require.range("a row number", number, 0, MAX_ROWS - 1);
      if (number >= slots.length) {
        slots = Arrays.copyOf(slots, MAX_ROWS);
      }
      filled += (row.isEmpty() ? 0 : 1) - (slots[number] == null ? 0 : 1);
      slots[number] = row.isEmpty() ? null : row;
      return this;
    }

    /** Returns the pattern. */
    public Pattern build() {
      short[] numbers = new short[filled];
      Row[] rows = new Row[filled];
      for (int number = 0, at = 0; at < filled; number++) {
        Row row = slots[number];
        if (row != null) {
          numbers[at] = (short) number;
          rows[at++] = row;
        }
      }
      return new Pattern(name, numbers, rows);
    }
  }
}
