package org.furkit.core.legacy;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.Loss;
import org.furkit.core.common.Words;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;

/** Fits 16-bit speeds into the release's bytes. */
final class TimingDowngrade {
  private static final int MAX_SPEED = 255;
  private static final int MAX_FACTOR = 256;
  private static final int MAX_GROOVES = 255;
  private static final int SET_GROOVE = 0x09;
  private static final int SET_SPEED = 0x0F;

  private TimingDowngrade() {}

  static Timing timing(Subsong subsong, String place, List<Loss> losses) {
    Timing timing = subsong.timing();
    if (timing.effectDivider() != 0) {
      losses.add(new Loss(place, "the effect divider, which no build uses yet, is dropped", false));
    }
    int factor = timeBaseFactor(subsong);
    if (factor > 1) {
      String outcome = "; the speeds are divided by " + factor + ", and the time base makes it up";
      losses.add(new Loss(place, tooSlow(timing.speeds()) + outcome, false));
      timing = timing.withTimeBase(factor - 1);
    }
    return timing.withSpeeds(narrow(timing.speeds(), factor, place, losses)).withEffectDivider(0);
  }

  static List<Groove> grooves(List<Groove> grooves, List<Loss> losses) {
    List<Groove> narrowed = new ArrayList<>();
    for (Groove groove : grooves) {
      String place = "groove " + Words.hex(narrowed.size());
      if (narrowed.size() == MAX_GROOVES) {
        losses.add(new Loss(place, "dropped; the release holds at most " + MAX_GROOVES, true));
      } else {
        narrowed.add(narrow(groove, 1, place, losses));
      }
    }
    return narrowed;
  }

  /**
   * Returns the least divisor that brings every speed into a byte, or 1. A time base would multiply
   * the speeds that effects set too, so it serves only a subsong without those.
   */
  private static int timeBaseFactor(Subsong subsong) {
    Ints speeds = subsong.timing().speeds().speeds();
    if (slowest(speeds) <= MAX_SPEED
        || EffectSearch.finds(subsong.channels(), SET_GROOVE)
        || EffectSearch.finds(subsong.channels(), SET_SPEED)) {
      return 1;
    }
    for (int factor = 2; factor <= MAX_FACTOR; factor++) {
      if (dividesAll(factor, speeds) && slowest(speeds) / factor <= MAX_SPEED) {
        return factor;
      }
    }
    return 1;
  }

  private static boolean dividesAll(int factor, Ints speeds) {
    for (int speed : speeds.toArray()) {
      if (speed % factor != 0) {
        return false;
      }
    }
    return true;
  }

  private static Groove narrow(Groove groove, int factor, String place, List<Loss> losses) {
    if (slowest(groove.speeds()) / factor > MAX_SPEED) {
      losses.add(new Loss(place, tooSlow(groove) + "; it becomes " + MAX_SPEED, true));
    } else if (factor == 1 && slowest(groove.spare()) > MAX_SPEED) {
      losses.add(new Loss(place, "an unused speed above 255 becomes " + MAX_SPEED, false));
    }
    return new Groove(narrow(groove.speeds(), factor), narrow(groove.spare(), 1));
  }

  private static Ints narrow(Ints speeds, int factor) {
    int[] narrowed = speeds.toArray();
    for (int i = 0; i < narrowed.length; i++) {
      narrowed[i] = Math.min(narrowed[i] / factor, MAX_SPEED);
    }
    return Ints.of(narrowed);
  }

  private static String tooSlow(Groove groove) {
    return "speed " + slowest(groove.speeds()) + " is above " + MAX_SPEED;
  }

  private static int slowest(Ints speeds) {
    int slowest = 0;
    for (int speed : speeds.toArray()) {
      slowest = Math.max(slowest, speed);
    }
    return slowest;
  }
}
