package org.furkit.engine.chip.sid;

import org.furkit.core.chip.NumberFlag;
import org.furkit.core.chip.SidChips;
import org.furkit.core.model.Flags;

/**
 * The hard reset, or hard restart. The SID's envelope can start up to 33 ms late, depending on what
 * it did before. So the gate is closed with a fast envelope a few ticks ahead of each note.
 */
final class HardReset {
  private static final int NIBBLE = 0x0F;

  private final Registers registers;
  private final Flags flags;

  /** The ticks between the reset and the note. With none, there is no reset. */
  private int lead;

  HardReset(Registers registers, Flags flags) {
    this.registers = registers;
    this.flags = flags;
    int initial = SidChips.RESET_TICKS.get(flags);
    lead = initial < 0 ? 1 : initial;
  }

  int lead() {
    return lead;
  }

  void setLead(int ticks) {
    lead = ticks;
  }

  /** Gives a voice the envelope that it has during the reset. */
  void writeEnvelope(int voice) {
    registers.attackDecay(voice, rate(SidChips.RESET_ATTACK), rate(SidChips.RESET_DECAY));
    registers.sustainRelease(voice, rate(SidChips.RESET_SUSTAIN), rate(SidChips.RESET_RELEASE));
  }

  private int rate(NumberFlag flag) {
    return flag.get(flags) & NIBBLE;
  }
}
