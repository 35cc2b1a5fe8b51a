package org.furkit.engine.chip.snes;

/** A register with a bit for each voice, which is written between a tick's key off and key on. */
final class Switches {
  private final Registers registers;
  private final int register;
  private int voices;
  private boolean due = true;

  Switches(Registers registers, int register, int voices) {
    this.registers = registers;
    this.register = register;
    this.voices = voices;
  }

  void set(int voice, boolean on) {
    voices = on ? voices | 1 << voice : voices & ~(1 << voice);
    due = true;
  }

  void refresh() {
    due = true;
  }

  void writeChanges() {
    if (due) {
      registers.switches(register, voices);
      due = false;
    }
  }
}
