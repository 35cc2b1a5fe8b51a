package org.furkit.cli.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.Printable;
import org.furkit.core.common.Words;
import org.furkit.core.model.Song;
import org.furkit.json.FurnaceJson;

/** Puts headings into a song's JSON, from which git takes the place that it names in each hunk. */
public final class Headings {
  /** How git finds a heading, as a POSIX regular expression. */
  static final String EXPRESSION = "^// ([a-z].*)$";

  /**
   * Git looks for a heading above a hunk's three lines of context. This line keeps a pattern's
   * heading that far from its first row.
   */
  private static final String RULE = "// ----------";

  private final Song song;
  private final Map<Integer, String> byLine = new HashMap<>();

  private Headings(Song song) {
    this.song = song;
  }

  /** Returns a song as JSON, with a comment above each asset, subsong, channel and pattern. */
  public static Content text(Song song) {
    return out -> {
      byte[] json = FurnaceJson.write(song);
      Headings headings = new Headings(song);
      headings.find(json);
      out.write(headings.insert(json));
    };
  }

  private void find(byte[] json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token == JsonToken.START_OBJECT) {
          String[] path = parser.getParsingContext().pathAsPointer().toString().split("/", -1);
          note(path, parser.currentTokenLocation().getLineNr());
          if (!hasParts(path)) {
            parser.skipChildren();
          }
        }
      }
    }
  }

  /** The longest path with parts is {@code /subsongs/0/channels/1/patterns}. */
  private static boolean hasParts(String[] path) {
    return path.length == 1 || (path[1].equals("subsongs") && path.length <= 6);
  }

  private void note(String[] path, int line) {
    // A list's name is followed by a number: an element's path has an odd length, with its root.
    if (path.length == 1 || path.length % 2 == 0) {
      return;
    }
    String heading =
        switch (path[path.length - 2]) {
          case "instruments" -> "instrument " + Words.hex(Integer.parseInt(path[2]));
          case "wavetables" -> "wavetable " + path[2];
          case "samples" -> "sample " + path[2];
          case "subsongs" -> "subsong " + path[2];
          case "channels" -> channel(path);
          case "patterns" -> channel(path) + ", pattern " + Words.hex(Integer.parseInt(path[6]));
          default -> null;
        };
    if (heading != null) {
      byLine.putIfAbsent(line, heading);
    }
  }

  private String channel(String[] path) {
    int subsong = Integer.parseInt(path[2]);
    int channel = Integer.parseInt(path[4]);
    String name = Printable.line(song.channelName(subsong, channel));
    return "subsong " + subsong + ", channel " + (channel + 1) + " \"" + name + "\"";
  }

  private byte[] insert(byte[] json) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String line : new String(json, UTF_8).lines().toList()) {
      String heading = byLine.get(++number);
      if (heading != null) {
        text.append("// ").append(heading).append('\n').append(RULE).append('\n');
      }
      text.append(line).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }
}
