package org.furkit.engine.macro;

import org.furkit.core.model.Macro;

/** Times one macro of one voice: its delay, its speed and its end. */
final class MacroPlayer {
  private static final Curve NO_CURVE = Curve.of(Macro.NONE, false);

  private final int slot;
  private final boolean lingers;
  private final Steps steps;
  private Curve curve = NO_CURVE;
  private int wait;
  private int nextPause;
  private int usualPause;
  private int value;
  private boolean enabled = true;
  private boolean releaseTaken;
  private boolean present;
  private boolean running;
  private boolean stepped;
  private boolean wasRunning;
  private boolean justEnded;
  private boolean spent = true;

  /** One that {@code lingers} reports its value in every tick, and never ends. */
  MacroPlayer(int slot, boolean lingers, Steps steps) {
    this.slot = slot;
    this.lingers = lingers;
    this.steps = steps;
  }

  void start(Curve newCurve) {
    curve = newCurve;
    curve.rewind();
    usualPause = curve.macro.speed() - 1;
    // The delay holds the first value; it does not come before it.
    nextPause = curve.macro.delay() > 0 ? curve.macro.delay() : usualPause;
    reset(true);
  }

  void stop() {
    reset(false);
  }

  boolean isEnabled() {
    return enabled;
  }

  /** A macro that is off for a tick stays over until it is started again. */
  void setEnabled(boolean on) {
    enabled = on;
  }

  /** Runs one tick, and returns whether the next could differ without a release or an effect. */
  boolean tick(boolean released) {
    if (!enabled) {
      running = false;
      setStepped(false);
      return false;
    }
    if (released && !releaseTaken) {
      releaseTaken = true;
      wait = curve.release() ? 0 : wait;
    }
    if (wait > 0) {
      wait--;
      setStepped(stepped && lingers);
    } else if (running) {
      value = curve.step(released);
      wait = curve.pause == Curve.USUAL_PAUSE ? nextPause : curve.pause;
      nextPause = usualPause;
      justEnded = false;
      running = !curve.ended;
      setStepped(true);
      return !curve.holds || wait != 0 || usualPause != 0;
    } else {
      windDown();
    }
    return !spent;
  }

  /** The step after the last reports the end, and the one after that nothing. */
  private void windDown() {
    wait = nextPause;
    nextPause = usualPause;
    justEnded = wasRunning;
    spent = !wasRunning;
    wasRunning = false;
    setStepped(false);
  }

  int value() {
    return value;
  }

  boolean isPresent() {
    return present;
  }

  boolean isRunning() {
    return running;
  }

  /** Whether it has ended long enough ago that further ticks change nothing. */
  boolean isSpent() {
    return spent;
  }

  boolean hasJustEnded() {
    return justEnded;
  }

  boolean isRelative() {
    return present && curve.macro.mode() != 0;
  }

  private void reset(boolean active) {
    wait = 0;
    value = 0;
    releaseTaken = false;
    present = active;
    running = active;
    wasRunning = active;
    spent = !active;
    setStepped(active);
  }

  private void setStepped(boolean now) {
    if (now != stepped) {
      stepped = now;
      steps.flip(slot, now);
    }
  }
}
