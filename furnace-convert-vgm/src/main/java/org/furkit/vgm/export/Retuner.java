package org.furkit.vgm.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.furkit.core.FurnaceException;
import org.furkit.core.chip.Clocks;
import org.furkit.core.chip.OpnChips;
import org.furkit.core.chip.PsgChips;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.vgm.export.chip.Recording;
import org.furkit.vgm.export.tool.Plan;

/** Gives a song's chips the clocks of another board. The drivers then work out their notes anew. */
final class Retuner {
  /** A header's clock may be a fraction of the chip's, and so be rounded. */
  private static final double ROUNDING = 0.0001;

  /**
   * The AY's {@code chipType} from which on the models have a divider or registers of their own.
   */
  private static final int FIRST_UNUSUAL_AY = 2;

  private Retuner() {}

  /**
   * Returns the plan with its song retuned.
   *
   * @throws FurnaceException if a chip cannot have the clock
   */
  static Plan retune(Plan plan, Consumer<String> warnings) {
    if (plan.options().clocks().isEmpty() && plan.options().target().isEmpty()) {
      return plan;
    }
    List<Chip> chips = new ArrayList<>(plan.song().chips());
    for (int place = 0; place < chips.size(); place++) {
      if (plan.options().chips().isEmpty() || plan.options().chips().contains(place)) {
        chips.set(place, retune(plan, place, warnings));
      }
    }
    return plan.with(plan.song().toBuilder().chips(chips).build());
  }

  private static Chip retune(Plan plan, int place, Consumer<String> warnings) {
    Chip original = plan.song().chips().get(place);
    Chip chip = plan.hasFixedBoardFor(place) ? asUsualModel(original) : original;
    Optional<Recording.Clocks> clocks = Recorder.clocksOf(chip);
    OptionalInt wanted =
        clocks.isEmpty() ? OptionalInt.empty() : plan.clockFor(place, clocks.get().inHeader());
    if (wanted.isEmpty() || wanted.getAsInt() == clocks.orElseThrow().inHeader()) {
      return chip;
    }
    String title = "chip " + (place + 1) + " (" + chip.type().displayName() + ")";
    double songPerHeader = (double) clocks.get().inSong() / clocks.get().inHeader();
    double nearestWhole = Math.rint(songPerHeader);
    double factor =
        Math.abs(songPerHeader - nearestWhole) < ROUNDING * songPerHeader
            ? nearestWhole
            : songPerHeader;
    Chip retuned = chip.withFlag(Clocks.CUSTOM.key(), (int) Math.ceil(wanted.getAsInt() * factor));
    int reached = Recorder.clocksOf(retuned).orElseThrow().inHeader();
    if (Math.abs((double) reached / wanted.getAsInt() - 1) > ROUNDING) {
      throw new FurnaceException(
          title + " cannot run at " + wanted.getAsInt() + " Hz; the nearest is " + reached);
    }
    String fixed = plan.song().samples().isEmpty() ? "" : fixedRateSamples(chip.type());
    if (!fixed.isEmpty()) {
      warnings.accept(
          title + ": " + fixed + " have a fixed rate, so their pitch moves with the clock");
    }
    return retuned;
  }

  private static Chip asUsualModel(Chip chip) {
    // A board that plays one OPN on another needs the prescaler for itself.
    if (OpnChips.PRESCALER.get(chip.flags()) != 0) {
      return chip.withFlag(OpnChips.PRESCALER.key(), 0);
    }
    if (chip.type() != ChipType.AY8910) {
      return chip;
    }
    Chip undivided = chip.withFlag(PsgChips.HALF_CLOCK.key(), false);
    return PsgChips.AY_MODEL.get(chip.flags()) < FIRST_UNUSUAL_AY
        ? undivided
        : undivided.withFlag(PsgChips.AY_MODEL.key(), 0);
  }

  /** Names the samples that no register can bring back into tune. */
  private static String fixedRateSamples(ChipType type) {
    return switch (type) {
      case NES -> "DPCM samples";
      case MSM6258, MSM6295 -> "its samples";
      case YM2610,
          YM2610_EXT,
          YM2610_FULL,
          YM2610_FULL_EXT,
          YM2610_CSM,
          YM2610B,
          YM2610B_EXT,
          YM2610B_CSM ->
          "ADPCM-A samples";
      default -> "";
    };
  }
}
