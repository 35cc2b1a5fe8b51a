package org.furkit.core.legacy;

import java.util.Locale;
import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.core.chip.ChannelKind;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.ComputerPcmChips;
import org.furkit.core.chip.Flag;
import org.furkit.core.chip.NesChips;
import org.furkit.core.chip.OplChips;
import org.furkit.core.chip.OpmChips;
import org.furkit.core.chip.OpnChips;
import org.furkit.core.chip.PsgChips;
import org.furkit.core.chip.SidChips;
import org.furkit.core.chip.ToneChips;
import org.furkit.core.chip.WavetableChips;
import org.furkit.core.format.ModuleDraft;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;

/** A change to one chip's playback. Older songs get the chip flag that keeps what they had. */
enum ChipStep {
  EXTENDED_CHANNEL_MACROS(
      125, OpnChips.NO_OPERATOR_MACROS, "true", "no macros on extended channel operators"),
  SN76489_NOISE(128, PsgChips.NO_EASY_NOISE, "true", "the old noise periods of the SN76489"),
  EXTENDED_CHANNEL_FEEDBACK(
      133, OpnChips.FEEDBACK_FROM_ALL, "true", "feedback from any extended channel operator"),
  OPL3_PANNING(134, OplChips.OLD_PANNING, "true", "the old panning of the OPL3"),
  NAMCO_C30_NOISE(145, WavetableChips.NEW_NOISE, "false", "the old noise of the Namco C30"),
  SEGAPCM_SLIDES(153, ArcadePcmChips.SEGA_OLD_SLIDES, "true", "the old slides of SegaPCM"),
  NES_PCM(154, NesChips.DPCM_MODE, "false", "PCM in place of DPCM on the NES"),
  C64_KEY_PRIORITY(160, SidChips.KEY_PRIORITY, "false", "the old order of the C64's channels"),
  N163_WAVE_LENGTH(
      165, NesChips.N163_LENGTH_COMPENSATION, "true", "a Namco 163 pitch that ignores wave length"),
  OPM_PITCH(176, OpmChips.DOUBLED_PITCH, "true", "the doubled slides of the YM2151 and YM2414"),
  C64_ENVELOPE_EFFECT(
      186, SidChips.LATE_ENVELOPE_EFFECT, "true", "a C64 effect 1Exy that waits for the next note"),
  C64_RESET_TIME(187, SidChips.RESET_TICKS, "1", "the C64's hard reset of one tick"),
  C64_RELATIVE_MACROS(
      187, SidChips.COARSE_RELATIVE_MACROS, "true", "the larger steps of relative C64 macros"),
  OPLL_FIXED_FREQUENCY(
      194, OplChips.FIXES_ALL_DRUMS, "false", "fixed YM2413 drum frequencies one at a time"),
  C64_MACRO_RACE(195, SidChips.MACRO_RACE, "true", "the old timing of the C64's cutoff macro"),
  TIA_PITCH(213, ToneChips.TIA_OLD_PITCH, "true", "the old tuning of the TIA"),
  VERA_FIRST_REVISION(213, ToneChips.VERA_REVISION, "0", "the first revision of VERA"),
  VERA_SECOND_REVISION(217, ToneChips.VERA_REVISION, "1", "the second revision of VERA"),
  SNES_CLICKS(220, ComputerPcmChips.SNES_ANTI_CLICK, "false", "no click suppression on the SNES"),
  Y8950_ADPCM_PITCH(223, OplChips.OLD_ADPCM_PITCH, "true", "the old ADPCM pitch of the Y8950"),
  VERA_THIRD_REVISION(229, ToneChips.VERA_REVISION, "2", "the third revision of VERA"),
  YM2612_MODEL(231, OpnChips.MODEL, "0", "the YM3438 as the model of the YM2612");

  private final int changedIn;
  private final String key;
  private final String oldValue;
  private final String kept;

  ChipStep(int changedIn, Flag flag, String oldValue, String kept) {
    this.changedIn = changedIn;
    this.key = flag.key();
    this.oldValue = oldValue;
    this.kept = kept;
  }

  static void applyAll(ModuleDraft module) {
    for (ChipStep step : values()) {
      for (int i = 0; i < module.chips.size(); i++) {
        Chip chip = module.chips.get(i);
        if (step.covers(module.version) && step.concerns(chip)) {
          module.chips.set(i, chip.withFlags(chip.flags().with(step.key, step.oldValue)));
          module.log.step(
              step.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              "kept " + step.kept + " (" + step.key + "=" + step.oldValue + ")");
        }
      }
    }
  }

  private boolean covers(int version) {
    int from =
        switch (this) {
          case VERA_SECOND_REVISION -> VERA_FIRST_REVISION.changedIn;
          case VERA_THIRD_REVISION -> VERA_SECOND_REVISION.changedIn;
          default -> 0;
        };
    return version >= from && version < changedIn;
  }

  private boolean concerns(Chip chip) {
    ChipType type = chip.type();
    return switch (this) {
      case EXTENDED_CHANNEL_MACROS, EXTENDED_CHANNEL_FEEDBACK ->
          ChipDescription.of(type).has(ChannelKind.OPERATOR);
      case SN76489_NOISE -> type == ChipType.SMS || type == ChipType.T6W28;
      case OPL3_PANNING -> type == ChipType.OPL3 || type == ChipType.OPL3_DRUMS;
      case NAMCO_C30_NOISE -> type == ChipType.NAMCO_CUS30;
      case SEGAPCM_SLIDES -> type == ChipType.SEGAPCM || type == ChipType.SEGAPCM_COMPAT;
      case NES_PCM -> type == ChipType.NES;
      case C64_KEY_PRIORITY,
          C64_ENVELOPE_EFFECT,
          C64_RESET_TIME,
          C64_RELATIVE_MACROS,
          C64_MACRO_RACE ->
          type == ChipType.C64_6581 || type == ChipType.C64_8580;
      case N163_WAVE_LENGTH -> type == ChipType.N163;
      case OPM_PITCH -> ChipFamilies.isOpm(type);
      case OPLL_FIXED_FREQUENCY -> ChipFamilies.isOpll(type) && !chip.flags().has(key);
      case TIA_PITCH -> type == ChipType.TIA;
      case VERA_FIRST_REVISION, VERA_SECOND_REVISION, VERA_THIRD_REVISION -> type == ChipType.VERA;
      case SNES_CLICKS -> type == ChipType.SNES;
      case Y8950_ADPCM_PITCH -> type == ChipType.Y8950 || type == ChipType.Y8950_DRUMS;
      case YM2612_MODEL ->
          ChipFamilies.isYm2612(type)
              && !chip.flags().has(key)
              && !chip.flags().has(OpnChips.LADDER_EFFECT.key());
    };
  }
}
