package org.furkit.engine.chip.opl;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.math.Digits;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;

/** The YMF278B: an OPL3 and 24 channels that play samples. */
public final class Opl4 extends ChipDriver {
  private static final int FM_MIX_EFFECT = 0x1E;
  private static final int SAMPLE_MIX_EFFECT = 0x1F;
  private static final double PITCH_FACTOR = 768 << 19;
  private static final int FIRST_WAVE = 2 * OplRegisters.CHANNELS_PER_BANK;

  final FmSection fm;
  final Opl4Registers registers;
  final Opl4Memory memory;

  private final ChipContext context;
  private final PitchScale scale;

  /** A voice for each channel of the song that plays samples in either mode. */
  private final Opl4Voice[] waves;

  public Opl4(ChipContext context) {
    this.context = context;
    Bus bus = context.connect();
    registers = new Opl4Registers(context, bus);
    memory = new Opl4Memory(context, bus);
    scale = new FrequencyScale(context.tuning(), bus.clock(), PITCH_FACTOR);
    waves = new Opl4Voice[context.type().channelCount() - FIRST_WAVE];
    boolean drums = context.type() == ChipType.OPL4_DRUMS;
    fm = new FmSection(context, bus, OplModel.YMF278B, drums, new Host());
  }

  @Override
  protected List<Voice> reset() {
    List<Voice> voices = fm.reset();
    registers.reset(memory.isRam());
    for (int i = 0; i < waves.length; i++) {
      if (i < firstWave()) {
        waves[i] = new Opl4Voice(this, fm.voice(FIRST_WAVE + i));
      } else {
        waves[i] = new Opl4Voice(context, this, FIRST_WAVE + i, scale);
        voices.add(waves[i].input());
      }
    }
    return voices;
  }

  @Override
  protected void tick() {
    int first = firstWave();
    for (int i = first; i < first + Opl4Registers.CHANNELS; i++) {
      waves[i].runMacros();
    }
    fm.beginTick();
    registers.flush();
    fm.writeChanges();
    for (int i = first; i < first + Opl4Registers.CHANNELS; i++) {
      waves[i].writeChanges();
    }
    fm.endTick();
  }

  @Override
  protected void refresh() {
    fm.refresh();
  }

  /** Takes the effects that set the volume of all FM or all samples, on a channel of any kind. */
  void mixEffect(int code, int value) {
    if (code == FM_MIX_EFFECT || code == SAMPLE_MIX_EFFECT) {
      registers.mix(code == FM_MIX_EFFECT, Digits.x(value), value);
    }
  }

  private int firstWave() {
    return fm.channelCount() - FIRST_WAVE;
  }

  private final class Host implements FmSection.Host {
    @Override
    public void effectAfterNote(int code, int value) {
      mixEffect(code, value);
    }

    @Override
    public void rhythmModeChanged(boolean on) {
      for (int i = 0; i < waves.length - Opl4Registers.CHANNELS; i++) {
        OplVoice drum = fm.voice(FIRST_WAVE + i);
        if (on) {
          drum.resume(waves[i]);
        } else {
          waves[i].resume(drum, scale);
        }
      }
    }

    @Override
    public Voice standIn(int number) {
      return waves[number - FIRST_WAVE];
    }
  }
}
