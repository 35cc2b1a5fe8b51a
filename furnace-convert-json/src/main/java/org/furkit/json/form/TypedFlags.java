package org.furkit.json.form;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.Flag;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.json.io.JsonInput;
import org.furkit.json.io.JsonOutput;
import org.furkit.json.io.Layout;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Spelling;

/**
 * Holds a chip's flags against its description. What does not fit is kept, with a warning: a module
 * may hold any flag, and its JSON must give that module back.
 */
final class TypedFlags {
  private TypedFlags() {}

  /** Returns the flags of the chip that was just read, spelled so that Furnace reads them right. */
  static Flags read(Chip chip, JsonInput in) throws IOException {
    ChipDescription description = ChipDescription.of(chip.type());
    SortedMap<String, String> typed = new TreeMap<>(chip.flags().entries());
    for (Map.Entry<String, String> entry : typed.entrySet()) {
      String key = entry.getKey();
      String written = entry.getValue();
      Optional<Flag> flag = description.flag(key);
      Optional<String> stored = flag.isPresent() ? flag.get().parse(written) : Optional.empty();
      if (stored.isPresent()) {
        entry.setValue(stored.get());
      } else if (!description.statesDefault(key, written)) {
        String fault = flag.isPresent() ? badValue(flag.get(), written) : unknown(description, key);
        in.warnWithin("/flags/" + key.replace("~", "~0").replace("/", "~1"), fault);
      }
    }
    return new Flags(typed);
  }

  private static String unknown(ChipDescription chip, String key) {
    List<String> keys = new ArrayList<>();
    for (Flag flag : heeded(chip)) {
      keys.add(flag.key());
    }
    String type = chip.type().key();
    String otherwise = "`furkit chips " + type + "` lists its flags";
    return type
        + " has no flag "
        + Quoting.excerpt(key)
        + ", so it is kept but does nothing; "
        + Spelling.didYouMean(key, keys).orElse(otherwise);
  }

  private static String badValue(Flag flag, String written) {
    return Quoting.excerpt(written)
        + " is not a value of "
        + flag.key()
        + ", and is kept as it is; "
        + Spelling.didYouMean(written, flag.valueNames()).orElse("use " + flag.allowed());
  }

  private static List<Flag> heeded(ChipDescription chip) {
    List<Flag> flags = new ArrayList<>(chip.flags());
    flags.addAll(chip.developmentFlags());
    return flags;
  }

  /** Adds each type's flags to a chip's schema. They are offered, and nothing is refused. */
  static void schema(JsonOutput out) throws IOException {
    Map<List<Flag>, List<String>> typesByFlags = new LinkedHashMap<>();
    for (ChipType type : ChipType.values()) {
      List<Flag> flags = heeded(ChipDescription.of(type));
      if (!flags.isEmpty()) {
        typesByFlags.computeIfAbsent(flags, unused -> new ArrayList<>()).add(type.key());
      }
    }
    out.key("allOf").beginArray(Layout.BLOCK);
    for (Map.Entry<List<Flag>, List<String>> group : typesByFlags.entrySet()) {
      out.beginObject(Layout.BLOCK).key("if").beginObject(Layout.INLINE);
      beginProperty(out, "type").key("enum").texts(Layout.INLINE, group.getValue());
      out.endObject().endObject().key("required").texts(Layout.INLINE, List.of("type")).endObject();
      beginProperty(out.key("then").beginObject(Layout.BLOCK), "flags");
      out.key("properties").beginObject(Layout.BLOCK);
      for (Flag flag : group.getKey()) {
        describe(flag, out);
      }
      out.endObject().endObject().endObject().endObject().endObject();
    }
    out.endArray();
  }

  private static JsonOutput beginProperty(JsonOutput out, String key) throws IOException {
    return out.key("properties").beginObject(Layout.BLOCK).key(key).beginObject(Layout.BLOCK);
  }

  private static void describe(Flag flag, JsonOutput out) throws IOException {
    out.key(flag.key()).beginObject(Layout.INLINE);
    out.key("description").text(flag.name() + ": " + flag.allowed());
    out.key("default").text(flag.defaultText());
    if (!flag.valueNames().isEmpty()) {
      out.key("examples").texts(Layout.INLINE, flag.valueNames());
    }
    out.endObject();
  }
}
