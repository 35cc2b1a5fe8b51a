package org.furkit.engine.chip.nes;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.macro.Waveform;

/**
 * The Disk System's registers.
 *
 * <pre>
 * $4023  enables the disk and sound registers
 * $4040  the waveform, of six bits a step
 * $4080  m-vv vvvv  manual, volume
 * $4082  frequency, of twelve bits
 * $4084  midd dddd  manual, increase, modulation depth
 * $4085  the modulator's counter
 * $4086  modulation speed, of twelve bits; the top bit halts the modulator
 * $4088  appends to the modulation table while the modulator is halted
 * $4089  w--- --vv  waveform writable, master volume
 * </pre>
 */
record FdsRegisters(Bus bus) {
  static final int MAX_VOLUME = 32;
  static final int MAX_FREQUENCY = 4095;
  static final int WAVE_WIDTH = 64;
  static final int WAVE_HEIGHT = 63;
  static final int MAX_MODULATION_STEP = 7;

  private static final int VOLUME = 0x4080;
  private static final int FREQUENCY = 0x4082;
  private static final int DEPTH = 0x4084;
  private static final int COUNTER = 0x4085;
  private static final int SPEED_LOW = 0x4086;
  private static final int SPEED_HIGH = 0x4087;
  private static final int TABLE = 0x4088;
  private static final int MASTER = 0x4089;
  private static final int IO_ENABLE = 0x4023;
  private static final int WAVE = 0x4040;
  private static final int MANUAL = 0x80;
  private static final int INCREASE = 0x40;
  private static final int HALT = 0x80;
  private static final int WAVE_WRITABLE = 0x80;
  private static final int ALL_ENABLED = 0x83;

  /** Undoes what an earlier song has left. Only a manual write sets a gain at once. */
  void powerOn() {
    bus.write(IO_ENABLE, ALL_ENABLED);
    bus.write(VOLUME, MANUAL);
    bus.write(VOLUME, 0);
    bus.write(DEPTH, MANUAL);
    bus.write(DEPTH, 0);
    frequency(0);
    modulationSpeedLow(0);
    modulationSpeedHigh(0);
  }

  void reset() {
    bus.write(IO_ENABLE, 0);
    bus.write(IO_ENABLE, ALL_ENABLED);
    bus.write(MASTER, 0);
  }

  void volume(int volume) {
    bus.write(VOLUME, MANUAL | volume);
  }

  void frequency(int frequency) {
    bus.writeLowFirst(FREQUENCY, frequency, 2);
  }

  void wave(Waveform waveform) {
    bus.write(MASTER, WAVE_WRITABLE);
    for (int step = 0; step < WAVE_WIDTH; step++) {
      bus.write(WAVE + step, waveform.get(step));
    }
    bus.write(MASTER, 0);
  }

  void modulationDepth(boolean manual, int depth) {
    bus.write(DEPTH, (manual ? MANUAL : 0) | INCREASE | depth);
  }

  void modulationSpeedLow(int speed) {
    bus.write(SPEED_LOW, speed);
  }

  void modulationSpeedHigh(int speed) {
    bus.write(SPEED_HIGH, speed >> 8);
  }

  void modulationCounter(int position, int speed) {
    haltModulator(speed);
    bus.write(COUNTER, position);
    modulationSpeedHigh(speed);
  }

  void modulationTable(int[] steps, int speed) {
    haltModulator(speed);
    for (int step : steps) {
      bus.write(TABLE, step & MAX_MODULATION_STEP);
    }
    modulationSpeedHigh(speed);
  }

  private void haltModulator(int speed) {
    bus.write(SPEED_HIGH, HALT | speed >> 8);
  }
}
