package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Compatibility.DelayMode;
import org.furkit.core.model.Compatibility.JumpMode;
import org.furkit.core.model.Compatibility.LoopMode;
import org.furkit.core.model.Compatibility.PitchMode;

/** A song's compatibility settings, as the questions that playback asks in every tick. */
@SuppressWarnings("EnumOrdinal") // An array, since every tick asks.
public final class Rules {
  private final Compatibility settings;
  private final boolean[] flags = new boolean[CompatFlag.values().length];

  Rules(Compatibility settings) {
    this.settings = settings;
    for (CompatFlag flag : settings.flags()) {
      flags[flag.ordinal()] = true;
    }
  }

  /** Whether the song has a quirk turned on. */
  public boolean has(CompatFlag flag) {
    return flags[flag.ordinal()];
  }

  PitchMode pitchMode() {
    return settings.pitchMode();
  }

  JumpMode jumpMode() {
    return settings.jumpMode();
  }

  int slideMultiplier() {
    return pitchMode() == PitchMode.LINEAR ? settings.pitchSlideSpeed() : 1;
  }

  boolean resetsOnLoop() {
    return settings.loopMode() == LoopMode.RESET || settings.loopMode() == LoopMode.SOFT_RESET;
  }

  boolean delaysOutlastRows() {
    return settings.delayMode() == DelayMode.LAX;
  }

  /** Whether a note delay counts. DefleMask lets it equal the speed, and forgets the time base. */
  boolean allowsDelay(int ticks, int speed, int timeBase) {
    return switch (settings.delayMode()) {
      case STRICT -> ticks < speed * timeBase;
      case STRICT_OLD -> ticks <= speed;
      case LAX -> true;
    };
  }

  boolean allowsCut(int ticks, int speed) {
    return delaysOutlastRows() || ticks < speed;
  }
}
