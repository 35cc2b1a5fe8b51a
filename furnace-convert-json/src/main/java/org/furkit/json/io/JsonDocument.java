package org.furkit.json.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.furkit.core.common.Words;

/** A JSON text that can be walked any number of times, within limits on its depth and size. */
public final class JsonDocument {
  /** The longest string that is read, in characters. */
  public static final int MAX_TEXT_LENGTH = 4 << 20;

  private static final int MAX_DEPTH = 16;

  private static final int MAX_KEY_LENGTH = 4096;
  private static final int MAX_NUMBER_LENGTH = 100;

  /** A token can cost 30 bytes of heap however short it is, so tokens need a limit of their own. */
  private static final int BYTES_PER_TOKEN = 16;

  /** Each warning costs a walk to find its line, so those after these are only counted. */
  private static final int MAX_WARNINGS = 20;

  private final JsonText text;
  private final JsonFactory parsers;
  private final List<String> warnings = new ArrayList<>();
  private int furtherWarnings;

  /** One walk over the document, which starts on its first token. */
  @FunctionalInterface
  public interface Walk<T> {
    /** Reads as much as it needs. */
    T over(JsonInput in) throws IOException;
  }

  /** Checks the text's encoding. The limit on tokens grows with {@code sizeLimit}. */
  public JsonDocument(JsonText text, long sizeLimit) throws IOException {
    text.checkEncoding();
    this.text = text;
    this.parsers =
        new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_TEXT_LENGTH)
                    .maxNameLength(MAX_KEY_LENGTH)
                    .maxNumberLength(MAX_NUMBER_LENGTH)
                    .maxTokenCount(Math.max(1, sizeLimit / BYTES_PER_TOKEN))
                    .build())
            .build();
  }

  /** Runs a walk, turning the parser's complaints into {@link InvalidJsonException}s. */
  public <T> T walk(Walk<T> walk) throws IOException {
    try (JsonParser parser = open()) {
      JsonInput in = new JsonInput(this, parser);
      try {
        if (parser.nextToken() == null) {
          throw new InvalidJsonException(1, "", "the file is empty");
        }
        return walk.over(in);
      } catch (JsonProcessingException fault) {
        int line = parser.currentLocation().getLineNr();
        String cause =
            SyntaxFaults.explain(fault, text.line(line), parsers.streamReadConstraints());
        throw new InvalidJsonException(line, in.path(), cause);
      }
    }
  }

  /** A fault that was found after reading, placed on the line of the value at {@code path}. */
  InvalidJsonException error(String path, String cause) throws IOException {
    return new InvalidJsonException(walk(in -> lineOf(in, path)), path, cause);
  }

  void warn(String path, String cause) throws IOException {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(InvalidJsonException.describe(walk(in -> lineOf(in, path)), path, cause));
    } else {
      furtherWarnings++;
    }
  }

  /** What the walks so far have warned of, each with its line and path. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (furtherWarnings > 0) {
      all.add("and " + Words.count(furtherWarnings, "more warning"));
    }
    return all;
  }

  /** Follows a JSON Pointer as far as the document has it. */
  private static int lineOf(JsonInput in, String path) throws IOException {
    int line = in.line();
    for (JsonPointer rest = JsonPointer.compile(path); !rest.matches(); rest = rest.tail()) {
      if (!in.enter(rest.getMatchingProperty())) {
        break;
      }
      line = in.line();
    }
    return line;
  }

  private JsonParser open() throws IOException {
    ByteBuffer utf8 = text.utf8();
    return utf8 == null
        ? parsers.createParser(text.reader())
        : parsers.createParser(
            utf8.array(), utf8.arrayOffset() + utf8.position(), utf8.remaining());
  }
}
