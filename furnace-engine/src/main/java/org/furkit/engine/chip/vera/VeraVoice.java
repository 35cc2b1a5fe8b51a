package org.furkit.engine.chip.vera;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** What VERA's tones and its PCM channel share. None has a key: a note is only a volume. */
abstract class VeraVoice extends ChipVoice {
  private static final int SYNC_EFFECT = 0xEE;
  private static final int DETUNE_WEIGHT = 8;

  protected final Bus bus;

  VeraVoice(ChipContext context, Bus bus, PitchScale scale, int maxVolume) {
    super(context, scale, maxVolume);
    addQuirks(
        Quirk.VOLUME_SLIDE_IGNORES_MACRO,
        Quirk.OLD_VOLUME_SKIPS_REPEATS,
        Quirk.SLIDE_ALWAYS_STARTS_FROM_NOTE);
    this.bus = bus;
  }

  /** The scale on which a register is {@code frequency * factor / clock}. */
  static PitchScale scale(ChipContext context, Bus bus, double factor) {
    return new FrequencyScale(context.tuning(), bus.clock(), factor, DETUNE_WEIGHT, 1);
  }

  /** Writes the plain volume even under a volume macro, whose next step then corrects it. */
  @Override
  public void setVolume(int level) {
    volume = level & maxVolume();
    outVolume = volume;
    if (active) {
      outVolumeChanged();
    }
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == SYNC_EFFECT) {
      bus.write(Bus.SYNC, value);
    }
  }
}
