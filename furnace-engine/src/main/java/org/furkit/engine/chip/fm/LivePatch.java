package org.furkit.engine.chip.fm;

import java.util.IdentityHashMap;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.OperatorParameter;

/**
 * A channel's copy of its FM patch, as macros and effects have changed it. Each value is a byte:
 * one that a macro drives past its range spills into its neighbours in the register, as in Furnace.
 */
@SuppressWarnings("EnumOrdinal") // An array by ordinal, as an EnumMap would box.
public final class LivePatch {
  static final OperatorParameter[] PARAMETERS = OperatorParameter.values();

  private static final int BYTE = 0xFF;
  private static final int ALWAYS_SCALED = 1;
  private static final int[] INDEX_OF_POSITION = {0, 2, 1, 3};

  private final int[][] values = new int[FmPatch.OPERATORS][PARAMETERS.length];
  private final FmOperator[] sources = new FmOperator[FmPatch.OPERATORS];

  /** The operators that have been loaded before, since a channel keeps changing instruments. */
  private final IdentityHashMap<FmOperator, int[]> unpacked = new IdentityHashMap<>();

  private int algorithm;
  private int feedback;
  private int fms;
  private int ams;
  private int block;

  /** Starts as the patch of a new instrument. */
  public LivePatch() {
    load(FmPatch.DEFAULT);
  }

  /** The index of the operator at a position of a four-operator voice, and also the reverse. */
  public static int indexOf(int position) {
    return INDEX_OF_POSITION[position];
  }

  /** Replaces everything. */
  public void load(FmPatch patch) {
    loadChannel(patch);
    for (int index = 0; index < FmPatch.OPERATORS; index++) {
      loadOperator(index, patch.operators().get(index));
    }
  }

  /** Replaces what the operators have in common. */
  public void loadChannel(FmPatch patch) {
    algorithm = patch.algorithm();
    feedback = patch.feedback();
    fms = patch.fms();
    ams = patch.ams();
    block = patch.block();
  }

  /** Replaces one operator. */
  public void loadOperator(int index, FmOperator operator) {
    sources[index] = operator;
    int[] own = unpacked.get(operator);
    if (own == null) {
      own = new int[PARAMETERS.length];
      for (int i = 0; i < own.length; i++) {
        own[i] = operator.get(PARAMETERS[i]);
      }
      unpacked.put(operator, own);
    }
    System.arraycopy(own, 0, values[index], 0, own.length);
  }

  public int get(int index, OperatorParameter parameter) {
    return values[index][parameter.ordinal()];
  }

  /** A parameter without the bits that its range lacks. */
  public int getMasked(int index, OperatorParameter parameter) {
    return get(index, parameter) & parameter.max();
  }

  public void set(int index, OperatorParameter parameter, int value) {
    values[index][parameter.ordinal()] = value & BYTE;
  }

  public boolean isEnabled(int index) {
    return sources[index].enabled();
  }

  /** Whether the channel's volume applies to an operator, given whether that is a carrier. */
  public boolean followsVolume(int index, boolean carrier) {
    int scaling = sources[index].volumeScaling();
    return scaling == ALWAYS_SCALED || (carrier && scaling == FmOperator.SCALE_IF_CARRIER);
  }

  public int algorithm() {
    return algorithm;
  }

  public void setAlgorithm(int value) {
    algorithm = value & BYTE;
  }

  public int feedback() {
    return feedback;
  }

  public void setFeedback(int value) {
    feedback = value & BYTE;
  }

  public int fms() {
    return fms;
  }

  public void setFms(int value) {
    fms = value & BYTE;
  }

  public int ams() {
    return ams;
  }

  public void setAms(int value) {
    ams = value & BYTE;
  }

  /** 0 to choose the octave by the note, else the fixed octave plus 1. */
  public int block() {
    return block;
  }
}
