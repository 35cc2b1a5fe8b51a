package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.EsfmPatch;
import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.OperatorParameter;

/** The features of FM instruments: the patch (FM), fixed drums (LD) and ESFM's additions (EF). */
final class FmFeatures {
  private static final int FIXED_BLOCK_SINCE = 224;

  /** The first bit of each {@link OperatorParameter} in an operator's 64 little-endian bits. */
  private static final int[] PARAMETER_SHIFT = {
    31, 16, 24, 0, 40, 44, 8, 59, 22, 4, 32, 48, 61, 52, 39, 29, 15, 21, 56, 7
  };

  private static final int VOLUME_SCALING_SHIFT = 37;
  private static final List<OperatorParameter> PARAMETERS = List.of(OperatorParameter.values());

  private FmFeatures() {}

  static FmPatch readPatch(BlockReader in, int version) {
    int header = in.u8();
    int stored = Bits.field(header, 0, 4);
    int kept = in.clamp(stored, 0, FmPatch.OPERATORS, "the number of operators");
    int routing = in.u8();
    int lfo = in.u8();
    int voice = in.u8();
    int block = version >= FIXED_BLOCK_SINCE ? Bits.field(in.u8(), 0, 4) : 0;
    List<FmOperator> operators = new ArrayList<>();
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      boolean enabled = Bits.isSet(header, 4 + i);
      operators.add(
          i < kept
              ? readOperator(in, enabled)
              : FmPatch.DEFAULT.operators().get(i).withEnabled(enabled));
    }
    in.skip((long) Long.BYTES * (stored - kept));
    return new FmPatch(
        Bits.field(routing, 4, 3),
        Bits.field(routing, 0, 3),
        Bits.field(lfo, 0, 3),
        Bits.field(lfo, 3, 2),
        Bits.field(lfo, 5, 3),
        Bits.field(voice, 6, 2),
        Bits.isSet(voice, 5),
        Bits.field(voice, 0, 5),
        block,
        operators);
  }

  static void writePatch(BlockWriter out, FmPatch fm, int operators) {
    int header = operators;
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      header |= Bits.flag(fm.operators().get(i).enabled(), 4 + i);
    }
    out.u8(header);
    out.u8(fm.algorithm() << 4 | fm.feedback());
    out.u8(fm.fms2() << 5 | fm.ams() << 3 | fm.fms());
    out.u8(fm.ams2() << 6 | Bits.flag(fm.fourOperators(), 5) | fm.opllPreset());
    out.u8(fm.block());
    for (int i = 0; i < operators; i++) {
      writeOperator(out, fm.operators().get(i));
    }
  }

  private static FmOperator readOperator(BlockReader in, boolean enabled) {
    long packed = in.u32() | in.u32() << 32;
    int[] values = new int[PARAMETER_SHIFT.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (int) (packed >> PARAMETER_SHIFT[i]) & PARAMETERS.get(i).max();
    }
    return FmOperator.of(enabled, values, (int) (packed >> VOLUME_SCALING_SHIFT) & 3);
  }

  private static void writeOperator(BlockWriter out, FmOperator operator) {
    long packed = (long) operator.volumeScaling() << VOLUME_SCALING_SHIFT;
    int[] values = operator.parameters();
    for (int i = 0; i < values.length; i++) {
      packed |= (long) values[i] << PARAMETER_SHIFT[i];
    }
    out.s32((int) packed);
    out.s32((int) (packed >> 32));
  }

  static FixedDrums readDrums(BlockReader in) {
    return new FixedDrums(in.bool(), in.u16(), in.u16(), in.u16());
  }

  static void writeDrums(BlockWriter out, FixedDrums drums) {
    out.bool(drums.enabled());
    out.u16(drums.kick());
    out.u16(drums.snareHat());
    out.u16(drums.tomTop());
  }

  static EsfmPatch readEsfm(BlockReader in) {
    int noise = Bits.field(in.u8(), 0, 2);
    List<EsfmPatch.Operator> operators = new ArrayList<>();
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      int output = in.u8();
      int input = in.u8();
      operators.add(
          new EsfmPatch.Operator(
              Bits.field(output, 5, 3),
              Bits.field(output, 2, 3),
              Bits.field(input, 0, 3),
              Bits.isSet(output, 0),
              Bits.isSet(output, 1),
              Bits.isSet(input, 3),
              in.s8(),
              in.s8()));
    }
    return new EsfmPatch(noise, operators);
  }

  static void writeEsfm(BlockWriter out, EsfmPatch esfm) {
    out.u8(esfm.noise());
    for (EsfmPatch.Operator op : esfm.operators()) {
      out.u8(op.delay() << 5 | op.outputLevel() << 2 | Bits.flags(op.left(), op.right()));
      out.u8(Bits.flag(op.fixed(), 3) | op.modulationInput());
      out.s8(op.coarseTune());
      out.s8(op.fineTune());
    }
  }
}
