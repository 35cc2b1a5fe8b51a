package org.furkit.json.form;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.furkit.core.Text;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Song;
import org.furkit.json.io.JsonInput;
import org.furkit.json.io.JsonOutput;
import org.furkit.json.io.Layout;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Fields;
import org.furkit.json.shape.Indivisible;
import org.furkit.json.shape.IntShape;
import org.furkit.json.shape.KeyShape;
import org.furkit.json.shape.ListShape;
import org.furkit.json.shape.MapShape;
import org.furkit.json.shape.NameShape;
import org.furkit.json.shape.RecordShape;
import org.furkit.json.shape.Shape;

/** Chips, their flags and the patchbay. */
public final class ChipForm {
  /** One chip, on one line. */
  public static final Composite<Chip> CHIP =
      new ChipShape(new RecordShape<>(Layout.INLINE, Chip.of(ChipType.SMS), ChipForm::chip));

  static final Shape<Patchbay> PATCHBAY =
      new Indivisible<>(
          new RecordShape<>(Layout.BLOCK, Patchbay.AUTOMATIC, ChipForm::patchbay),
          ChipForm::summary);

  private static final int MAX_CONNECTIONS = 65536;
  private static final Shape<Patchbay.Connection> CONNECTION =
      new RecordShape<>(Layout.INLINE, new Patchbay.Connection(0, 0), ChipForm::connection);
  private static final Shape<ChipType> TYPE =
      new NameShape<>("chip", List.of(ChipType.values()), ChipType::key);
  private static final Shape<Map<String, String>> FLAGS =
      new MapShape<>(Layout.INLINE, FlagName.INSTANCE, FlagValue.INSTANCE);

  private ChipForm() {}

  private static Chip chip(Fields f, Chip c) {
    ChipType type = f.required("type", c.type(), TYPE, "Which chip, and in which mode.");
    Integer channels =
        f.optional(
            "channels",
            c.channelCount() == c.type().channelCount() ? null : c.channelCount(),
            new IntShape(1, Song.MAX_CHANNELS),
            "Its number of channels, if not the usual one. From format 240.");
    return new Chip(
        type,
        channels == null ? type.channelCount() : channels,
        f.decimal("volume", c.volume(), "Its level in the mix. A negative one inverts it."),
        f.decimal("panning", c.panning(), "From -1, left, to 1, right."),
        f.decimal("frontRear", c.frontRear(), "The balance of front and rear, from -1 to 1."),
        flags(f, "flags", c.flags(), "Its clock, model and quirks, under Furnace's own keys."));
  }

  static Flags flags(Fields f, String key, Flags flags, String description) {
    return new Flags(new TreeMap<>(f.field(key, flags.entries(), FLAGS, description)));
  }

  private static Patchbay patchbay(Fields f, Patchbay p) {
    return new Patchbay(
        f.flag("automatic", p.automatic(), "Whether Furnace makes the connections itself."),
        f.field(
            "connections",
            p.connections(),
            ListShape.of("connection", CONNECTION, MAX_CONNECTIONS),
            "The cables."));
  }

  private static Patchbay.Connection connection(Fields f, Patchbay.Connection c) {
    return new Patchbay.Connection(
        f.required(
            "source", c.source(), IntShape.WORD, "16 times the chip's number, plus its output."),
        f.required("destination", c.destination(), IntShape.WORD, "The speaker, from 0."));
  }

  private static String summary(Patchbay patchbay) {
    return (patchbay.automatic() ? "automatic" : "manual")
        + (patchbay.connections().isEmpty()
            ? ""
            : ", " + patchbay.connections().size() + " cables");
  }

  /**
   * Any key at all, and its letter case counts: furkit keeps flags that it does not know. JSON
   * parsers refuse a lone surrogate in a key, so a byte that is not UTF-8 is spelled as in {@code
   * =E9}. No name holds an equals sign.
   */
  private enum FlagName implements KeyShape<String> {
    INSTANCE;

    private static final String RAW_BYTE = "=[89A-F][0-9A-F]";

    @Override
    public String key(String name) {
      StringBuilder key = new StringBuilder();
      for (int i = 0; i < name.length(); ) {
        int codePoint = name.codePointAt(i);
        if (Text.isEscapedByte(codePoint)) {
          HexFormat.of().withUpperCase().toHexDigits(key.append('='), (byte) codePoint);
        } else {
          key.appendCodePoint(codePoint);
        }
        i += Character.charCount(codePoint);
      }
      return key.toString();
    }

    @Override
    public String label(String name) {
      return "flag " + Quoting.printable(name);
    }

    @Override
    public String parse(String spelled, JsonInput in) {
      if (spelled.indexOf('=') < 0) {
        return spelled;
      }
      return Pattern.compile(RAW_BYTE)
          .matcher(spelled)
          .replaceAll(raw -> Text.decode(HexFormat.of().parseHex(raw.group(), 1, 3), 0, 1));
    }

    @Override
    public void schema(JsonOutput out) throws IOException {
      out.key("pattern").text("^([^=]|" + RAW_BYTE + ")*$");
    }
  }

  /** Text, as in the file. A bare number or truth value is read as it is spelled. */
  private enum FlagValue implements Shape<String> {
    INSTANCE;

    @Override
    public void write(String value, JsonOutput out) throws IOException {
      out.text(value);
    }

    @Override
    public String read(JsonInput in) throws IOException {
      return in.literal();
    }

    @Override
    public void schema(JsonOutput out) throws IOException {
      out.key("type").texts(Layout.INLINE, List.of("string", "number", "boolean"));
    }

    @Override
    public String show(String value) {
      return value.isEmpty() ? "\"\"" : Quoting.printable(value);
    }
  }
}
