package org.furkit.core.format;

import org.furkit.core.model.Es5506Patch;
import org.furkit.core.model.MultiPcmPatch;
import org.furkit.core.model.SnesPatch;

/** The features of sample chips: SNES (SN), MultiPCM (MP) and ES5506 (ES). */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
public final class PcmFeatures {
  private static final int SUSTAIN_MODES_SINCE = 131;
  private static final int OPL4_FLAGS_SINCE = 221;

  private PcmFeatures() {}

  static SnesPatch readSnes(BlockReader in, int version) {
    int attackDecay = in.u8();
    int sustainRelease = in.u8();
    int flags = in.u8();
    int gain = in.u8();
    // Before there were four sustain modes, bit 3 of the flags chose between the first two.
    int sustain = version >= SUSTAIN_MODES_SINCE ? in.u8() : Bits.field(flags, 3, 1) << 5;
    return new SnesPatch(
        Bits.isSet(flags, 4),
        Bits.field(attackDecay, 0, 4),
        Bits.field(attackDecay, 4, 3),
        Bits.field(sustainRelease, 5, 3),
        Bits.field(sustainRelease, 0, 5),
        Bits.field(sustain, 0, 5),
        SnesPatch.SustainMode.values()[Bits.field(sustain, 5, 2)],
        Codes.gainMode(flags),
        gain);
  }

  static void writeSnes(BlockWriter out, SnesPatch snes) {
    boolean sustains = snes.sustainMode() != SnesPatch.SustainMode.DIRECT;
    out.u8(snes.decay() << 4 | snes.attack());
    out.u8(snes.sustain() << 5 | snes.release());
    out.u8(Bits.flag(snes.useEnvelope(), 4) | Bits.flag(sustains, 3) | snes.gainMode().code());
    out.u8(snes.gain());
    out.u8(snes.sustainMode().ordinal() << 5 | snes.sustainRate());
  }

  /** Reads MultiPCM's settings, which old instruments store in the same way. */
  public static MultiPcmPatch readMultiPcm(BlockReader in, int version) {
    BlockReader rates = in.slice(9, in.name());
    int flags = version >= OPL4_FLAGS_SINCE ? in.u8() : flags(MultiPcmPatch.DEFAULT);
    return new MultiPcmPatch(
        rates.u8(),
        rates.u8(),
        rates.u8(),
        rates.u8(),
        rates.u8(),
        rates.u8(),
        rates.u8(),
        rates.u8(),
        rates.u8(),
        Bits.isSet(flags, 0),
        Bits.isSet(flags, 1),
        Bits.isSet(flags, 2),
        Bits.isSet(flags, 3));
  }

  static void writeMultiPcm(BlockWriter out, MultiPcmPatch patch) {
    out.u8(patch.attackRate());
    out.u8(patch.decayRate());
    out.u8(patch.decayLevel());
    out.u8(patch.sustainRate());
    out.u8(patch.releaseRate());
    out.u8(patch.rateCorrection());
    out.u8(patch.lfoRate());
    out.u8(patch.vibratoDepth());
    out.u8(patch.tremoloDepth());
    out.u8(flags(patch));
  }

  private static int flags(MultiPcmPatch patch) {
    return Bits.flags(patch.damp(), patch.pseudoReverb(), patch.lfoReset(), patch.levelDirect());
  }

  /** Reads the ES5506's settings, which old instruments store in the same way. */
  public static Es5506Patch readEs5506(BlockReader in) {
    Es5506Patch.FilterMode[] modes = Es5506Patch.FilterMode.values();
    int mode = in.u8();
    return new Es5506Patch(
        Codes.byOrdinal(in, modes, mode, modes[mode % modes.length], "ES5506 filter mode"),
        in.u16(),
        in.u16(),
        in.u16(),
        in.s8(),
        in.s8(),
        in.s8(),
        in.s8(),
        in.bool(),
        in.bool());
  }

  static void writeEs5506(BlockWriter out, Es5506Patch patch) {
    out.u8(patch.filterMode().ordinal());
    out.u16(patch.k1());
    out.u16(patch.k2());
    out.u16(patch.envelopeLength());
    out.s8(patch.leftRamp());
    out.s8(patch.rightRamp());
    out.s8(patch.k1Ramp());
    out.s8(patch.k2Ramp());
    out.bool(patch.k1Slow());
    out.bool(patch.k2Slow());
  }
}
