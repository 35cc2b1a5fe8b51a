package org.furkit.engine.chip.snes;

import org.furkit.engine.bus.Bus;

/**
 * The DSP's registers. Voice n has those from n0 to n7. Volumes are signed.
 *
 * <pre>
 * n0, n1  volume, left and right
 * n2, n3  pitch of 14 bits, low byte first; 1000 plays 32,000 frames a second
 * n4      entry in the sample directory
 * n5      eddd aaaa  ADSR rather than gain, decay, attack
 * n6      sssr rrrr  sustain level, the rate of decay at that level
 * n7      0lll llll  gain: a level, or
 *         1mmr rrrr  a mode and its rate
 * 0C, 1C  dry volume             2C, 3C  echo volume
 * 4C      key on, a bit a voice  5C      key off
 * 6C      rmen nnnn  reset, mute, echo buffer not written, noise rate
 * 0D      echo feedback          2D      pitch modulation, a bit a voice
 * 3D      noise, a bit a voice   4D      echo, a bit a voice
 * 5D      the directory's page   6D      the echo buffer's page
 * 7D      echo delay, in 16 ms   nF      coefficient n of the echo's filter
 * </pre>
 */
record Registers(Bus bus) {
  static final int VOICES = 8;
  static final int SAMPLE_RATE = 32_000;
  static final int MAX_VOLUME = 127;
  static final int MAX_PITCH = 0x3FFF;
  static final int MAX_RATE = 31;
  static final int PITCH_MODULATION = 0x2D;
  static final int NOISE = 0x3D;
  static final int ECHO = 0x4D;

  private static final int PER_VOICE = 0x10;
  private static final int PITCH = 2;
  private static final int SOURCE = 4;
  private static final int ATTACK_DECAY = 5;
  private static final int SUSTAIN = 6;
  private static final int GAIN = 7;
  private static final int DRY_VOLUME = 0x0C;
  private static final int ECHO_VOLUME = 0x2C;
  private static final int KEY_ON = 0x4C;
  private static final int KEY_OFF = 0x5C;
  private static final int FLAGS = 0x6C;
  private static final int ECHO_FEEDBACK = 0x0D;
  private static final int DIRECTORY = 0x5D;
  private static final int ECHO_START = 0x6D;
  private static final int ECHO_DELAY = 0x7D;
  private static final int ECHO_FILTER = 0x0F;
  private static final int USE_ADSR = 0x80;
  private static final int NO_ECHO_WRITES = 0x20;

  /** The DSP looks at the keys only every other sample, and must not miss a change. */
  private static final int KEY_OFF_SAMPLES = 8;

  void volume(int voice, int left, int right) {
    bus.write(voice * PER_VOICE, left);
    bus.write(voice * PER_VOICE + 1, right);
  }

  void pitch(int voice, int pitch) {
    bus.writeLowFirst(voice * PER_VOICE + PITCH, pitch, 2);
  }

  /** Places the sample directory, and gives each voice the entry of its own number. */
  void directory(int address) {
    bus.write(DIRECTORY, address >> Byte.SIZE);
    for (int voice = 0; voice < VOICES; voice++) {
      bus.write(voice * PER_VOICE + SOURCE, voice);
    }
  }

  void useAdsr(int voice, int attack, int decay) {
    bus.write(voice * PER_VOICE + ATTACK_DECAY, USE_ADSR | decay << 4 | attack);
  }

  void sustain(int voice, int level, int rate) {
    bus.write(voice * PER_VOICE + SUSTAIN, level << 5 | rate);
  }

  void useGain(int voice) {
    bus.write(voice * PER_VOICE + ATTACK_DECAY, 0);
  }

  void gain(int voice, int gain) {
    bus.write(voice * PER_VOICE + GAIN, gain);
  }

  void keyOn(int voices) {
    bus.write(KEY_ON, voices);
  }

  /** Holds down the key off of some voices, and lets go of the others'. */
  void keyOff(int voices) {
    bus.write(KEY_OFF, voices);
    pause(KEY_OFF_SAMPLES);
  }

  /** Holds back the tick's further writes by some of the DSP's samples. */
  void pause(int samples) {
    bus.delay(samples, SAMPLE_RATE);
  }

  /** Writes one of the registers that have a bit for each voice. */
  void switches(int register, int voices) {
    bus.write(register, voices);
  }

  void flags(boolean echo, int noiseRate) {
    bus.write(FLAGS, (echo ? 0 : NO_ECHO_WRITES) | noiseRate);
  }

  void dryVolume(int left, int right) {
    bus.write(DRY_VOLUME, left);
    bus.write(DRY_VOLUME + PER_VOICE, right);
  }

  void echoVolume(int left, int right) {
    bus.write(ECHO_VOLUME, left);
    bus.write(ECHO_VOLUME + PER_VOICE, right);
  }

  void echoBuffer(int address, int delay) {
    bus.write(ECHO_START, address >> Byte.SIZE);
    bus.write(ECHO_DELAY, delay);
  }

  void echoFeedback(int feedback) {
    bus.write(ECHO_FEEDBACK, feedback);
  }

  void echoFilter(int tap, int coefficient) {
    bus.write(ECHO_FILTER + tap * PER_VOICE, coefficient);
  }
}
