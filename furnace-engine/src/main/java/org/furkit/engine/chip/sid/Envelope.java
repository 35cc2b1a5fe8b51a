package org.furkit.engine.chip.sid;

import java.util.List;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;

/** One voice's attack, decay, sustain and release. */
final class Envelope {
  /** A part of the envelope, with its macro. */
  enum Stage {
    ATTACK(MacroTarget.EX5),
    DECAY(MacroTarget.EX6),
    SUSTAIN(MacroTarget.EX7),
    RELEASE(MacroTarget.EX8);

    private final MacroTarget macro;

    Stage(MacroTarget macro) {
      this.macro = macro;
    }
  }

  /** In the order in which they come. */
  static final List<Stage> STAGES = List.of(Stage.values());

  private static final int MAX = 15;

  private final Registers registers;
  private final int voice;
  private int attack;
  private int decay;
  private int sustain;
  private int release;

  Envelope(Registers registers, int voice) {
    this.registers = registers;
    this.voice = voice;
  }

  /** Takes an instrument's envelope. One that sustains at the top has nothing to decay. */
  void load(C64Patch patch) {
    attack = patch.attack();
    decay = patch.sustain() == MAX ? 0 : patch.decay();
    sustain = patch.sustain();
    release = patch.release();
  }

  /** Takes the low four bits of a value, without telling the chip. */
  void set(Stage stage, int value) {
    switch (stage) {
      case ATTACK -> attack = value & MAX;
      case DECAY -> decay = value & MAX;
      case SUSTAIN -> sustain = value & MAX;
      case RELEASE -> release = value & MAX;
    }
  }

  /** Takes and writes this tick's steps of the four macros. */
  void follow(Macros macros) {
    for (int i = 0; i < STAGES.size(); i++) {
      Stage stage = STAGES.get(i);
      if (macros.stepped(stage.macro)) {
        set(stage, macros.value(stage.macro));
        write(stage);
      }
    }
  }

  /** Writes the register that a stage shares with its neighbour. */
  void write(Stage stage) {
    switch (stage) {
      case ATTACK, DECAY -> registers.attackDecay(voice, attack, decay);
      case SUSTAIN, RELEASE -> registers.sustainRelease(voice, sustain, release);
    }
  }

  void write() {
    write(Stage.ATTACK);
    write(Stage.SUSTAIN);
  }
}
