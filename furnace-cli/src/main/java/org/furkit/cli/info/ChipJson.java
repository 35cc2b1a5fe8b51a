package org.furkit.cli.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.CommonEffects;
import org.furkit.core.chip.EffectDescription;
import org.furkit.core.chip.Flag;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;

/** Describes a type of chip, and the settings of a song's chip, to a script. */
public final class ChipJson {
  private ChipJson() {}

  /** Returns one line of JSON with the channels, flags, effects and formats of a type. */
  public static String of(ChipType type) {
    ChipDescription chip = ChipDescription.of(type);
    return JsonLine.of(
        json -> {
          json.writeStringField("type", type.key());
          json.writeStringField("name", type.displayName());
          json.writeNumberField("clock", chip.clock(Flags.EMPTY));
          texts(
              json, "formats", ExportFormat.holding(type).stream().map(ExportFormat::key).toList());
          writeChannels(json, chip);
          writeFlags(json, "flags", chip.flags());
          writeFlags(json, "developmentFlags", chip.developmentFlags());
          writeEffects(json, "effects", chip.effects());
          writeEffects(json, "commonEffects", CommonEffects.all());
        });
  }

  private static void writeChannels(JsonGenerator json, ChipDescription chip) throws IOException {
    JsonLine.objects(
        json,
        "channels",
        chip.channels(),
        (channel, i) -> {
          json.writeStringField("name", chip.type().channelName(i));
          json.writeStringField("kind", Words.of(channel.kind()));
          json.writeNumberField("maxVolume", channel.maxVolume());
          texts(json, "instruments", ChipSheet.instruments(channel));
        });
  }

  private static void writeFlags(JsonGenerator json, String key, List<Flag> flags)
      throws IOException {
    JsonLine.objects(
        json,
        key,
        flags,
        (flag, i) -> {
          json.writeStringField("key", flag.key());
          json.writeStringField("name", flag.name());
          json.writeStringField("default", flag.show(flag.defaultText()));
          json.writeStringField("allowed", flag.allowed());
          texts(json, "values", flag.valueNames());
        });
  }

  private static void writeEffects(JsonGenerator json, String key, List<EffectDescription> effects)
      throws IOException {
    JsonLine.objects(
        json,
        key,
        effects,
        (effect, i) -> {
          json.writeStringField("code", effect.notation());
          json.writeStringField("name", effect.name());
          json.writeStringField("value", Words.of(effect.operand()));
        });
  }

  /** Writes the clock of a song's chip, and its stored flags with each value by its name. */
  static void writeSettings(JsonGenerator json, Chip chip) throws IOException {
    ChipDescription description = ChipDescription.of(chip.type());
    json.writeNumberField("clock", description.clock(chip.flags()));
    json.writeObjectFieldStart("flags");
    for (Map.Entry<String, String> entry : chip.flags().entries().entrySet()) {
      String stored = entry.getValue();
      Optional<Flag> flag = description.flag(entry.getKey());
      json.writeStringField(entry.getKey(), flag.isPresent() ? flag.get().show(stored) : stored);
    }
    json.writeEndObject();
  }

  private static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }
}
