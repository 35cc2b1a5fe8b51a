package org.furkit.importer.deflemask;

import java.util.List;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;

/** The rules by which Furnace plays a song as DefleMask does. */
final class DmfPlayback {
  private static final List<CompatFlag> ON =
      List.of(
          CompatFlag.BROKEN_DAC_MODE,
          CompatFlag.BROKEN_OUT_VOL,
          CompatFlag.BROKEN_OUT_VOL2,
          CompatFlag.BROKEN_SPEED_SEL,
          CompatFlag.BUGGY_PORTA_AFTER_SLIDE,
          CompatFlag.COMPATIBLE_ARPEGGIO,
          CompatFlag.DISABLE_SAMPLE_MACRO,
          CompatFlag.E1E2_ALSO_TAKE_PRIORITY,
          CompatFlag.E1E2_STOP_ON_SAME_NOTE,
          CompatFlag.FB_PORTA_PAUSE,
          CompatFlag.IGNORE_DUPLICATE_SLIDES,
          CompatFlag.IGNORE_JUMP_AT_END,
          CompatFlag.LIMIT_SLIDES,
          CompatFlag.NO_OPN2_VOL,
          CompatFlag.OLD_ALWAYS_SET_VOLUME,
          CompatFlag.OLD_DPCM,
          CompatFlag.PRE_NOTE_NO_EFFECT,
          CompatFlag.SN_DUTY_RESET,
          CompatFlag.SN_NO_LOW_PERIODS);

  private static final List<CompatFlag> OFF =
      List.of(
          CompatFlag.NEW_VOLUME_SCALING,
          CompatFlag.PROPER_NOISE_LAYOUT,
          CompatFlag.VOL_MACRO_LINGER);

  private DmfPlayback() {}

  static Compatibility rules(DmfInput dmf) {
    boolean recent = dmf.has(DmfChange.PATTERN_NAMES);
    Compatibility rules =
        Compatibility.DEFAULT
            .with(Compatibility.PitchMode.PARTIAL)
            .with(Compatibility.LoopMode.RESET)
            .with(Compatibility.DelayMode.STRICT)
            .with(Compatibility.JumpMode.BREAK_WINS)
            .with(CompatFlag.WAVE_DUTY_IS_VOL, recent)
            .with(CompatFlag.LEGACY_VOLUME_SLIDES, !recent);
    for (CompatFlag flag : ON) {
      rules = rules.with(flag, true);
    }
    for (CompatFlag flag : OFF) {
      rules = rules.with(flag, false);
    }
    return rules;
  }
}
