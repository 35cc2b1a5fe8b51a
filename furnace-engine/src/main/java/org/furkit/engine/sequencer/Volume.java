package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Row;

/** A channel's volume, with its slides and tremolo. It is kept in 256ths of a step. */
final class Volume {
  private static final int FRACTION_BITS = 8;
  private static final int STEP = 1 << FRACTION_BITS;
  private static final int NO_TARGET = -1;
  private static final int TREMOLO_PERIOD = 128;
  private static final int[] TREMOLO_WAVE = new int[TREMOLO_PERIOD];

  static {
    for (int phase = 0; phase < TREMOLO_PERIOD; phase++) {
      double angle = 2 * Math.PI * phase / TREMOLO_PERIOD;
      TREMOLO_WAVE[phase] = (int) (255 * 0.5 * (1 - StrictMath.cos(angle)));
    }
  }

  private final Voice voice;
  private final Rules rules;
  private final int max;
  private int level;
  private int speed;
  private int target = NO_TARGET;
  private int tremoloRate;
  private int tremoloDepth;
  private int tremoloPhase;

  Volume(Voice voice, Rules rules) {
    this.voice = voice;
    this.rules = rules;
    max = voice.maxVolume() * STEP + STEP - 1;
    level = max;
  }

  /** Applies the volume column, unless a volume portamento is to glide there. */
  void column(Cell cell) {
    int volume = cell.volume;
    if (volume == Row.NONE || glides(cell)) {
      return;
    }
    boolean repeats = Math.min(max, level) >> FRACTION_BITS == volume;
    if (!repeats || !rules.has(CompatFlag.OLD_ALWAYS_SET_VOLUME) || voice.alwaysSetsVolume()) {
      set(volume * STEP);
    }
  }

  /** Runs the effect if it is about volume. {@code column} is the row's volume column. */
  void effect(int code, int value, int column) {
    switch (code) {
      case Effects.VOLUME_SLIDE,
          Effects.VOLUME_SLIDE_WITH_VIBRATO,
          Effects.VOLUME_SLIDE_WITH_PORTAMENTO ->
          slideByNibbles(value, STEP / 4);
      case Effects.FAST_VOLUME_SLIDE -> slideByNibbles(value, STEP);
      case Effects.FINE_VOLUME_UP -> startSlide(value, NO_TARGET);
      case Effects.FINE_VOLUME_DOWN -> startSlide(-value, NO_TARGET);
      case Effects.VOLUME_PORTAMENTO -> glideTo(column, value);
      case Effects.FAST_VOLUME_PORTAMENTO -> glideTo(column, value * STEP);
      case Effects.SINGLE_VOLUME_UP -> stopAt(Math.min(level + value * STEP, max));
      case Effects.SINGLE_VOLUME_DOWN -> stopAt(Math.max(level - value * STEP, 0));
      case Effects.TREMOLO -> startTremolo(value >> 4, value & 15);
      default -> {}
    }
  }

  /** In old songs a slide to silence leaves an overflow, which a new instrument makes full. */
  void instrumentChanged() {
    if (rules.has(CompatFlag.LEGACY_VOLUME_SLIDES) && level == max + 1) {
      set(max);
    }
  }

  void limitToMax() {
    if (level > max) {
      set(max);
    }
  }

  void mute() {
    set(0);
  }

  boolean isIdle() {
    return speed == 0 && tremoloDepth == 0;
  }

  void tick() {
    if (speed != 0) {
      slide();
    } else {
      tremoloPhase = (tremoloPhase + tremoloRate) % TREMOLO_PERIOD;
      int dipped = level - TREMOLO_WAVE[tremoloPhase] * tremoloDepth;
      voice.setVolume(Math.max(0, dipped) >> FRACTION_BITS);
    }
  }

  private static boolean glides(Cell cell) {
    for (int i = 0; i < cell.codes.length; i++) {
      int code = cell.codes[i];
      if (code == Effects.VOLUME_PORTAMENTO || code == Effects.FAST_VOLUME_PORTAMENTO) {
        return cell.values[i] > 0;
      }
    }
    return false;
  }

  private void slideByNibbles(int value, int unit) {
    if (value == 0) {
      speed = 0;
    } else {
      startSlide(((value & 15) != 0 ? -(value & 15) : value >> 4) * unit, NO_TARGET);
    }
  }

  private void glideTo(int column, int rate) {
    if (column == Row.NONE) {
      startSlide(0, NO_TARGET);
    } else {
      startSlide(column * STEP > level ? rate : -rate, column * STEP);
    }
  }

  private void startSlide(int newSpeed, int newTarget) {
    speed = newSpeed;
    target = newTarget;
    tremoloDepth = 0;
  }

  private void startTremolo(int rate, int depth) {
    if (tremoloDepth == 0) {
      tremoloPhase = 0;
    }
    tremoloRate = rate;
    tremoloDepth = depth;
    if (depth == 0) {
      set(level);
    } else {
      speed = 0;
    }
  }

  private void slide() {
    int from = voice.slideVolume() << FRACTION_BITS | (level & (STEP - 1));
    int to = from + speed;
    if (target != NO_TARGET && (speed > 0 ? to >= target : to <= target)) {
      to = speed > 0 ? Math.max(from, target) : Math.min(from, target);
      stopAt(to);
    }
    if (to > max) {
      stopAt(max);
    } else if (to < 0) {
      stopAt(rules.has(CompatFlag.LEGACY_VOLUME_SLIDES) ? max + 1 : 0);
    } else {
      set(to);
    }
  }

  private void stopAt(int newLevel) {
    speed = 0;
    set(newLevel);
  }

  private void set(int newLevel) {
    level = newLevel;
    voice.setVolume(level >> FRACTION_BITS);
  }
}
