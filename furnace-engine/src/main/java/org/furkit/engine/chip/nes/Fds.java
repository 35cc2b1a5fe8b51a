package org.furkit.engine.chip.nes;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.FdsPatch;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The Famicom Disk System: one wavetable channel with frequency modulation. */
public final class Fds extends ChipDriver {
  private static final int FREQUENCY_FACTOR = 1 << 18;

  private final ChipContext context;
  private final FdsRegisters registers;
  private final PitchScale scale;

  public Fds(ChipContext context) {
    this.context = context;
    int clock = context.clock();
    registers = new FdsRegisters(context.connect());
    registers.powerOn();
    scale = new FrequencyScale(context.tuning(), clock, FREQUENCY_FACTOR);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    return List.of(new Channel(context));
  }

  private final class Channel extends WaveVoice {
    private final FdsModulator modulator;
    private int writtenVolume = FdsRegisters.MAX_VOLUME;

    Channel(ChipContext context) {
      super(
          context,
          scale,
          FdsRegisters.MAX_VOLUME,
          new WaveChoice(context, FdsRegisters.WAVE_WIDTH, FdsRegisters.WAVE_HEIGHT));
      addQuirks(NOTE_OFF_ENDS_ARPEGGIO, VOLUME_SLIDE_IGNORES_MACRO);
      modulator = new FdsModulator(registers, context.song().wavetables(), pitch);
    }

    @Override
    public void noteOn(int note) {
      FdsPatch patch = instrument().fds();
      if (instrumentChanged && !patch.tableFromFirstWave()) {
        modulator.load(patch);
      } else if (instrumentChanged && !wave.isChosen()) {
        modulator.loadWavetable(0);
      }
      super.noteOn(note);
      writeVolume(volume);
    }

    /** Writes the plain volume even under a volume macro, whose next step then corrects it. */
    @Override
    public void setVolume(int level) {
      if (level != volume) {
        volume = level;
        writeVolume(level);
      }
    }

    @Override
    public int outputVolume() {
      return writtenVolume;
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code != WAVE_EFFECT) {
        modulator.applyEffect(code, value);
      } else if (value != wave.number()) {
        selectWave(value);
      }
    }

    @Override
    public void refresh() {
      instrumentChanged = true;
      registers.wave(waveform);
    }

    @Override
    protected int scaleVolume(int macroValue) {
      return Math.max(0, context.linearVolumeUnlessOld().apply(volume, macroValue, maxVolume()));
    }

    @Override
    protected void outVolumeChanged() {
      writeVolume(outVolume);
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      modulator.follow(macros);
    }

    @Override
    protected void waveSelected() {}

    @Override
    protected void writeWave() {
      registers.wave(waveform);
      pitch.setChanged(true);
    }

    @Override
    protected void writeRegisters() {
      if (keyOff) {
        registers.volume(0);
      }
      if (takeChanges()) {
        int frequency = Numbers.clamp(pitch.register(), 0, FdsRegisters.MAX_FREQUENCY);
        registers.frequency(frequency);
        modulator.frequencyChanged(frequency);
      }
    }

    private void writeVolume(int level) {
      writtenVolume = level;
      registers.volume(level);
    }
  }
}
