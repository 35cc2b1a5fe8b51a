package org.furkit.engine.chip.pcm;

import org.furkit.core.common.Numbers;
import org.furkit.engine.bus.Bus;

/**
 * The QSound's registers, which hold 16 bits. Panning and echo are written even during a seek,
 * since nothing brings them up to date afterwards.
 *
 * <pre>
 * 00-7F  PCM channels, eight registers each
 *   +0   bank, of the next channel
 *   +1   address
 *   +2   frequency
 *   +3   phase
 *   +4   loop length
 *   +5   end address
 *   +6   volume
 * 80-92  panning, as the address of an entry in one of the DSP's tables
 * 93     echo feedback
 * BA-C9  echo levels of the PCM channels
 * CA-D5  ADPCM channels, four registers each: start, end, bank, volume
 * D6-D8  keys of the ADPCM channels
 * D9     end of the echo buffer
 * </pre>
 */
record QsoundRegisters(Bus bus) {
  static final int PCM_CHANNELS = 16;
  static final int ADPCM_CHANNELS = 3;
  static final int MAX_LEVEL = 0x3FFF;
  static final int PAN_RANGE = 32;
  static final int MAX_ECHO_DELAY = 2725;
  static final int ECHO_ADDRESS_MASK = 0xFFF;

  private static final int PER_PCM_CHANNEL = 8;
  private static final int NEXT_BANK = 0;
  private static final int ADDRESS = 1;
  private static final int FREQUENCY = 2;
  private static final int PHASE = 3;
  private static final int LOOP_LENGTH = 4;
  private static final int END = 5;
  private static final int VOLUME = 6;

  private static final int PER_ADPCM_CHANNEL = 4;
  private static final int ADPCM_START = 0xCA;
  private static final int ADPCM_END = 0xCB;
  private static final int ADPCM_BANK = 0xCC;
  private static final int ADPCM_VOLUME = 0xCD;
  private static final int ADPCM_KEY = 0xD6;

  private static final int PANNING = 0x80;
  private static final int ECHO_FEEDBACK = 0x93;
  private static final int ECHO_LEVEL = 0xBA;
  private static final int ECHO_END = 0xD9;

  private static final int HALF_PHASE = 0x8000;
  private static final int MAX_FREQUENCY = 0xEFFF;
  private static final int SURROUND_PANS = 0x110;
  private static final int PLAIN_PANS = 0x140;
  private static final int ECHO_START = ECHO_ADDRESS_MASK - MAX_ECHO_DELAY;

  void silence() {
    for (int channel = 0; channel < PCM_CHANNELS; channel++) {
      pcmVolume(channel, 0);
      echoLevel(channel, 0);
    }
    for (int channel = 0; channel < ADPCM_CHANNELS; channel++) {
      adpcmVolume(channel, 0);
    }
  }

  void pcmVolume(int channel, int level) {
    writePcm(channel, VOLUME, level);
  }

  void pcmFrequency(int channel, int frequency) {
    writePcm(channel, FREQUENCY, Math.min(frequency, MAX_FREQUENCY));
  }

  void playPcm(int channel, int bank, int start, int end, int loopLength) {
    writePcm(Math.floorMod(channel - 1, PCM_CHANNELS), NEXT_BANK, bank);
    writePcm(channel, END, end);
    writePcm(channel, LOOP_LENGTH, loopLength);
    writePcm(channel, ADDRESS, start);
    writePcm(channel, PHASE, HALF_PHASE);
  }

  void adpcmVolume(int channel, int level) {
    writeAdpcm(channel, ADPCM_VOLUME, level);
  }

  void adpcmBank(int channel, int bank) {
    writeAdpcm(channel, ADPCM_BANK, bank);
  }

  void playAdpcm(int channel, int start, int end) {
    bus.write(ADPCM_KEY + channel, 0);
    writeAdpcm(channel, ADPCM_END, end);
    writeAdpcm(channel, ADPCM_START, start);
    bus.write(ADPCM_KEY + channel, 1);
  }

  /** Places a channel, where the ADPCM channels are numbered after the PCM ones. */
  void panning(int channel, int position, boolean surround) {
    bus.writeEvenIfSeeking(PANNING + channel, (surround ? SURROUND_PANS : PLAIN_PANS) + position);
  }

  void echoLevel(int channel, int level) {
    if (channel < PCM_CHANNELS) {
      bus.writeEvenIfSeeking(ECHO_LEVEL + channel, level);
    }
  }

  void echoFeedback(int level) {
    bus.writeEvenIfSeeking(ECHO_FEEDBACK, level);
  }

  /** Sets the feedback from the one byte that the chip flag and the effect have for it. */
  void coarseEchoFeedback(int level) {
    echoFeedback((level & 0xFF) << 6);
  }

  void echoDelay(int frames) {
    bus.writeEvenIfSeeking(ECHO_END, ECHO_START + Numbers.clamp(frames, 0, MAX_ECHO_DELAY));
  }

  private void writePcm(int channel, int register, int value) {
    bus.write(PER_PCM_CHANNEL * channel + register, value);
  }

  private void writeAdpcm(int channel, int register, int value) {
    bus.write(PER_ADPCM_CHANNEL * channel + register, value);
  }
}
