package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.LoopMode;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;

/** Instruments for the tests of this family, and ways to read what they played. */
final class Fixtures {
  /** Operators that differ in level (1 to 4, by index) and have all other fields at 0. */
  static final FmPatch PLAIN =
      FmPatch.DEFAULT
          .withFeedback(0)
          .withOperators(List.of(operator(1), operator(2), operator(3), operator(4)));

  /** An operator with a value of its own in each field. */
  static final FmOperator BUSY =
      operator(9)
          .with(TREMOLO, 1)
          .with(SUSTAIN, 1)
          .with(KEY_SCALE_RATE, 1)
          .with(MULTIPLIER, 3)
          .with(LEVEL_SCALING, 2)
          .with(ATTACK_RATE, 12)
          .with(DECAY_RATE, 5)
          .with(SUSTAIN_LEVEL, 6)
          .with(RELEASE_RATE, 7)
          .with(WAVEFORM, 6);

  /** The tick at which a {@link #resettingLoop} jumps back. */
  static final int LOOP_TICK = 8;

  private Fixtures() {}

  static Instrument fm(FmPatch patch) {
    return Instrument.builder(InstrumentType.OPL).fm(patch).build();
  }

  /** A chip whose first instrument is {@link #PLAIN}. */
  static Tune plain(ChipType type) {
    return Tune.on(type).instrument(fm(PLAIN));
  }

  /** A chip whose {@link #PLAIN} instrument sets an operator's parameter in its second tick. */
  static Tune withMacro(ChipType type, int operator, OperatorParameter parameter, int value) {
    Macro macro = Macro.sequence(PLAIN.operators().get(operator).get(parameter), value);
    return Tune.on(type)
        .instrument(fm(PLAIN).toBuilder().operatorMacro(operator, parameter, macro).build());
  }

  /** Loops back to a second, empty pattern, in the mode that resets the chip and seeks there. */
  static Tune resettingLoop(Tune tune) {
    return tune.compat(settings -> settings.with(LoopMode.RESET))
        .repeating(4)
        .length(LOOP_TICK / 2)
        .orders(0, 1)
        .pattern(1, 1, "", "", "", "... .. .. 0B01");
  }

  /** The values of some registers at the end of a tick, such as {@code "20=01 40=3F"}. */
  static String state(Take take, int tick, int... registers) {
    return Arrays.stream(registers)
        .mapToObj(register -> "%02X=%02X".formatted(register, take.value(tick, register)))
        .collect(Collectors.joining(" "));
  }

  /** The first sample memory that the driver states. */
  static MemoryImage memory(Take take) {
    return take.memories().get(0);
  }

  private static FmOperator operator(int level) {
    return FmOperator.ZERO.with(TOTAL_LEVEL, level);
  }
}
