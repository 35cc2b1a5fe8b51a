package org.furkit.engine.pitch;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Macro;

/** Everything that decides a voice's pitch, and whether the chip has yet to be told of a change. */
public final class Pitch {
  private PitchScale scale;
  private int note;
  private int base;
  private int transposition;
  private int detune;
  private int macroOffset;
  private int macroUnit = 1;
  private int macroMin = Short.MIN_VALUE;
  private int macroMax = Short.MAX_VALUE;
  private int arpeggioOffset;
  private int fixedNote;
  private boolean fixed;
  private boolean sliding;
  private boolean changed;
  private boolean sounded;

  public Pitch(PitchScale scale) {
    this.scale = scale;
  }

  /** The note that a step of an arpeggio macro makes of {@code note}. */
  public static int arpeggioNote(int note, int step) {
    return isFixedNote(step) ? step ^ Macro.FIXED_NOTE : note + step;
  }

  /** Whether a step of an arpeggio macro names a note rather than an interval. */
  public static boolean isFixedNote(int step) {
    return (step < 0) == ((step & Macro.FIXED_NOTE) == 0);
  }

  public PitchScale scale() {
    return scale;
  }

  /** Changes the way of counting, for a channel that plays both tones and samples. */
  public void setScale(PitchScale newScale) {
    scale = newScale;
  }

  public int note() {
    return note;
  }

  /** Notes a note without going to its pitch. */
  public void setNote(int newNote) {
    note = newNote;
  }

  /** Goes to a note. */
  public void play(int newNote) {
    note = newNote;
    sound(newNote);
  }

  /** Goes to the pitch of a note, while the channel's own note stays. */
  public void sound(int soundingNote) {
    base = scale.base(soundingNote);
    sounded = true;
    changed = true;
  }

  /** The note's value on the scale, as slides have moved it. */
  public int base() {
    return base;
  }

  /** Sets the base without asking for a register write. */
  public void setBase(int newBase) {
    base = newBase;
  }

  /** The semitones by which a sample map moved the written note; slides and legato keep them. */
  public int transposition() {
    return transposition;
  }

  public void setTransposition(int semitones) {
    transposition = semitones;
  }

  /** Fine pitch plus vibrato. */
  public int detune() {
    return detune;
  }

  public void setDetune(int newDetune) {
    detune = newDetune;
    changed = true;
  }

  /** What the pitch macro adds. */
  public int macroOffset() {
    return macroOffset;
  }

  /** Lets a relative pitch macro reach {@code limit} either way, where usually it has 16 bits. */
  public void setMacroLimit(int limit) {
    macroMin = -limit;
    macroMax = limit;
  }

  /** Multiplies the pitch macro's values. */
  public void setMacroUnit(int unit) {
    macroUnit = unit;
  }

  /** Takes a step of the pitch macro, which adds to the steps before it if it is relative. */
  public void applyPitchMacro(int value, boolean relative) {
    int step = value * macroUnit;
    macroOffset = relative ? Numbers.clamp(macroOffset + step, macroMin, macroMax) : step;
    changed = true;
  }

  /** Takes a step of the arpeggio macro, where {@link Tuning#addsArpeggio} holds. */
  public void addArpeggio(int step) {
    fixed = isFixedNote(step);
    if (fixed) {
      fixedNote = step ^ Macro.FIXED_NOTE;
    } else {
      arpeggioOffset = step;
    }
    changed = true;
  }

  /** Whether the added arpeggio holds a fixed note. */
  public boolean isFixed() {
    return fixed;
  }

  /** The added arpeggio: the note itself if it {@link #isFixed}, and otherwise an interval. */
  public int arpeggio() {
    return fixed ? fixedNote : arpeggioOffset;
  }

  /** The note with the added arpeggio applied. */
  public int arpeggiatedNote() {
    return fixed ? fixedNote : note + arpeggioOffset;
  }

  /** Forgets what the macros did. */
  public void clearMacros() {
    macroOffset = 0;
    arpeggioOffset = 0;
    fixedNote = 0;
    fixed = false;
  }

  /** The whole pitch in fine steps from C-0. It has a meaning in the linear mode only. */
  public int steps() {
    int arpeggioSteps = arpeggio() * Tuning.STEPS_PER_SEMITONE;
    return (fixed ? 0 : base) + arpeggioSteps + detune + macroOffset;
  }

  /** The whole pitch in semitones from C-0, or NaN if no note has set it. */
  public double semitones() {
    return sounded ? scale.semitones(this) : Double.NaN;
  }

  public boolean isSliding() {
    return sliding;
  }

  public void setSliding(boolean nowSliding) {
    sliding = nowSliding;
  }

  /** Moves the base by {@code step} towards {@code goal}, and returns whether it has arrived. */
  public boolean approach(int goal, int step) {
    base = goal > base ? Math.min(base + step, goal) : Math.max(base - step, goal);
    changed = true;
    sliding &= base != goal;
    return base == goal;
  }

  /** Whether the frequency register is due to be written. */
  public boolean isChanged() {
    return changed;
  }

  public void setChanged(boolean due) {
    changed = due;
  }

  /** Returns {@link #isChanged} and clears it. */
  public boolean takeChange() {
    boolean due = changed;
    changed = false;
    return due;
  }

  /** The register value that this pitch would have on another scale, from that scale's base. */
  public int registerOn(PitchScale other, int otherBase) {
    int ownBase = base;
    base = otherBase;
    int register = other.register(this);
    base = ownBase;
    return register;
  }

  /** The register value on the current scale, before the chip's own limits. */
  public int register() {
    return scale.register(this);
  }
}
