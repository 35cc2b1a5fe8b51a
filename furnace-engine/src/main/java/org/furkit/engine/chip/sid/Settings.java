package org.furkit.engine.chip.sid;

import org.furkit.core.chip.SidChips;
import org.furkit.core.model.Flags;

/**
 * The SID's chip flags, apart from its clock.
 *
 * @param latestNoteWins whether the voices take their turns in the order of their notes, so that
 *     the latest has the last word on the filter
 * @param legacyEnvelopeWaits whether effect 1E changes the envelope only from the next note on
 * @param coarseRelativeMacros whether relative macros count in DefleMask's larger steps
 * @param cutoffMacrosRace whether an absolute cutoff macro lets go of the cutoff between its steps
 */
record Settings(
    boolean latestNoteWins,
    boolean legacyEnvelopeWaits,
    boolean coarseRelativeMacros,
    boolean cutoffMacrosRace) {
  static Settings of(Flags flags) {
    return new Settings(
        SidChips.KEY_PRIORITY.get(flags),
        SidChips.LATE_ENVELOPE_EFFECT.get(flags),
        SidChips.COARSE_RELATIVE_MACROS.get(flags),
        SidChips.MACRO_RACE.get(flags));
  }

  /** How far a step of a relative macro goes, where DefleMask's steps count {@code oldUnit}. */
  int relativeStep(int step, int oldUnit) {
    return coarseRelativeMacros ? (byte) step * oldUnit : step;
  }
}
