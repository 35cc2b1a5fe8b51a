package org.furkit.vgm.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The writes, waits and commands of a log, in order. A song has millions, so each is one {@code
 * int}: a tag of 8 bits over an operand of 24.
 *
 * <pre>
 *   tag            operand
 *   a chip's port  register and value
 *   WAIT           whether the tick goes on after it, and samples
 *   COMMAND        place in the list of commands
 * </pre>
 */
public final class Events {
  /** The {@link #loopPosition} of events that play once. It is past every position. */
  public static final int NO_LOOP = Integer.MAX_VALUE;

  static final int OPERAND_BITS = 24;

  private static final int WAIT = 0xFE;
  private static final int COMMAND = 0xFF;
  private static final int MAX_OPERAND = (1 << OPERAND_BITS) - 1;
  private static final int WITHIN_TICK = 1 << (OPERAND_BITS - 1);
  private static final int MAX_WAIT = WITHIN_TICK - 1;
  private static final int MAX_COMMANDS = 1 << 20;

  // Pages of a fixed size grow without copying, and never need twice their memory.
  private static final int PAGE_BITS = 13;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int PAGE_MASK = PAGE_SIZE - 1;
  private static final int[] NO_PAGE = {};

  private final List<Command> commands = new ArrayList<>();
  private int[][] pages = new int[16][];
  private int[] lastPage = NO_PAGE;
  private int size;
  private int loopPosition = NO_LOOP;

  /** Creates an empty list. */
  public Events() {}

  /** Returns the position to which the end jumps, or {@link #NO_LOOP}. */
  public int loopPosition() {
    return loopPosition;
  }

  /** Makes the end jump to a position, which may be that of the next event. */
  public void loopFrom(int position) {
    if (position < 0 || position > size) {
      throw new IllegalArgumentException("loop position " + position + " of " + size);
    }
    loopPosition = position;
  }

  /** Forgets the events from a position on, which must not be before the loop position. */
  public void truncate(int position) {
    for (int at = position; at < size; at++) {
      if (!isWrite(get(at)) && !isWait(get(at))) {
        commands.remove(commands.size() - 1);
      }
    }
    size = position;
    lastPage = placeInPage(size) == 0 ? NO_PAGE : page(size);
  }

  /** Returns the number of events. */
  public int size() {
    return size;
  }

  /** Returns the event at a position. */
  public int get(int position) {
    return pages[position >>> PAGE_BITS][position & PAGE_MASK];
  }

  /**
   * Returns the page that holds a position, not to be changed. Passes over a whole log read pages,
   * as that is faster than {@link #get}.
   */
  public int[] page(int position) {
    return pages[position >>> PAGE_BITS];
  }

  /**
   * Frees the {@link #page} that ends at a position, if one does, for the last pass to read it. A
   * long log and what is made of it would not fit in memory together.
   */
  public void discardPageEndingAt(int end) {
    if (placeInPage(end) == 0) {
      pages[(end - 1) >>> PAGE_BITS] = NO_PAGE;
    }
  }

  /** Returns the index of a position in its {@link #page}. */
  public static int placeInPage(int position) {
    return position & PAGE_MASK;
  }

  /** Returns the position that follows the {@link #page} that holds a position. */
  public static int pageEnd(int position) {
    return (position | PAGE_MASK) + 1;
  }

  /** Returns whether an event is a register write. */
  public static boolean isWrite(int event) {
    return tag(event) < WAIT;
  }

  /** Returns whether an event is a wait. One that is neither a write nor a wait is a command. */
  public static boolean isWait(int event) {
    return tag(event) == WAIT;
  }

  /** Returns the {@linkplain ChipPort#number number} of the chip that a write goes to. */
  public static int port(int event) {
    return tag(event);
  }

  /** Returns the length of a wait. */
  public static int samples(int event) {
    return event & MAX_WAIT;
  }

  /** Returns whether a wait is the last of one of the song's ticks. */
  public static boolean endsTick(int wait) {
    return (wait & WITHIN_TICK) == 0;
  }

  /** Returns the command that an event stands for. */
  public Command command(int event) {
    return commands.get(operand(event));
  }

  /** Returns all commands, in order. */
  public List<Command> commands() {
    return Collections.unmodifiableList(commands);
  }

  /** Returns all of an event but its tag. */
  public static int operand(int event) {
    return event & MAX_OPERAND;
  }

  private static int tag(int event) {
    return event >>> OPERAND_BITS;
  }

  /** Appends a register write. */
  public void addWrite(ChipPort port, int register, int value) {
    append(port.eventOf(register, value));
  }

  /** Appends a register write that {@link ChipPort#eventOf} made. */
  public void addWrite(int event) {
    append(event);
  }

  /** Appends the first {@code count} of such writes. */
  public void addWrites(int[] writes, int count) {
    for (int done = 0; done < count; ) {
      int place = size & PAGE_MASK;
      if (place == 0) {
        addPage();
      }
      int run = Math.min(count - done, lastPage.length - place);
      System.arraycopy(writes, done, lastPage, place, run);
      size += run;
      done += run;
    }
  }

  /** Appends a wait, unless it is empty. */
  public void addWait(int samples, boolean endsTick) {
    int left = samples;
    for (; left > MAX_WAIT; left -= MAX_WAIT) {
      append(WAIT << OPERAND_BITS | WITHIN_TICK | MAX_WAIT);
    }
    if (left > 0) {
      append(WAIT << OPERAND_BITS | (endsTick ? 0 : WITHIN_TICK) | left);
    }
  }

  /** Appends a command. */
  public void add(Command command) {
    if (commands.size() == MAX_COMMANDS) {
      throw VgmLimits.exceeded(MAX_COMMANDS + " stream commands and data blocks");
    }
    append(COMMAND << OPERAND_BITS | commands.size());
    commands.add(command);
  }

  private void append(int event) {
    int place = size & PAGE_MASK;
    if (place == 0) {
      addPage();
    }
    lastPage[place] = event;
    size++;
  }

  private void addPage() {
    if (size >= VgmLimits.MAX_EVENTS) {
      throw VgmLimits.exceeded(VgmLimits.MAX_EVENTS + " writes and waits");
    }
    int page = size >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    lastPage = new int[PAGE_SIZE];
    pages[page] = lastPage;
  }
}
