package org.furkit.cli.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.furkit.core.chip.BooleanFlag;
import org.furkit.core.chip.ChannelDescription;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.ChoiceFlag;
import org.furkit.core.chip.CommonEffects;
import org.furkit.core.chip.EffectDescription;
import org.furkit.core.chip.Flag;
import org.furkit.core.chip.Numerals;
import org.furkit.core.common.Words;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;

/** Describes the types of chip, and the settings of a song's chip, to a person. */
public final class ChipSheet {
  private ChipSheet() {}

  /** Returns a table with a line for each type. */
  public static String ofAll() {
    Columns table = new Columns();
    table.add("TYPE", "CHANNELS", "EXPORTS TO", "NAME");
    for (ChipType type : ChipType.values()) {
      String channels = Integer.toString(type.channelCount());
      table.add(type.key(), channels, formats(type, "-"), type.displayName());
    }
    return String.join("\n", table.lines()) + "\n";
  }

  /** Returns the channels, flags and effects of one type. */
  public static String of(ChipType type) {
    ChipDescription chip = ChipDescription.of(type);
    Sheet sheet = new Sheet(type.key());
    sheet.add("Name", type.displayName() + (type.isReleased() ? "" : ", in development builds"));
    sheet.add("Clock", Numerals.hertz(chip.clock(Flags.EMPTY)));
    sheet.add("Exports to", formats(type, "no format"));
    sheet.add("Channels", channels(chip));
    sheet.add("Flags", flags(chip));
    sheet.add("Effects", effects(chip.effects()));
    sheet.add("Any chip", effects(CommonEffects.all()));
    return sheet.toString();
  }

  private static String formats(ChipType type, String none) {
    StringJoiner names = new StringJoiner(" ").setEmptyValue(none);
    for (ExportFormat format : ExportFormat.holding(type)) {
      names.add(format.name());
    }
    return names.toString();
  }

  private static List<String> channels(ChipDescription chip) {
    Columns table = new Columns();
    for (int i = 0; i < chip.channels().size(); i++) {
      ChannelDescription channel = chip.channel(i);
      table.add(
          chip.type().channelName(i),
          Words.of(channel.kind()),
          "volume to " + Words.hex(channel.maxVolume()),
          String.join(" or ", instruments(channel)) + " instruments");
    }
    return table.lines();
  }

  static List<String> instruments(ChannelDescription channel) {
    return channel.instrumentTypes().stream().map(Words::of).toList();
  }

  private static List<String> flags(ChipDescription chip) {
    Columns table = new Columns();
    for (Flag flag : chip.flags()) {
      addFlag(table, flag, "");
    }
    for (Flag flag : chip.developmentFlags()) {
      addFlag(table, flag, " (development builds)");
    }
    return table.lines();
  }

  private static void addFlag(Columns table, Flag flag, String remark) {
    String values = flag instanceof ChoiceFlag ? "" : flag.allowed() + "; ";
    table.add(
        flag.key(),
        flag.name() + remark + ": " + values + "default " + flag.show(flag.defaultText()));
    if (flag instanceof ChoiceFlag choices) {
      int number = choices.first();
      for (ChoiceFlag.Choice choice : choices.choices()) {
        boolean namedClock = choice.hertz() > 0 && !choice.label().isEmpty();
        String clock = namedClock ? ", " + Numerals.hertz(choice.hertz()) : "";
        table.add("", "  " + Sheet.numbered(number++, choice.name() + clock));
      }
    }
  }

  private static List<String> effects(List<EffectDescription> effects) {
    Columns table = new Columns();
    for (EffectDescription effect : effects) {
      table.add(effect.notation(), effect.name());
    }
    return table.lines();
  }

  /** Returns a line for each flag of a song's chip that is not at its default: "clock PAL". */
  static List<String> settings(Chip chip) {
    ChipDescription description = ChipDescription.of(chip.type());
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, String> entry : chip.flags().entries().entrySet()) {
      if (!description.statesDefault(entry.getKey(), entry.getValue())) {
        Optional<Flag> flag = description.flag(entry.getKey());
        if (flag.isEmpty()) {
          lines.add("unknown flag " + entry.getKey() + "=" + entry.getValue());
        } else if (description.heeds(flag.get())) {
          String separator = flag.get() instanceof BooleanFlag ? ": " : " ";
          lines.add(flag.get().name() + separator + flag.get().show(entry.getValue()));
        }
      }
    }
    return lines;
  }
}
