package org.furkit.engine.chip.pcm;

import java.util.List;
import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** Capcom's QSound, a DSP with sixteen PCM channels, three ADPCM channels and an echo. */
public final class Qsound extends ChipDriver {
  private static final double REFERENCE_HERTZ = 440;
  private static final double REFERENCE_FREQUENCY = 4096;
  private static final int SEMITONES_FROM_A_TO_C = 3;

  final ChipContext context;
  final QsoundRegisters registers;
  final QsoundRom rom;
  final PitchScale scale;

  public Qsound(ChipContext context) {
    this.context = context;
    Bus bus = context.connect(Short.SIZE);
    registers = new QsoundRegisters(bus);
    rom = new QsoundRom(context, bus);
    scale =
        new FrequencyScale(context.tuning(), REFERENCE_HERTZ, REFERENCE_FREQUENCY) {
          @Override
          public int base(int note) {
            return super.base(note - SEMITONES_FROM_A_TO_C);
          }
        };
    registers.silence();
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    // The flag is not the echo's length, but how much shorter than the longest it is.
    registers.echoDelay(
        QsoundRegisters.MAX_ECHO_DELAY - ArcadePcmChips.QSOUND_ECHO_DELAY.get(context.flags()));
    registers.coarseEchoFeedback(ArcadePcmChips.QSOUND_ECHO_FEEDBACK.get(context.flags()));
    return voices(QsoundRegisters.PCM_CHANNELS + QsoundRegisters.ADPCM_CHANNELS, this::newVoice);
  }

  private QsoundVoice newVoice(int channel) {
    return channel < QsoundRegisters.PCM_CHANNELS
        ? new QsoundPcmVoice(this, channel)
        : new QsoundAdpcmVoice(this, channel);
  }
}
