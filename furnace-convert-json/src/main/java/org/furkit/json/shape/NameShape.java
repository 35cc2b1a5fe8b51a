package org.furkit.json.shape;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.furkit.core.common.Words;
import org.furkit.json.io.JsonInput;
import org.furkit.json.io.JsonOutput;
import org.furkit.json.io.Layout;

/**
 * One of a fixed set of values, written by name and read in any letter case.
 *
 * @param <T> the values' type
 */
public final class NameShape<T> implements Shape<T>, KeyShape<T> {
  private final String noun;
  private final Map<T, String> names = new LinkedHashMap<>();
  private final Map<String, T> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The given values; {@code noun} says what they are, in messages and labels. */
  public NameShape(String noun, List<T> all, Function<T, String> naming) {
    this.noun = noun;
    for (T value : all) {
      String name = naming.apply(value);
      names.put(value, name);
      values.put(name, value);
    }
  }

  /** Enum constants, named like {@code ping-pong}. */
  public static <E extends Enum<E>> NameShape<E> of(String noun, E[] constants) {
    return new NameShape<>(noun, List.of(constants), each -> Words.of(each));
  }

  @Override
  public void write(T value, JsonOutput out) throws IOException {
    out.text(key(value));
  }

  @Override
  public T read(JsonInput in) throws IOException {
    return parse(in.text(), in);
  }

  @Override
  public void schema(JsonOutput out) throws IOException {
    out.key("enum").texts(Layout.WRAPPED, List.copyOf(names.values()));
  }

  @Override
  public String show(T value) {
    return key(value);
  }

  @Override
  public String key(T value) {
    return Objects.requireNonNull(names.get(value));
  }

  @Override
  public String label(T value) {
    return Spelling.words(key(value)) + " " + noun;
  }

  @Override
  public T parse(String name, JsonInput in) throws IOException {
    T value = values.get(name);
    if (value == null) {
      throw in.error(Spelling.unknown(noun, name, List.copyOf(names.values())));
    }
    return value;
  }
}
