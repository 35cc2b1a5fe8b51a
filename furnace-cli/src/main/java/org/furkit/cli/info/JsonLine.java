package org.furkit.cli.info;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.furkit.cli.io.Printable;

/** Writes one JSON object on one line, so that a batch gives a stream of them. */
public final class JsonLine {
  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes the fields of one object of an array. */
  @FunctionalInterface
  public interface ItemFields<T> {
    void write(T item, int index) throws IOException;
  }

  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonLine() {}

  /** Returns an object that starts with the file's name and kind. */
  static String of(String file, String kind, Fields fields) {
    return of(
        json -> {
          json.writeStringField("file", file);
          json.writeStringField("kind", kind);
          fields.writeTo(json);
        });
  }

  /** Returns an object with just these fields. */
  public static String of(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Printable.json(text.toString()) + "\n";
  }

  /** Writes a time in seconds, to the millisecond, or null. */
  static void seconds(JsonGenerator json, String key, Optional<Duration> time) throws IOException {
    json.writeFieldName(key);
    if (time.isPresent()) {
      json.writeNumber(BigDecimal.valueOf(time.get().plusNanos(500_000).toMillis(), 3));
    } else {
      json.writeNull();
    }
  }

  /** Writes a number, or null. */
  static void number(JsonGenerator json, String key, OptionalLong number) throws IOException {
    json.writeFieldName(key);
    if (number.isPresent()) {
      json.writeNumber(number.getAsLong());
    } else {
      json.writeNull();
    }
  }

  /** Writes an array of strings. */
  public static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeArrayFieldStart(key);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** Writes an array with an object for each item. */
  public static <T> void objects(
      JsonGenerator json, String key, List<T> items, ItemFields<T> fields) throws IOException {
    json.writeArrayFieldStart(key);
    for (int i = 0; i < items.size(); i++) {
      json.writeStartObject();
      fields.write(items.get(i), i);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
