package org.furkit.engine.chip.snes;

import java.util.List;
import org.furkit.core.chip.ComputerPcmChips;
import org.furkit.core.common.Numbers;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * The SNES's DSP: eight voices of BRR samples, with envelopes, noise and echo.
 *
 * <p>One register keys all voices, so a tick gathers their keys and writes in stages: the old notes
 * are keyed off, the voices are set up, and the new notes are keyed on.
 */
public final class Snes extends ChipDriver {
  private static final double FREQUENCY_FACTOR = 1 << 17;
  private static final int ALL_VOICES = (1 << Registers.VOICES) - 1;

  /** How long the fastest linear fade takes from the top. */
  private static final int FADE_SAMPLES = 64;

  final ChipContext context;
  final Registers registers;
  final AudioRam memory;
  final PitchScale scale;
  final PitchScale arpeggioScale;

  private final boolean fadesBeforeKeyOff;
  private List<SnesVoice> voices = List.of();
  private Mixer mixer;
  private int keysOn;
  private int keysOff;

  public Snes(ChipContext context) {
    this.context = context;
    Bus bus = context.connect();
    registers = new Registers(bus);
    memory = new AudioRam(context, bus);
    arpeggioScale = new FrequencyScale(context.tuning(), bus.clock(), FREQUENCY_FACTOR);
    scale =
        new FrequencyScale(context.tuning(), bus.clock(), FREQUENCY_FACTOR) {
          @Override
          protected int noteRegister(int steps) {
            return Numbers.round(frequency(steps));
          }
        };
    fadesBeforeKeyOff = ComputerPcmChips.SNES_ANTI_CLICK.get(context.flags());
    mixer = new Mixer(registers, context.flags());
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.keyOff(ALL_VOICES);
    registers.keyOff(0);
    registers.directory(AudioRam.DIRECTORY);
    mixer = new Mixer(registers, context.flags());
    mixer.refresh();
    voices = voices(Registers.VOICES, index -> new SnesVoice(this, index, mixer));
    return voices;
  }

  @Override
  protected void tick() {
    keysOn = 0;
    keysOff = 0;
    super.tick();
    if (keysOff != 0) {
      fadeOut();
      registers.keyOff(keysOff);
    }
    mixer.writeChanges();
    for (int index = 0; index < Registers.VOICES; index++) {
      voices.get(index).writeEnvelope();
    }
    if (keysOff != 0) {
      registers.keyOff(0);
    }
    for (int index = 0; index < Registers.VOICES; index++) {
      voices.get(index).writeVolume();
    }
    if (keysOn != 0) {
      registers.keyOn(keysOn);
    }
  }

  @Override
  protected void refresh() {
    super.refresh();
    mixer.refresh();
  }

  /** Has this tick end a voice's note and start its next. */
  void keyOn(int voice) {
    keyOff(voice);
    keysOn |= 1 << voice;
  }

  /** Has this tick end a voice's note. */
  void keyOff(int voice) {
    keysOff |= 1 << voice;
  }

  /** A note that is cut by the next one clicks, unless it has been faded out. */
  private void fadeOut() {
    if (fadesBeforeKeyOff) {
      for (int index = 0; index < Registers.VOICES; index++) {
        if ((keysOff >> index & 1) != 0) {
          voices.get(index).envelope.fadeOut();
        }
      }
      registers.pause(FADE_SAMPLES);
    }
  }
}
