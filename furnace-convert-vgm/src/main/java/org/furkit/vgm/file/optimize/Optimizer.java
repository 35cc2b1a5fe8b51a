package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/**
 * Plays a log to the chips' filters.
 *
 * <p>The loop point is reached in two ways: from the intro, and from the end. The first pass takes
 * the state that the intro leaves. For a chip that ends in another state, the loop is judged again
 * knowing only what the two have in common, until that holds at the end too. The loop is judged in
 * legs, and a chip is settled as soon as it ends one in the same state as on the pass before.
 */
public final class Optimizer {
  private static final int MAX_LEGS = 16;
  private static final int MIN_LEG_EVENTS = 4096;

  private final Events events;
  private final Cursor cursor;
  private final CommandFilter commands;

  /** The filter of each chip whose verdicts are still open. */
  private final @Nullable WriteFilter[] filters;

  private final int[] valueBits;
  private boolean commandsOpen = true;

  private Optimizer(VgmLog log, Events events, boolean smallest) {
    this.events = events;
    this.cursor = new Cursor(events.size());
    this.commands = new CommandFilter(cursor, log.streams());
    this.valueBits = new int[log.chips().size()];
    WriteFilter[] all = new WriteFilter[valueBits.length];
    for (ChipPort port : log.chips()) {
      valueBits[port.number()] = port.valueBits();
      all[port.number()] = Filters.forChip(port, cursor, smallest);
    }
    for (Command command : events.commands()) {
      if (command instanceof Command.Play play) {
        DacStream stream = play.stream();
        all[stream.port().number()].markStreamed(stream.register());
      }
    }
    this.filters = all;
  }

  /** Returns, for each of the events to the chips of a log, whether it can be left out. */
  public static boolean[] needlessEvents(VgmLog log, Events events, Economy economy) {
    if (economy == Economy.NONE) {
      return new boolean[events.size()];
    }
    boolean[] dropped = new Optimizer(log, events, economy == Economy.SMALLEST).run();
    if (economy == Economy.CAUTIOUS) {
      for (ChipPort port : log.chips(VgmChip.GAME_BOY)) {
        GameBoyPackets.keepWhole(port, events, dropped);
      }
    } else {
      for (ChipPort port : log.chips(VgmChip.VSU)) {
        UnheardVsuWaves.drop(port, events, dropped);
      }
    }
    return dropped;
  }

  /** Judges two runs of events, each as if it came right after all that precedes the later one. */
  static boolean[] judgeAlternatives(VgmLog log, int earlierFrom, int earlierTo, int laterFrom) {
    Optimizer optimizer = new Optimizer(log, log.events(), true);
    optimizer.judge(0, laterFrom);
    optimizer.review(Cells.Milestone.LOOP_POINT);
    optimizer.judge(laterFrom, log.events().size());
    optimizer.review(Cells.Milestone.REWIND);
    optimizer.judge(earlierFrom, earlierTo);
    optimizer.review(Cells.Milestone.REWIND);
    return optimizer.cursor.dropped;
  }

  private boolean[] run() {
    int loop = events.loopPosition();
    judge(0, Math.min(loop, events.size()));
    if (loop == Events.NO_LOOP) {
      return cursor.dropped;
    }
    boolean open = review(Cells.Milestone.LOOP_POINT);
    int legEvents = Math.max(MIN_LEG_EVENTS, (events.size() - loop) / MAX_LEGS);
    while (open) {
      for (int from = loop; open && from < events.size(); ) {
        int to = endOfSample(from + legEvents);
        judge(from, to);
        open = review(Cells.Milestone.END_OF_LEG);
        from = to;
      }
      open = review(Cells.Milestone.JUMP);
    }
    return cursor.dropped;
  }

  /** Returns the first position from this one on that follows a wait, or else the end. */
  private int endOfSample(int position) {
    int end = Math.min(position, events.size());
    while (end < events.size() && !Events.isWait(events.get(end - 1))) {
      end++;
    }
    return end;
  }

  /** Closes each filter that a milestone settles. Returns whether one is still open. */
  private boolean review(Cells.Milestone milestone) {
    commandsOpen = commandsOpen && commands.cells.reach(milestone);
    boolean open = commandsOpen;
    for (int port = 0; port < filters.length; port++) {
      WriteFilter filter = filters[port];
      if (filter != null) {
        filter.keepPrefixes();
        filters[port] = filter.cells.reach(milestone) ? filter : null;
        open |= filters[port] != null;
      }
    }
    return open;
  }

  private void judge(int from, int to) {
    cursor.lastWait = from - 1;
    for (int position = from; position < to; position = cursor.end) {
      cursor.open(events, position, to);
      judgePage(position);
    }
  }

  private void judgePage(int from) {
    for (int position = from; position < cursor.end; position++) {
      int event = cursor.eventAt(position);
      if (Events.isWait(event)) {
        cursor.lastWait = position;
      } else if (Events.isWrite(event)) {
        WriteFilter filter = filters[Events.port(event)];
        if (filter != null) {
          position = filter.acceptRun(position, valueBits[Events.port(event)]) - 1;
        }
      } else if (commandsOpen) {
        cursor.moveTo(position);
        commands.accept(events.command(event));
      }
    }
  }
}
