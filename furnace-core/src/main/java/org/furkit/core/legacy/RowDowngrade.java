package org.furkit.core.legacy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.furkit.core.Loss;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.EffectDescription;
import org.furkit.core.chip.NesChips;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;

/** Rewrites the notes and effects of one channel whose meaning changed after the release. */
final class RowDowngrade {
  private static final int FULL_FINE_PITCH_SINCE = 236;
  private static final int NO_LEGACY_SAMPLES_SINCE = 239;
  private static final int COMBINED_WAVE_EFFECTS_SINCE = 243;
  private static final int WAVE_LATCH_SINCE = 244;

  private static final int FINE_PITCH = 0xE5;
  private static final int PITCH_CENTER = 0x80;
  private static final int OPM_LEVEL_RAMP = 0x66;
  private static final int YM2151_FORMER_LEVEL_RAMP = 0x64;
  private static final int N163_PLAY_POSITION = 0x11;
  private static final int N163_PLAY_LENGTH = 0x12;
  private static final int N163_LOAD_POSITION = 0x15;
  private static final int N163_LOAD_LENGTH = 0x16;
  private static final int N163_BOTH_POSITIONS = 0x1A;
  private static final int N163_BOTH_LENGTHS = 0x1B;

  private enum Change {
    RAW_FREQUENCY("the release has no raw frequencies; it becomes a note off", true),
    ROUNDED_PITCH("E5xx is rounded to the release's steps, which are twice as large", true),
    LEVEL_RAMP("the release ignores the TL ramp, 64xx or 66xx", true),
    WAVE_LATCH("the release does not hold a wave position set by an effect", true),
    NO_COLUMN("no column is free for the load half of 1Axx or 1Bxx, which is dropped", true),
    SAMPLE_MODE("17xx is dropped; it does nothing here, but would in the release", false);

    private final String description;
    private final boolean audible;

    Change(String description, boolean audible) {
      this.description = description;
      this.audible = audible;
    }
  }

  private final int version;
  private final Chip chip;

  /** The rows of the current pattern that each change touched. */
  private final Map<Change, SortedSet<Integer>> changedRows = new EnumMap<>(Change.class);

  private int rowNumber;

  private RowDowngrade(int version, Chip chip) {
    this.version = version;
    this.chip = chip;
  }

  /** Returns a subsong's channels in a new list, and lists each loss once for a pattern. */
  static List<Channel> apply(Song song, int subsong, List<Loss> losses) {
    List<Channel> channels = new ArrayList<>();
    for (Channel channel : song.subsongs().get(subsong).channels()) {
      int index = channels.size();
      RowDowngrade rows =
          new RowDowngrade(song.formatVersion(), song.chips().get(song.chipOfChannel(index)));
      SortedMap<Integer, Pattern> patterns = new TreeMap<>();
      for (Map.Entry<Integer, Pattern> entry : channel.patterns().entrySet()) {
        patterns.put(entry.getKey(), rows.convert(entry.getValue()));
        if (!rows.changedRows.isEmpty()) {
          String name = song.channelName(subsong, index);
          rows.report(
              "subsong " + subsong + ", " + name + ", pattern " + Words.hex(entry.getKey()),
              losses);
        }
      }
      channels.add(channel.withPatterns(patterns));
    }
    return channels;
  }

  private void report(String pattern, List<Loss> losses) {
    for (Map.Entry<Change, SortedSet<Integer>> entry : changedRows.entrySet()) {
      SortedSet<Integer> rows = entry.getValue();
      String more = rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "";
      Change change = entry.getKey();
      losses.add(
          new Loss(pattern + ", row " + rows.first() + more, change.description, change.audible));
    }
    changedRows.clear();
  }

  private void note(Change change) {
    changedRows.computeIfAbsent(change, unused -> new TreeSet<>()).add(rowNumber);
  }

  private Pattern convert(Pattern pattern) {
    Pattern.Builder converted = Pattern.builder().name(pattern.name());
    for (int i = 0; i < pattern.filledCount(); i++) {
      rowNumber = pattern.filledNumber(i);
      Row row = pattern.filledRow(i);
      if (row.note().kind() == Note.Kind.RAW_FREQUENCY) {
        note(Change.RAW_FREQUENCY);
        row = row.withNote(Note.OFF);
      }
      for (int column = 0; column < row.effects().size(); column++) {
        row = convertEffect(row, column);
      }
      converted.row(rowNumber, row);
    }
    return converted.build();
  }

  private Row convertEffect(Row row, int column) {
    int code = row.effect(column).code();
    ChipType type = chip.type();
    if (type == ChipType.N163) {
      return convertWaveEffect(row, column);
    }
    if (type == ChipType.YM2151 && code == FINE_PITCH && version >= FULL_FINE_PITCH_SINCE) {
      return row.withEffect(column, new Effect(code, halvePitch(row.effect(column).value())));
    }
    if ((ChipFamilies.isOpm(type) && code == OPM_LEVEL_RAMP)
        || (type == ChipType.YM2151 && code == YM2151_FORMER_LEVEL_RAMP)) {
      note(Change.LEVEL_RAMP);
    }
    if (version >= NO_LEGACY_SAMPLES_SINCE
        && ChipDescription.of(type).operand(code) == EffectDescription.Operand.SAMPLE_MODE) {
      note(Change.SAMPLE_MODE);
      return row.withEffect(column, Effect.NONE);
    }
    return row;
  }

  /** The release doubles a YM2151's fine pitch, and stops at the top of the usual range. */
  private int halvePitch(int value) {
    if (value == Row.NONE) {
      return value;
    }
    if (value % 2 != 0 && value != 0xFF) {
      note(Change.ROUNDED_PITCH);
    }
    return PITCH_CENTER / 2 + (value == 0xFF ? PITCH_CENTER : value / 2);
  }

  private Row convertWaveEffect(Row row, int column) {
    int code = row.effect(column).code();
    boolean setsPosition =
        code == N163_PLAY_POSITION || code == N163_LOAD_POSITION || code == N163_BOTH_POSITIONS;
    if (setsPosition
        && version >= WAVE_LATCH_SINCE
        && NesChips.N163_POSITION_LATCH.get(chip.flags())) {
      note(Change.WAVE_LATCH);
    }
    if (version < COMBINED_WAVE_EFFECTS_SINCE) {
      return row;
    }
    return switch (code) {
      case N163_BOTH_POSITIONS -> split(row, column, N163_PLAY_POSITION, N163_LOAD_POSITION);
      case N163_BOTH_LENGTHS -> split(row, column, N163_PLAY_LENGTH, N163_LOAD_LENGTH);
      default -> row;
    };
  }

  private Row split(Row row, int column, int play, int load) {
    int value = row.effect(column).value();
    Row first = row.withEffect(column, new Effect(play, value));
    Optional<Row> both = insert(first, column + 1, new Effect(load, value));
    if (both.isEmpty()) {
      note(Change.NO_COLUMN);
    }
    return both.orElse(first);
  }

  /** Inserts an effect before a column, closing an empty one if the row would grow too wide. */
  static Optional<Row> insert(Row row, int column, Effect effect) {
    List<Effect> effects = new ArrayList<>(row.effects());
    effects.add(column, effect);
    if (effects.size() > Row.MAX_EFFECTS && !effects.remove(Effect.NONE)) {
      return Optional.empty();
    }
    return Optional.of(row.withEffects(effects));
  }
}
