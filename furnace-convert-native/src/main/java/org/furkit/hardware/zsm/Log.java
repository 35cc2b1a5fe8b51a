package org.furkit.hardware.zsm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A song's commands, and the waits between them. */
final class Log {
  private static final int NO_LOOP = -1;

  private final List<Step> steps = new ArrayList<>(List.of(new Step()));
  private int loopStart = NO_LOOP;

  /** Commands that are carried out together, and the file's ticks that pass after them. */
  static final class Step {
    final List<Command> commands = new ArrayList<>();
    long ticks;

    private final BitSet kept = new BitSet();

    /** Saves the command at a place from the next {@link Log#dropUnkept}. */
    void keep(int place) {
      kept.set(place);
    }
  }

  void add(Command.Device device, int register, int value) {
    if (last().ticks > 0) {
      steps.add(new Step());
    }
    last().commands.add(new Command(device, register, value));
  }

  void pause(int ticks) {
    last().ticks += ticks;
  }

  /** Makes what comes next the start of the loop. */
  void startLoop() {
    loopStart = steps.size();
    steps.add(new Step());
  }

  void dropLoop() {
    loopStart = NO_LOOP;
  }

  /** The steps that play only once. */
  List<Step> intro() {
    return steps.subList(0, loopStart == NO_LOOP ? steps.size() : loopStart);
  }

  /** The steps that repeat, which may be none. */
  List<Step> loop() {
    return loopStart == NO_LOOP ? List.of() : steps.subList(loopStart, steps.size());
  }

  /**
   * The intro, and the loop some times. Registers hold other values when the loop is entered from
   * its end than from the intro, but every later pass is like the second.
   */
  List<Step> passes(int count) {
    List<Step> played = new ArrayList<>(intro());
    for (int pass = 0; pass < count; pass++) {
      played.addAll(loop());
    }
    return played;
  }

  /** Drops each command that has not been {@linkplain Step#keep kept} since the last call. */
  void dropUnkept() {
    for (Step step : steps) {
      int count = 0;
      for (int at = step.kept.nextSetBit(0); at >= 0; at = step.kept.nextSetBit(at + 1)) {
        step.commands.set(count++, step.commands.get(at));
      }
      step.commands.subList(count, step.commands.size()).clear();
      step.kept.clear();
    }
  }

  private Step last() {
    return steps.get(steps.size() - 1);
  }
}
