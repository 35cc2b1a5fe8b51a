package org.furkit.engine.chip.pcm;

import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.core.common.Numbers;
import org.furkit.engine.pitch.LinearScale;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.state.ChipContext;

/** SegaPCM's pitch, which is linear whatever the song's pitch mode. */
final class SegaPcmScale extends LinearScale {
  private static final int MAX_FREQUENCY = 255;
  private static final int COARSE_SLIDE = 8;

  private final int frameRate;
  private final boolean oldSlides;

  SegaPcmScale(ChipContext context, int frameRate) {
    this(context.tuning(), frameRate, ArcadePcmChips.SEGA_OLD_SLIDES.get(context.flags()));
  }

  private SegaPcmScale(Tuning tuning, int frameRate, boolean oldSlides) {
    super(tuning, oldSlides || !tuning.isLinear() ? COARSE_SLIDE : 1);
    this.frameRate = frameRate;
    this.oldSlides = oldSlides;
  }

  /** The frequency register for a sample whose tuning is {@code factor}. */
  int frequency(Pitch pitch, double factor) {
    double hertz = factor * tuning.hertz(register(pitch));
    double steps = Math.min(MAX_FREQUENCY, (frameRate * 0.5 + hertz * MAX_FREQUENCY) / frameRate);
    return Numbers.truncate(steps + (oldSlides ? pitch.macroOffset() : 0));
  }

  int legacyFrequency(int hertz) {
    return Math.min(MAX_FREQUENCY, hertz * MAX_FREQUENCY / frameRate);
  }

  /** Fine steps. With old slides they are half as fine, and the pitch macro counts in registers. */
  @Override
  public int register(Pitch pitch) {
    if (!oldSlides) {
      return pitch.steps();
    }
    return (pitch.steps() + (pitch.isFixed() ? 1 : -1) * pitch.macroOffset()) & ~1;
  }
}
