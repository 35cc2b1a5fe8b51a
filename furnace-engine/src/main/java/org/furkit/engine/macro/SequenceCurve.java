package org.furkit.engine.macro;

import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;

/**
 * A list of values. A loop point before the release point repeats while the note is held; one at or
 * after it repeats once the note is released.
 */
final class SequenceCurve extends Curve {
  private final Ints values;
  private final int length;
  private final int loop;
  private final int release;
  private final boolean activeRelease;
  private final boolean lingers;
  private int position;

  SequenceCurve(Macro macro, boolean lingers) {
    super(macro);
    values = macro.values();
    length = values.size();
    loop = macro.loop();
    release = macro.release();
    activeRelease = macro.activeRelease();
    this.lingers = lingers;
  }

  @Override
  void rewind() {
    position = 0;
    ended = false;
  }

  @Override
  int step(boolean released) {
    int from = position;
    if (position >= release && !released) {
      position = loop < release ? loop : position;
    } else if (position + 1 < length) {
      position++;
    } else if (loop < length && (loop >= release || release >= length)) {
      position = loop;
    } else if (!lingers) {
      position = length;
      ended = true;
    }
    holds = position == from;
    return values.get(from);
  }

  @Override
  boolean release() {
    boolean jumps = activeRelease && position < release && release < length;
    if (jumps) {
      position = release;
    }
    return jumps;
  }
}
