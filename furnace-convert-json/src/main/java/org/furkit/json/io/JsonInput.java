package org.furkit.json.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.function.Function;
import org.furkit.core.FurnaceException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a JSON document. Each method reads the value under the cursor as one type, or fails
 * with the line and the path.
 */
public final class JsonInput {
  private final JsonDocument document;
  private final JsonParser parser;

  JsonInput(JsonDocument document, JsonParser parser) {
    this.document = document;
    this.parser = parser;
  }

  /** Checks that nothing follows the value that was just read. */
  public void endDocument() throws IOException {
    if (parser.nextToken() != null) {
      throw error("there is more after the closing bracket");
    }
  }

  /** Checks that an object starts here; {@link #nextKey} then walks it. */
  public void beginObject() throws IOException {
    expect(parser.hasToken(JsonToken.START_OBJECT), "an object in { }");
  }

  /** Moves to the next member's value and returns its key, or null at the object's end. */
  public @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  /** Checks that an array starts here; {@link #nextItem} then walks it. */
  public void beginArray() throws IOException {
    expect(parser.hasToken(JsonToken.START_ARRAY), "a list in [ ]");
  }

  /** Moves to the array's next item; false at its end. */
  public boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Passes over the value, with all that it contains. */
  public void skip() throws IOException {
    parser.skipChildren();
  }

  /** Moves into the container here, to the value with this key or index; false if it has none. */
  boolean enter(String step) throws IOException {
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      for (int index = 0; nextItem(); index++) {
        if (step.equals(Integer.toString(index))) {
          return true;
        }
        skip();
      }
    } else if (parser.hasToken(JsonToken.START_OBJECT)) {
      for (String key = nextKey(); key != null; key = nextKey()) {
        if (step.equalsIgnoreCase(key)) {
          return true;
        }
        skip();
      }
    }
    return false;
  }

  /** Whether the value is a string. */
  public boolean isText() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  /** Reads a string. */
  public String text() throws IOException {
    expect(isText(), "text in quotes");
    return parser.getText();
  }

  /** Reads a string in a notation of the model's, whose parser says what is wrong with it. */
  public <T> T text(Function<String, T> notation) throws IOException {
    String text = text();
    try {
      return notation.apply(text);
    } catch (FurnaceException fault) {
      String cause = String.valueOf(fault.getMessage());
      throw error(cause.replace('"' + text + '"', Quoting.excerpt(text)));
    }
  }

  /** Reads a number, a string or a truth value as it is spelled. */
  public String literal() throws IOException {
    expect(parser.currentToken().isScalarValue() && !parser.hasToken(JsonToken.VALUE_NULL), "text");
    return parser.getText();
  }

  /** Reads {@code true} or {@code false}. */
  public boolean flag() throws IOException {
    expect(parser.currentToken().isBoolean(), "true or false");
    return parser.getBooleanValue();
  }

  /** Reads a whole number within bounds. As in JSON Schema, 3.0 counts as whole. */
  public long number(long min, long max) throws IOException {
    expect(parser.currentToken().isNumeric(), "a whole number");
    boolean small =
        parser.hasToken(JsonToken.VALUE_NUMBER_INT)
            && parser.getNumberType() == JsonParser.NumberType.INT;
    double value = small ? parser.getIntValue() : Double.parseDouble(parser.getText());
    expect(value == Math.rint(value), "a whole number");
    if (value < min || value > max) {
      throw error(parser.getText() + " is out of range; use " + min + " to " + max);
    }
    return (long) value;
  }

  /** Reads any number that a float can hold. */
  public float decimal() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    float value = Float.parseFloat(parser.getText());
    if (Float.isInfinite(value)) {
      throw error(parser.getText() + " is out of range");
    }
    return value;
  }

  /** The line of the token under the cursor. */
  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** The JSON Pointer of the value under the cursor. */
  String path() {
    return parser.getParsingContext().pathAsPointer().toString();
  }

  /** A fault in the value under the cursor. */
  public InvalidJsonException error(String cause) {
    return new InvalidJsonException(line(), path(), cause);
  }

  /** A fault in the container that was just read, at a JSON Pointer that starts from it. */
  public InvalidJsonException errorWithin(String pointer, String cause) throws IOException {
    return document.error(path() + pointer, cause);
  }

  /** Warns of a value in the container that was just read, at a JSON Pointer from there. */
  public void warnWithin(String pointer, String cause) throws IOException {
    document.warn(path() + pointer, cause);
  }

  /** The fault of a key that its object already has. */
  public InvalidJsonException repeatedKey(String key) {
    return error("the key " + Quoting.excerpt(key) + " is repeated; keep only one");
  }

  private void expect(boolean satisfied, String wanted) throws IOException {
    if (!satisfied) {
      throw error("expected " + wanted + ", found " + found());
    }
  }

  private String found() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "a list";
      case VALUE_STRING -> Quoting.excerpt(parser.getText());
      default -> parser.getText();
    };
  }
}
