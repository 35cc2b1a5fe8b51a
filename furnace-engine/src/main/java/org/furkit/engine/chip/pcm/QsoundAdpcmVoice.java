package org.furkit.engine.chip.pcm;

/** One of the QSound's ADPCM channels, which play at one rate and cannot loop. */
final class QsoundAdpcmVoice extends QsoundVoice {
  private final int adpcmChannel;

  QsoundAdpcmVoice(Qsound chip, int channel) {
    super(chip, channel);
    adpcmChannel = channel - QsoundRegisters.PCM_CHANNELS;
  }

  @Override
  protected void writePitch() {}

  /** A channel cannot be stopped, only given a sample that ends at once. */
  @Override
  protected void stop() {
    writeLevel(0);
    registers.playAdpcm(adpcmChannel, 0, 1);
  }

  @Override
  void play(int offset, int frames, int tail) {
    int address = rom.adpcmAddress(choice.number());

    registers.adpcmBank(adpcmChannel, bankOf(address));
    registers.playAdpcm(adpcmChannel, address + offset, address + frames / 2 + tail);
  }

  @Override
  void writeLevel(int level) {
    registers.adpcmVolume(adpcmChannel, level);
  }
}
