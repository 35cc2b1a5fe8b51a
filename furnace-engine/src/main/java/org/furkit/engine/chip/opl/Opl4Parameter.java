package org.furkit.engine.chip.opl;

import java.util.List;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.MultiPcmPatch;

/** The fields of a sample channel's LFO and envelope, each with its effect and its macro. */
enum Opl4Parameter {
  LFO_RATE(0x20, MacroTarget.EX1, 0, 3, 7),
  VIBRATO_DEPTH(0x21, MacroTarget.FMS, 0, 0, 7),
  ATTACK_RATE(0x23, MacroTarget.EX2, 1, 4, 15),
  DECAY_RATE(0x24, MacroTarget.EX3, 1, 0, 15),
  DECAY_LEVEL(0x25, MacroTarget.EX4, 2, 4, 15),
  SUSTAIN_RATE(0x26, MacroTarget.EX5, 2, 0, 15),
  RATE_CORRECTION(0x28, MacroTarget.EX6, 3, 4, 15),
  RELEASE_RATE(0x27, MacroTarget.EX7, 3, 0, 15),
  TREMOLO_DEPTH(0x22, MacroTarget.AMS, 4, 0, 7);

  static final List<Opl4Parameter> ALL = List.of(values());

  final int effect;
  final MacroTarget macro;

  /** The register, among the {@linkplain Opl4Registers#SHAPE_ROWS five} of a channel. */
  final int row;

  private final int shift;
  private final int mask;

  Opl4Parameter(int effect, MacroTarget macro, int row, int shift, int mask) {
    this.effect = effect;
    this.macro = macro;
    this.row = row;
    this.shift = shift;
    this.mask = mask;
  }

  /** A register's bits with this field replaced. */
  int into(int bits, int value) {
    return (bits & ~(mask << shift)) | (value & mask) << shift;
  }

  int of(MultiPcmPatch patch) {
    return switch (this) {
      case LFO_RATE -> patch.lfoRate();
      case VIBRATO_DEPTH -> patch.vibratoDepth();
      case ATTACK_RATE -> patch.attackRate();
      case DECAY_RATE -> patch.decayRate();
      case DECAY_LEVEL -> patch.decayLevel();
      case SUSTAIN_RATE -> patch.sustainRate();
      case RATE_CORRECTION -> patch.rateCorrection();
      case RELEASE_RATE -> patch.releaseRate();
      case TREMOLO_DEPTH -> patch.tremoloDepth();
    };
  }
}
