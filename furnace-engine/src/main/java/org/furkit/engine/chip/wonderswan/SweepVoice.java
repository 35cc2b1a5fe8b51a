package org.furkit.engine.chip.wonderswan;

/** The third channel, whose frequency the chip can sweep. */
final class SweepVoice extends SwanVoice {
  private static final int PERIOD_EFFECT = 0x12;
  private static final int AMOUNT_EFFECT = 0x13;

  private boolean sweeping;

  SweepVoice(WonderSwan chip) {
    super(chip, Registers.SWEEP_CHANNEL);
  }

  @Override
  int controlBits() {
    return super.controlBits() | (sweeping ? Registers.SWEEP_MODE : 0);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case PERIOD_EFFECT -> {
        sweeping = value != 0;
        if (sweeping) {
          registers.sweepPeriod(value);
        }
      }
      case AMOUNT_EFFECT -> registers.sweepAmount(value);
      default -> super.effectBeforeNote(code, value);
    }
  }
}
