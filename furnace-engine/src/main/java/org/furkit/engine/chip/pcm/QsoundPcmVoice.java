package org.furkit.engine.chip.pcm;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;

/** One of the QSound's PCM channels. It has no key, and stops by standing still. */
final class QsoundPcmVoice extends QsoundVoice {
  private static final double FRAME_RATE = 24_038;

  /** The scale is four octaves above the register. */
  private static final int SCALE_FACTOR = 16;

  QsoundPcmVoice(Qsound chip, int channel) {
    super(chip, channel);
  }

  @Override
  protected void writeChanges() {
    pitch.setChanged(pitch.isChanged() || keyOn);
    super.writeChanges();
  }

  @Override
  protected void writePitch() {
    if (active) {
      int rate = choice.sample().centerRate();
      double factor = choice.exists() && rate >= 1 ? rate / FRAME_RATE / SCALE_FACTOR : 1;
      registers.pcmFrequency(channel, Numbers.truncate(factor * pitch.register()));
    }
  }

  @Override
  protected void stop() {
    writeLevel(0);
    registers.pcmFrequency(channel, 0);
  }

  @Override
  void play(int offset, int frames, int tail) {
    Sample sample = choice.sample();
    int address = rom.pcmAddress(choice.number());
    int loopLength = sample.loops() ? frames - sample.loop().start() : tail;
    registers.playPcm(
        channel, bankOf(address), address + offset, address + frames + tail, loopLength);
  }

  @Override
  void writeLevel(int level) {
    registers.pcmVolume(channel, level);
  }
}
