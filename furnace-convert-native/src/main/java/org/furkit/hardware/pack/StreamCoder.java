package org.furkit.hardware.pack;

import java.util.List;
import org.furkit.core.model.Bytes;

/** Turns a script into commands, one at a time, calling earlier stretches where that saves room. */
final class StreamCoder {
  private final Script script;
  private final History history;
  private final int maxDepth;

  /** The position in the history that the script's step 0 has, or would have. */
  private final int origin;

  private int step;
  private int depth;

  /** Starts at {@code firstStep}, which is not 0 for a stream that goes on in a new region. */
  StreamCoder(Script script, int firstStep, History history, int maxDepth) {
    List<Bytes> steps = script.steps();
    this.script = script;
    this.history = history;
    this.maxDepth = maxDepth;
    this.origin = history.open(steps.subList(firstStep, steps.size())) - firstStep;
    this.step = firstStep;
  }

  /** Returns the size that a script would have at an address, and leaves the history as it was. */
  static int measure(Script script, int address, History history, int maxDepth) {
    StreamCoder coder = new StreamCoder(script, 0, history, maxDepth);
    int size = 0;
    while (coder.hasNext()) {
      size += coder.next(address + size).length;
    }
    history.truncate(coder.origin);
    return size;
  }

  boolean hasNext() {
    return step < script.steps().size();
  }

  /** Returns the first step that has no command yet. */
  int step() {
    return step;
  }

  /** Returns the most calls that the commands so far have open at once. */
  int depth() {
    return depth;
  }

  /** Returns the next command, which is to stand at {@code address}. */
  byte[] next(int address) {
    int position = origin + step;
    // The loop is mostly a repeat of what precedes it, so one level is saved for that call.
    History.Match match =
        step < script.loop()
            ? history.bestMatch(position, address, origin + script.loop(), maxDepth - 1)
            : history.bestMatch(position, address, origin + script.steps().size(), maxDepth);
    history.addCommand(position, address);
    if (match == null) {
      return script.steps().get(step++).toArray();
    }
    depth = Math.max(depth, history.addCall(position, match));
    step += match.steps();
    return Commands.call(address, match.address(), match.steps());
  }
}
