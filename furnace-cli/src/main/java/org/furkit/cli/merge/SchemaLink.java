package org.furkit.cli.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Printable;
import org.furkit.core.FurnaceException;

/**
 * The {@code $schema} by which a song's JSON points an editor to the schema. It is no part of the
 * song, so a merge carries it over beside the song.
 */
final class SchemaLink {
  private static final String KEY = "$schema";

  private SchemaLink() {}

  /** Returns the link in a file that has been read without fault; empty if it has none. */
  static String of(byte[] content) {
    if (Form.of(content) != Form.JSON) {
      return "";
    }
    try (JsonParser parser = new JsonFactory().createParser(content)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean found = parser.currentName().equalsIgnoreCase(KEY);
        if (parser.nextToken() == JsonToken.VALUE_STRING && found) {
          return parser.getText();
        }
        parser.skipChildren();
      }
      return "";
    } catch (IOException e) {
      throw new FurnaceException("cannot find its " + KEY + ": " + Failures.describe(e), e);
    }
  }

  /** Returns JSON that furkit wrote, with a link as its first key. */
  static byte[] added(byte[] json, String link) {
    if (link.isEmpty()) {
      return json;
    }
    String quoted = Printable.json(new String(JsonStringEncoder.getInstance().quoteAsString(link)));
    String text = new String(json, UTF_8);
    return ("{\n  \"" + KEY + "\": \"" + quoted + "\"," + text.substring(1)).getBytes(UTF_8);
  }
}
