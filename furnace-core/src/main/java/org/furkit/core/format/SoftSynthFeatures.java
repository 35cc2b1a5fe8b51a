package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.KlattschPatch;
import org.furkit.core.model.SoundUnitPatch;

/** The features of synthesisers that exist only in software: Sound Unit (SU) and Klattsch (KT). */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
final class SoftSynthFeatures {
  private static final int SOUND_UNIT_SEQUENCE_SINCE = 185;

  private SoftSynthFeatures() {}

  static SoundUnitPatch readSoundUnit(BlockReader in, int version) {
    boolean switchRoles = in.bool();
    List<SoundUnitPatch.Step> steps = new ArrayList<>();
    for (int left = version >= SOUND_UNIT_SEQUENCE_SINCE ? in.u8() : 0; left > 0; left--) {
      steps.add(readStep(in, steps.size()));
    }
    return new SoundUnitPatch(switchRoles, steps);
  }

  private static SoundUnitPatch.Step readStep(BlockReader in, int position) {
    SoundUnitPatch.Command[] commands = SoundUnitPatch.Command.values();
    int command = in.u8();
    int bound = in.u8();
    int value = in.u8();
    int period = in.u16();
    return command < commands.length
        ? new SoundUnitPatch.Step(commands[command], bound, value, period)
        : new SoundUnitPatch.Step(
            SoundUnitPatch.Command.LOOP, 0, Codes.nextStep(in, position, command), 0);
  }

  static void writeSoundUnit(BlockWriter out, SoundUnitPatch patch) {
    out.bool(patch.switchRoles());
    out.u8(patch.sequence().size());
    for (SoundUnitPatch.Step step : patch.sequence()) {
      out.u8(step.command().ordinal());
      out.u8(step.bound());
      out.u8(step.value());
      out.u16(step.period());
    }
  }

  /** This feature grew without a new format number, so any tail of it may be missing. */
  static KlattschPatch readKlattsch(BlockReader in) {
    int[] v = values(KlattschPatch.DEFAULT);
    for (int i = 0; i < v.length && in.hasRemaining(); i++) {
      v[i] = in.u8();
    }
    return new KlattschPatch(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]);
  }

  static void writeKlattsch(BlockWriter out, KlattschPatch patch) {
    for (int value : values(patch)) {
      out.u8(value);
    }
  }

  private static int[] values(KlattschPatch patch) {
    return new int[] {
      patch.transition(), patch.voicing(), patch.aspiration(), patch.tilt(), patch.effort(),
      patch.vibrato(), patch.tremolo(), patch.gain(), patch.bandwidth(), patch.formantShift()
    };
  }
}
