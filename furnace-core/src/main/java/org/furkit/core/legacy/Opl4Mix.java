package org.furkit.core.legacy;

import java.util.List;
import java.util.Optional;
import org.furkit.core.Loss;
import org.furkit.core.chip.NumberFlag;
import org.furkit.core.chip.OplChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;

/**
 * The OPL4's starting levels of FM and PCM. They are chip flags from format 242. The release starts
 * at full level, so an effect on the first row has to set them.
 */
@SuppressWarnings("ImmutableEnumChecker") // A flag is a record of numbers and strings.
enum Opl4Mix {
  FM(OplChips.FM_LEFT, OplChips.FM_RIGHT, 0x1E),
  PCM(OplChips.PCM_LEFT, OplChips.PCM_RIGHT, 0x1F);

  private static final int FLAGS_SINCE = 242;
  private static final int FULL = 7;

  private final NumberFlag leftLevel;
  private final NumberFlag rightLevel;
  private final int effectCode;

  Opl4Mix(NumberFlag leftLevel, NumberFlag rightLevel, int effectCode) {
    this.leftLevel = leftLevel;
    this.rightLevel = rightLevel;
    this.effectCode = effectCode;
  }

  /** Adds the effects to one subsong's channels, in place. */
  static void apply(Song song, int subsong, List<Channel> channels, List<Loss> losses) {
    for (int i = 0; song.formatVersion() >= FLAGS_SINCE && i < song.chips().size(); i++) {
      Chip chip = song.chips().get(i);
      if (chip.type() != ChipType.OPL4 && chip.type() != ChipType.OPL4_DRUMS) {
        continue;
      }
      int first = song.firstChannel(i);
      int pattern = song.subsongs().get(subsong).orders().get(0).get(first);
      for (Opl4Mix mix : values()) {
        if (!mix.set(chip.flags(), channels.subList(first, first + chip.channelCount()), pattern)) {
          losses.add(
              new Loss(
                  "subsong " + subsong + ", " + ChipDowngrade.place(song, i),
                  "the release has no starting "
                      + mix
                      + " level, and an effect on the first row cannot set it exactly",
                  true));
        }
      }
    }
  }

  /**
   * Puts the effect into a pattern of the chip's first channel, and tells whether that is exact.
   */
  private boolean set(Flags flags, List<Channel> channels, int number) {
    int left = Numbers.clamp(leftLevel.get(flags), 0, FULL);
    int right = Numbers.clamp(rightLevel.get(flags), 0, FULL);
    if (left == FULL && right == FULL) {
      return true;
    }
    // The first row may play again, and would then undo what the song's own effects have set.
    boolean changedLater = EffectSearch.finds(channels, effectCode);
    Channel channel = channels.get(0);
    Pattern pattern = channel.pattern(number);
    Optional<Row> row =
        RowDowngrade.insert(pattern.row(0), 0, new Effect(effectCode, left << 4 | right));
    if (row.isPresent()) {
      channels.set(0, channel.withPattern(number, pattern.withRow(0, row.get())));
    }
    return row.isPresent() && !changedLater;
  }
}
