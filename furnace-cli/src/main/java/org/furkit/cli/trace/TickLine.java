package org.furkit.cli.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import org.furkit.engine.Player;
import org.jspecify.annotations.Nullable;

/** The line of the current tick. It and its lists begin only once they have something to hold. */
final class TickLine {
  private static final int DECIMALS = 6;
  private static final double UNITS_IN_ONE = 1e6;

  private final Player player;
  private final JsonGenerator json;
  private boolean begun;
  private @Nullable String list;

  TickLine(Player player, JsonGenerator json) {
    this.player = player;
    this.json = json;
  }

  /** A number to six decimals, without trailing zeros or an exponent. */
  static String text(double value) {
    return BigDecimal.valueOf(Math.round(value * UNITS_IN_ONE), DECIMALS)
        .stripTrailingZeros()
        .toPlainString();
  }

  static void endLine(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  void number(String key, int value) throws IOException {
    begin();
    json.writeNumberField(key, value);
  }

  void decimal(String key, double value) throws IOException {
    begin();
    json.writeFieldName(key);
    json.writeNumber(text(value));
  }

  void word(String key, String value) throws IOException {
    json.writeStringField(key, value);
  }

  void flag(String key, boolean value) throws IOException {
    json.writeBooleanField(key, value);
  }

  /** Makes sure that a list is the one being written. */
  void enterList(String key) throws IOException {
    if (!key.equals(list)) {
      begin();
      endList();
      json.writeArrayFieldStart(key);
      list = key;
    }
  }

  /** Starts an entry about a channel in a list. Fields go into it until {@link #endEntry}. */
  void beginEntry(String key, int channel) throws IOException {
    enterList(key);
    json.writeStartObject();
    number("channel", channel);
  }

  void endEntry() throws IOException {
    json.writeEndObject();
  }

  void end() throws IOException {
    if (begun) {
      endList();
      endLine(json);
      begun = false;
    }
  }

  private void begin() throws IOException {
    if (!begun) {
      begun = true;
      json.writeStartObject();
      number("tick", player.tick());
      decimal("seconds", player.seconds());
    }
  }

  private void endList() throws IOException {
    if (list != null) {
      json.writeEndArray();
      list = null;
    }
  }
}
