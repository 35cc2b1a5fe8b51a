package org.furkit.engine.chip.opl;

/** What tells the FM sections of the OPL family apart. */
enum OplModel {
  YM3526(1, 72, 72),
  Y8950(1, 72, 72),
  YM3812(4, 72, 72),
  YMF262(8, 288, 288),
  /** A low-power YMF262 that makes 44.1 kHz from a CD player's crystal. */
  YMF289B(8, 684, 768),
  YMF278B(8, 684, 768);

  private static final int PHASE_STEPS = 1 << 15;

  private final int waveforms;
  private final int pitchDivider;
  private final int outputDivider;

  /**
   * @param pitchDivider the clock cycles for one step of the operators
   * @param outputDivider the clock cycles for one frame of output
   */
  OplModel(int waveforms, int pitchDivider, int outputDivider) {
    this.waveforms = waveforms;
    this.pitchDivider = pitchDivider;
    this.outputDivider = outputDivider;
  }

  int waveforms() {
    return waveforms;
  }

  /** Whether it has the OPL3's eighteen channels, four-operator pairs and output switches. */
  boolean isOpl3() {
    return this == YMF262 || this == YMF289B || this == YMF278B;
  }

  double pitchFactor() {
    return PHASE_STEPS * pitchDivider;
  }

  int outputRate(int clock) {
    return clock / outputDivider;
  }
}
