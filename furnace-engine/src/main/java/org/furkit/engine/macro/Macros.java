package org.furkit.engine.macro;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;

/**
 * All the macros of one voice. After {@link #advance}, a driver asks which of them have {@link
 * #stepped} and applies their {@link #value}.
 */
@SuppressWarnings("EnumOrdinal") // Both enums are in the order that files and effects number them.
public final class Macros {
  /** Stands in for every macro that has never been started. Nothing changes it. */
  private static final MacroPlayer IDLE = new MacroPlayer(MacroSlots.NONE, false, new Steps());

  private static final int VOLUME_BIT = 1 << MacroTarget.VOLUME.ordinal();

  /** The macros that an instrument has, ready to be played by this voice. */
  private static final class Program {
    final int[] slots;
    final Curve[] curves;

    Program(int[] slots) {
      this.slots = slots;
      curves = new Curve[slots.length];
    }
  }

  private final MacroPlayer[] players = new MacroPlayer[MacroSlots.COUNT];
  private final Steps steps = new Steps();
  private final IdentityHashMap<Instrument, Program> programs = new IdentityHashMap<>();
  private final boolean volumeLingers;

  /** The players that the note has started. */
  private final MacroPlayer[] started = new MacroPlayer[MacroSlots.COUNT];

  private int startedCount;

  /** Those of them that a tick can change. The others have ended, or hold their value. */
  private final MacroPlayer[] moving = new MacroPlayer[MacroSlots.COUNT];

  private int movingCount;

  private Instrument instrument = Instrument.DEFAULT;
  private Program program = new Program(new int[0]);
  private boolean sounding;
  private boolean released;

  /** False only when no macro moves or holds a value. */
  private boolean busy;

  /** With {@code volumeLingers}, the volume macro keeps applying its last value after its end. */
  public Macros(boolean volumeLingers) {
    this.volumeLingers = volumeLingers;
    Arrays.fill(players, IDLE);
  }

  /** Starts an instrument's macros for a new note, except those that are switched off. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut, and equals would cost far more.
  public void start(Instrument newInstrument) {
    stop();
    sounding = true;
    if (newInstrument != instrument) {
      instrument = newInstrument;
      program = programOf(instrument);
    }
    for (int i = 0; i < program.slots.length; i++) {
      MacroPlayer player = player(program.slots[i]);
      if (player.isEnabled()) {
        player.start(program.curves[i]);
        started[startedCount++] = player;
        moving[movingCount++] = player;
        busy = true;
      }
    }
  }

  /** Ends all macros. */
  public void stop() {
    for (int i = 0; i < startedCount; i++) {
      started[i].stop();
    }
    startedCount = 0;
    movingCount = 0;
    sounding = false;
    released = false;
  }

  /** Lets the macros pass their release points. */
  public void release() {
    released = true;
    wakeAll();
  }

  /** Runs one tick, and returns whether any macro has a value for it. */
  public boolean advance() {
    return busy && advanceEach();
  }

  private boolean advanceEach() {
    for (int i = movingCount - 1; i >= 0; i--) {
      if (!moving[i].tick(released)) {
        moving[i] = moving[--movingCount];
      }
    }
    int anyStepped = steps.ofVoice | steps.operatorCount;
    busy = (movingCount | anyStepped) != 0;
    return anyStepped != 0;
  }

  /** Has the macros that hold their value tick again, since something may have moved them. */
  private void wakeAll() {
    busy = true;
    movingCount = 0;
    for (int i = 0; i < startedCount; i++) {
      if (!started[i].isSpent()) {
        moving[movingCount++] = started[i];
      }
    }
  }

  /** Switches a macro, numbered as in effect F5, on or off. */
  public void enable(int macroId, boolean enabled) {
    int slot = MacroSlots.ofEffect(macroId);
    if (slot != MacroSlots.NONE) {
      player(slot).setEnabled(enabled);
      wakeAll();
    }
  }

  /** Starts a macro, numbered as in effect F5, from its beginning. */
  public void restart(int macroId) {
    int slot = MacroSlots.ofEffect(macroId);
    if (slot != MacroSlots.NONE
        && sounding
        && players[slot].isEnabled()
        && !MacroSlots.macro(instrument, slot).isEmpty()) {
      player(slot).start(curveOf(instrument, slot));
      wakeAll();
    }
  }

  /** Whether the volume macro is the only one with a value for this tick, as it most often is. */
  public boolean onlyVolumeStepped() {
    return steps.ofVoice == VOLUME_BIT && steps.operatorCount == 0;
  }

  /** Whether the macro has a value for this tick. */
  public boolean stepped(MacroTarget target) {
    return (steps.ofVoice >> target.ordinal() & 1) != 0;
  }

  /** Whether an operator's macro has a value for this tick. */
  public boolean stepped(int operator, OperatorParameter parameter) {
    return (steppedParameters(operator) >> parameter.ordinal() & 1) != 0;
  }

  /** Whether any operator's macro has a value for this tick. */
  public boolean anyOperatorStepped() {
    return steps.operatorCount > 0;
  }

  /** A bit, at the parameter's ordinal, for each of an operator's macros that has stepped. */
  public int steppedParameters(int operator) {
    return steps.ofOperators[operator];
  }

  /** Whether the macro has stepped to 1, which is how a phase reset macro fires. */
  public boolean fired(MacroTarget target) {
    return stepped(target) && value(target) == 1;
  }

  /** The macro's latest value, or 0 before its first. */
  public int value(MacroTarget target) {
    return players[target.ordinal()].value();
  }

  /** The macro's value for this tick, or {@code otherwise} if it has none. */
  public int valueOr(MacroTarget target, int otherwise) {
    return stepped(target) ? value(target) : otherwise;
  }

  /** The latest value of an operator's macro, or 0 before its first. */
  public int value(int operator, OperatorParameter parameter) {
    return players[(1 + operator) * MacroSlots.GROUP_SIZE + parameter.ordinal()].value();
  }

  /** Whether the note was started with this macro, even if it has ended since. */
  public boolean isPresent(MacroTarget target) {
    return players[target.ordinal()].isPresent();
  }

  /** Whether the macro has steps to come. */
  public boolean isRunning(MacroTarget target) {
    return players[target.ordinal()].isRunning();
  }

  /** Whether the macro's latest step was the one after its last. */
  public boolean hasJustEnded(MacroTarget target) {
    return players[target.ordinal()].hasJustEnded();
  }

  /** Whether the macro's values add to what went before. */
  public boolean isRelative(MacroTarget target) {
    return players[target.ordinal()].isRelative();
  }

  private Program programOf(Instrument source) {
    Program known = programs.get(source);
    if (known == null) {
      known = new Program(MacroSlots.filledBy(source));
      for (int i = 0; i < known.slots.length; i++) {
        known.curves[i] = curveOf(source, known.slots[i]);
      }
      programs.put(source, known);
    }
    return known;
  }

  private Curve curveOf(Instrument source, int slot) {
    return Curve.of(MacroSlots.macro(source, slot), lingers(slot));
  }

  private MacroPlayer player(int slot) {
    if (players[slot] == IDLE) {
      players[slot] = new MacroPlayer(slot, lingers(slot), steps);
    }
    return players[slot];
  }

  private boolean lingers(int slot) {
    return volumeLingers && slot == MacroTarget.VOLUME.ordinal();
  }
}
