package org.furkit.json.align;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;

/**
 * What Furnace's "expand song" and "collapse song" do to a subsong: row r becomes row r × {@code
 * multiplier} / {@code divisor}, and the speeds make up for it.
 *
 * @param multiplier how many rows each row becomes
 * @param divisor how many rows become one
 * @param keepsTempo whether the speeds were changed to match
 */
public record Stretch(int multiplier, int divisor, boolean keepsTempo) {
  /** Leaves every row where it is. */
  public static final Stretch IDENTITY = new Stretch(1, 1, false);

  private static final int SET_SPEED = 0x0F;
  private static final int MAX_BYTE = 0xFF;

  /** The stretch that explains a new pattern length better than rows added or cut at the end. */
  static Stretch between(Subsong before, Subsong after) {
    int old = before.patternLength();
    int now = after.patternLength();
    boolean keepsTempo = !before.timing().speeds().equals(after.timing().speeds());
    Stretch stretch = new Stretch(Math.max(1, now / old), Math.max(1, old / now), keepsTempo);
    if (old == now || stretch.row(old) != now) {
      return IDENTITY;
    }
    Fingerprint rows = IDENTITY.rowsOfNotes(after);
    double lead =
        stretch.rowsOfNotes(before).likeness(rows) - IDENTITY.rowsOfNotes(before).likeness(rows);
    return lead > 0 || (lead == 0 && keepsTempo) ? stretch : IDENTITY;
  }

  /** Whether any row moves. */
  public boolean isIdentity() {
    return multiplier == divisor;
  }

  /** Where a row goes. */
  public int row(int number) {
    return number * multiplier / divisor;
  }

  /** Whether a row keeps its time, rather than being folded into the one before it. */
  public boolean keeps(int row) {
    return row % divisor == 0;
  }

  /** Whether the result has a pattern length that Furnace allows. */
  public boolean fits(Subsong subsong) {
    int length = row(subsong.patternLength());
    return length >= 1 && length <= Pattern.MAX_ROWS;
  }

  /** Stretches the patterns and their length. The subsong's own speeds are left alone. */
  public Subsong apply(Subsong subsong) {
    if (isIdentity()) {
      return subsong;
    }
    int length = row(subsong.patternLength());
    List<Channel> channels = new ArrayList<>();
    for (Channel channel : subsong.channels()) {
      SortedMap<Integer, Pattern> patterns = new TreeMap<>(channel.patterns());
      patterns.replaceAll((number, pattern) -> apply(pattern, length));
      channels.add(channel.withPatterns(patterns));
    }
    return subsong.toBuilder().patternLength(length).channels(channels).build();
  }

  private Pattern apply(Pattern pattern, int length) {
    Map<Integer, Row> rows = new HashMap<>();
    for (int i = 0; i < pattern.filledCount() && row(pattern.filledNumber(i)) < length; i++) {
      Row row = pattern.filledRow(i);
      rows.merge(
          row(pattern.filledNumber(i)),
          row.withEffects(row.effects().stream().map(this::apply).toList()),
          Stretch::fold);
    }
    Pattern.Builder stretched = Pattern.builder().name(pattern.name());
    rows.forEach(stretched::row);
    return stretched.build();
  }

  private Effect apply(Effect effect) {
    if (effect.code() == Jumps.TO_NEXT_ORDER && effect.value() > 0) {
      return new Effect(effect.code(), Math.min(MAX_BYTE, row(effect.value())));
    }
    if (effect.code() == SET_SPEED && effect.value() > 0 && keepsTempo) {
      int speed = effect.value() * divisor / multiplier;
      return new Effect(effect.code(), Math.max(1, Math.min(MAX_BYTE, speed)));
    }
    return effect;
  }

  /** Where two rows become one, the second fills only the cells that the first leaves empty. */
  private static Row fold(Row first, Row second) {
    return new Row(
        first.note().isNone() ? second.note() : first.note(),
        first.instrument() == Row.NONE ? second.instrument() : first.instrument(),
        first.volume() == Row.NONE ? second.volume() : first.volume(),
        IntStream.range(0, Row.MAX_EFFECTS)
            .mapToObj(column -> (first.effect(column).isEmpty() ? second : first).effect(column))
            .toList());
  }

  private Fingerprint rowsOfNotes(Subsong subsong) {
    Fingerprint.Builder facts = new Fingerprint.Builder();
    for (Channel channel : subsong.channels()) {
      for (Pattern pattern : channel.patterns().values()) {
        for (int i = 0; i < pattern.filledCount(); i++) {
          int row = row(pattern.filledNumber(i));
          facts.add(row);
          facts.add(row, pattern.filledRow(i).note().value());
        }
      }
    }
    return facts.build();
  }
}
