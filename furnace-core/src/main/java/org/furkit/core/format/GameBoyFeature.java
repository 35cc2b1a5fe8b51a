package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.GameBoyStep;

/** The Game Boy's envelope and hardware sequence (GB). */
public final class GameBoyFeature {
  private static final int DOUBLE_WAVE_SINCE = 196;

  private static final int ENVELOPE = 0;
  private static final int SWEEP = 1;
  private static final int WAIT = 2;
  private static final int WAIT_FOR_RELEASE = 3;
  private static final int LOOP = 4;
  private static final int LOOP_UNTIL_RELEASE = 5;

  private GameBoyFeature() {}

  static GameBoyPatch read(BlockReader in, int version) {
    int envelope = in.u8();
    int soundLength = in.u8();
    int flags = in.u8();
    return new GameBoyPatch(
        Bits.field(envelope, 0, 4),
        Bits.isSet(envelope, 4),
        Bits.field(envelope, 5, 3),
        soundLength,
        Bits.isSet(flags, 0),
        Bits.isSet(flags, 1),
        version >= DOUBLE_WAVE_SINCE && Bits.isSet(flags, 2),
        readSequence(in));
  }

  static void write(BlockWriter out, GameBoyPatch patch) {
    out.u8(patch.period() << 5 | Bits.flag(patch.rising(), 4) | patch.volume());
    out.u8(patch.soundLength());
    out.u8(Bits.flags(patch.softwareEnvelope(), patch.alwaysInit(), patch.doubleWave()));
    out.u8(patch.sequence().size());
    for (GameBoyStep step : patch.sequence()) {
      writeStep(out, step);
    }
  }

  /** Reads a hardware sequence, which old instruments store in the same way. */
  public static List<GameBoyStep> readSequence(BlockReader in) {
    List<GameBoyStep> steps = new ArrayList<>();
    for (int left = in.u8(); left > 0; left--) {
      steps.add(readStep(in, steps.size()));
    }
    return steps;
  }

  private static GameBoyStep readStep(BlockReader in, int position) {
    int command = in.u8();
    int data = in.u16();
    return switch (command) {
      case ENVELOPE ->
          new GameBoyStep.Envelope(
              Bits.field(data, 4, 4), Bits.isSet(data, 3), Bits.field(data, 0, 3), data >> 8);
      case SWEEP ->
          new GameBoyStep.Sweep(
              Bits.field(data, 4, 3), Bits.isSet(data, 3), Bits.field(data, 0, 3));
      case WAIT -> new GameBoyStep.Wait(data + 1);
      case WAIT_FOR_RELEASE -> new GameBoyStep.WaitForRelease();
      case LOOP -> new GameBoyStep.Loop(data);
      case LOOP_UNTIL_RELEASE -> new GameBoyStep.LoopUntilRelease(data);
      default -> new GameBoyStep.Loop(Codes.nextStep(in, position, command));
    };
  }

  private static void writeStep(BlockWriter out, GameBoyStep step) {
    if (step instanceof GameBoyStep.Envelope envelope) {
      int register = envelope.volume() << 4 | Bits.flag(envelope.rising(), 3) | envelope.period();
      writeStep(out, ENVELOPE, envelope.soundLength() << 8 | register);
    } else if (step instanceof GameBoyStep.Sweep sweep) {
      writeStep(out, SWEEP, sweep.period() << 4 | Bits.flag(sweep.down(), 3) | sweep.shift());
    } else if (step instanceof GameBoyStep.Wait wait) {
      writeStep(out, WAIT, wait.ticks() - 1);
    } else if (step instanceof GameBoyStep.Loop loop) {
      writeStep(out, LOOP, loop.position());
    } else if (step instanceof GameBoyStep.LoopUntilRelease loop) {
      writeStep(out, LOOP_UNTIL_RELEASE, loop.position());
    } else {
      writeStep(out, WAIT_FOR_RELEASE, 0);
    }
  }

  private static void writeStep(BlockWriter out, int command, int data) {
    out.u8(command);
    out.u16(data);
  }
}
