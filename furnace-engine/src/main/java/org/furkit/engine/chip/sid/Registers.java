package org.furkit.engine.chip.sid;

import org.furkit.engine.bus.Bus;

/**
 * The SID's registers. Each of the three voices has seven, from 00, 07 and 0E.
 *
 * <pre>
 * +0, +1  frequency, low byte first
 * +2, +3  pulse width of twelve bits, low byte first
 * +4      npst TRSG  noise, pulse, saw, triangle; test, ring modulation, sync, gate
 * +5      aaaa dddd  attack, decay
 * +6      ssss rrrr  sustain, release
 * 15      ---- -ccc  cutoff, low bits
 * 16      cccc cccc  cutoff, high bits
 * 17      rrrr -vvv  resonance, voices through the filter
 * 18      ohbl vvvv  voice 3 off; high, band and low pass; volume
 * </pre>
 */
record Registers(Bus bus) {
  static final int VOICES = 3;
  static final int MAX_VOLUME = 15;
  static final int MAX_FREQUENCY = 0xFFFF;
  static final int MAX_PULSE_WIDTH = 0xFFF;
  static final int MAX_CUTOFF = 0x7FF;
  static final int GATE = 1;
  static final int SYNC = 2;
  static final int RING = 4;
  static final int TEST = 8;
  static final int MODE_AND_VOLUME = 0x18;

  private static final int PER_VOICE = 7;
  private static final int PULSE_WIDTH = 2;
  private static final int CONTROL = 4;
  private static final int ATTACK_DECAY = 5;
  private static final int SUSTAIN_RELEASE = 6;
  private static final int CUTOFF_LOW = 0x15;
  private static final int CUTOFF_HIGH = 0x16;
  private static final int RESONANCE_AND_ROUTING = 0x17;

  /** Puts the chip into its power-on state, but at full volume. */
  void reset() {
    for (int register = 0; register < MODE_AND_VOLUME; register++) {
      bus.write(register, 0);
    }
    modeAndVolume(0, MAX_VOLUME);
  }

  void frequency(int voice, int frequency) {
    bus.writeLowFirst(voice * PER_VOICE, frequency, 2);
  }

  void pulseWidth(int voice, int width) {
    bus.writeLowFirst(voice * PER_VOICE + PULSE_WIDTH, width, 2);
  }

  void control(int voice, int waveforms, int switches) {
    bus.write(voice * PER_VOICE + CONTROL, waveforms << 4 | switches);
  }

  void attackDecay(int voice, int attack, int decay) {
    bus.write(voice * PER_VOICE + ATTACK_DECAY, attack << 4 | decay);
  }

  void sustainRelease(int voice, int sustain, int release) {
    bus.write(voice * PER_VOICE + SUSTAIN_RELEASE, sustain << 4 | release);
  }

  void filter(int cutoff, int resonance, int routing) {
    bus.write(CUTOFF_LOW, cutoff & 7);
    bus.write(CUTOFF_HIGH, cutoff >> 3);
    bus.write(RESONANCE_AND_ROUTING, resonance << 4 | routing);
  }

  void modeAndVolume(int mode, int volume) {
    bus.write(MODE_AND_VOLUME, mode << 4 | volume);
  }
}
