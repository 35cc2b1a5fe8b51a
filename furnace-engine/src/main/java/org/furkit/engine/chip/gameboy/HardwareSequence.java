package org.furkit.engine.chip.gameboy;

import java.util.List;
import org.furkit.core.model.GameBoyStep;

/** Runs an instrument's hardware sequence, which changes the envelope and sweep during a note. */
final class HardwareSequence {
  /** Keeps a loop without a wait from running for ever. */
  private static final int MAX_STEPS_PER_TICK = 4;

  private int position;
  private int wait;
  private boolean released;

  void start() {
    position = 0;
    wait = 0;
    released = false;
  }

  void release() {
    released = true;
  }

  /** Runs the steps that are due in this tick. */
  void tick(List<GameBoyStep> steps, GameBoyVoice voice) {
    wait = Math.max(0, wait - 1);
    for (int i = 0; i < MAX_STEPS_PER_TICK && wait == 0 && position < steps.size(); i++) {
      GameBoyStep step = steps.get(position++);
      if (step instanceof GameBoyStep.Envelope envelope) {
        voice.restartWith(envelope);
      } else if (step instanceof GameBoyStep.Sweep sweep) {
        voice.setSweep(
            sweep.period() << 4 | (sweep.down() ? Registers.SWEEP_DOWN : 0) | sweep.shift());
      } else if (step instanceof GameBoyStep.Wait pause) {
        wait = pause.ticks();
      } else if (step instanceof GameBoyStep.WaitForRelease && !released) {
        position--;
        wait = 1;
      } else if (step instanceof GameBoyStep.Loop loop) {
        position = loop.position();
      } else if (step instanceof GameBoyStep.LoopUntilRelease loop && !released) {
        position = loop.position();
      }
    }
  }
}
