package org.furkit.core.sample;

/** The step sizes of IMA ADPCM, which grow by a tenth each. Dialogic's are a run of the same. */
final class StepTable {
  /** The index of the largest step. */
  static final int LAST = 88;

  /** Where the steps of the 12-bit codes begin. */
  static final int FIRST_12_BIT = 8;

  /** Where the steps of the 12-bit codes end. */
  static final int LAST_12_BIT = 56;

  private static final short[] STEPS = {
    7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
    80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
    544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
    2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442,
    11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767
  };

  private static final int[] MOVES = {-1, -1, -1, -1, 2, 4, 6, 8};

  private StepTable() {}

  static int step(int index) {
    return STEPS[index];
  }

  /** Returns how far a code moves the index: back by 1 if it is small, else on by 2 to 8. */
  static int move(int code) {
    return MOVES[code & Adpcm.MAGNITUDE];
  }
}
