package org.furkit.engine.sequencer;

import org.furkit.core.common.Numbers;

/** A channel's place in the stereo field, with pan slide and panbrello. */
final class Panning {
  private static final int FULL = 0xFF;
  private static final int MAX_DEPTH = 15;

  private final Voice voice;
  private int left = FULL;
  private int right = FULL;
  private int rearLeft;
  private int rearRight;
  private boolean frontChanged;
  private boolean rearChanged;
  private int slideSpeed;
  private int swayDepth;
  private int swayRate;
  private int swayPhase;

  Panning(Voice voice) {
    this.voice = voice;
  }

  /** Runs the effect if it is about panning. */
  void effect(int code, int value) {
    switch (code) {
      case Effects.PAN_NIBBLES -> setFront(widen(value >> 4), widen(value & 15));
      case Effects.PAN_BALANCE ->
          setFront(Math.min(FULL, 2 * (FULL - value)), Math.min(FULL, 2 * value));
      case Effects.PAN_LEFT -> setFront(value, right);
      case Effects.PAN_RIGHT -> setFront(left, value);
      case Effects.REAR_PAN_NIBBLES -> setRear(widen(value >> 4), widen(value & 15));
      case Effects.REAR_PAN_LEFT -> setRear(value, rearRight);
      case Effects.REAR_PAN_RIGHT -> setRear(rearLeft, value);
      case Effects.PAN_SLIDE -> startSlide(value);
      case Effects.PANBRELLO -> startSway(value >> 4, value & 15);
      default -> {}
    }
  }

  /** Sends the result of a row's effects, so that the voice sees one change for all of them. */
  void send() {
    if (frontChanged) {
      voice.setPanning(left, right);
    }
    if (rearChanged) {
      voice.setRearPanning(rearLeft, rearRight);
    }
    frontChanged = false;
    rearChanged = false;
  }

  boolean isIdle() {
    return slideSpeed == 0 && swayDepth == 0;
  }

  void tick() {
    if (slideSpeed != 0) {
      slide();
    } else {
      sway();
    }
    voice.setPanning(left, right);
  }

  private static int widen(int nibble) {
    return nibble * 0x11;
  }

  private void setFront(int newLeft, int newRight) {
    left = newLeft;
    right = newRight;
    frontChanged = true;
  }

  private void setRear(int newLeft, int newRight) {
    rearLeft = newLeft;
    rearRight = newRight;
    rearChanged = true;
  }

  private void startSlide(int value) {
    slideSpeed = (value & 15) != 0 ? value & 15 : -(value >> 4);
    if (slideSpeed != 0) {
      swayDepth = 0;
    }
  }

  private void startSway(int rate, int depth) {
    if (swayDepth == 0) {
      swayPhase = 0;
    }
    swayRate = rate;
    swayDepth = depth;
    if (depth != 0) {
      slideSpeed = 0;
    }
  }

  /** The side that the sound moves to rises to full level first; then the other side fades. */
  private void slide() {
    boolean movesLeftLevel = slideSpeed > 0 ? right == FULL : left != FULL;
    if (movesLeftLevel) {
      left = Numbers.clamp(left - slideSpeed, 0, FULL);
    } else {
      right = Numbers.clamp(right + slideSpeed, 0, FULL);
    }
  }

  /** A triangle wave that dips the left side for half of its cycle and then the right. */
  private void sway() {
    swayPhase = (swayPhase + swayRate) & 0xFF;
    int ramp = (swayPhase & 0x3F) * 4;
    int dip = ((swayPhase & 0x40) == 0 ? ramp : FULL - ramp) * swayDepth / MAX_DEPTH;
    boolean dipsLeft = swayPhase < 0x80;
    left = dipsLeft ? FULL - dip : FULL;
    right = dipsLeft ? FULL : FULL - dip;
  }
}
