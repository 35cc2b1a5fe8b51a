package org.furkit.json.diff;

import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.Flag;
import org.furkit.core.model.Chip;
import org.furkit.json.Area;
import org.furkit.json.align.Place;
import org.furkit.json.form.ChipForm;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Member;
import org.furkit.json.shape.TextShape;
import org.jspecify.annotations.Nullable;

/** Compares the settings of a chip, and names its flags and their values as Furnace does. */
final class ChipDiff {
  private ChipDiff() {}

  static void compare(Place place, Chip old, Chip now, ValueDiff values, Findings findings) {
    values.compareMembers(place, ChipForm.CHIP, old, now, Set.of("flags"));
    SortedSet<String> keys = new TreeSet<>(old.flags().entries().keySet());
    keys.addAll(now.flags().entries().keySet());
    StringJoiner stated = new StringJoiner(" ");
    StringJoiner dropped = new StringJoiner(" ");
    for (String key : keys) {
      if (statesDefault(now, key) && !old.flags().has(key)) {
        stated.add(key);
      } else if (statesDefault(old, key) && !now.flags().has(key)) {
        dropped.add(key);
      } else if (!Objects.equals(stored(old, key), stored(now, key))) {
        compareFlag(place, key, old, now, findings);
      }
    }
    // When one setting of a chip is changed in Furnace, it stores all of them.
    Place defaults = place.in(Area.EDITOR).detail("flags at their defaults", "flags");
    if (stated.length() > 0) {
      findings.added(defaults, stated.toString());
    }
    if (dropped.length() > 0) {
      findings.removed(defaults, dropped.toString());
    }
  }

  private static void compareFlag(Place chip, String key, Chip old, Chip now, Findings findings) {
    String name = description(now).flag(key).map(Flag::name).orElse("flag " + Quoting.excerpt(key));
    Place place = chip.detail(name, "flags/" + step(key, now));
    if (shown(old, key).equals(shown(now, key))) {
      findings.changed(place.saying("stored as"), quoted(old, key), quoted(now, key));
    } else {
      findings.changed(place, shown(old, key), shown(now, key));
    }
  }

  /** A flag's key as the JSON spells it. */
  private static String step(String key, Chip chip) {
    Member<?> flags =
        Objects.requireNonNull(Member.byKey(ChipForm.CHIP.members(chip)).get("flags"));
    return ((Composite<?>) flags.shape()).step(new Member<>(key, key, TextShape.INSTANCE, ""));
  }

  private static String shown(Chip chip, String key) {
    return description(chip)
        .flag(key)
        .map(flag -> Quoting.printable(flag.show(chip.flags().getString(key, flag.defaultText()))))
        .filter(text -> !text.isEmpty())
        .orElse(quoted(chip, key));
  }

  private static String quoted(Chip chip, String key) {
    String stored = stored(chip, key);
    return stored == null ? "none" : Quoting.excerpt(stored);
  }

  private static boolean statesDefault(Chip chip, String key) {
    String stored = stored(chip, key);
    return stored != null && description(chip).statesDefault(key, stored);
  }

  private static @Nullable String stored(Chip chip, String key) {
    return chip.flags().entries().get(key);
  }

  private static ChipDescription description(Chip chip) {
    return ChipDescription.of(chip.type());
  }
}
