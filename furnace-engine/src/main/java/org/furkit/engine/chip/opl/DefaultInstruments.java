package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.VIBRATO;

import java.util.List;
import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;

/** What a channel plays before the pattern has given it an instrument. */
final class DefaultInstruments {
  private static final int HOLD = CustomInstrument.HOLD;

  /** The fixed pitches of the drums, each a block and an F-number. */
  private static final int KICK_PITCH = 0x640;

  private static final int SNARE_PITCH = 0x6A0;
  private static final int TOM_PITCH = 0x380;

  static final Instrument OPLL =
      Instrument.builder(InstrumentType.OPLL)
          .fm(
              FmPatch.DEFAULT
                  .withFeedback(7)
                  .withFms(1)
                  .withOperator(
                      0, operator(40, 5, 15, 5, 3, 3).with(SSG_ENVELOPE, HOLD).with(VIBRATO, 1))
                  .withOperator(1, operator(0, 1, 15, 1, 11, 6).with(SSG_ENVELOPE, HOLD)))
          .build();

  static final Instrument OPL =
      Instrument.builder(InstrumentType.OPL)
          .fm(
              FmPatch.DEFAULT
                  .withFeedback(7)
                  .withOperator(0, operator(22, 3, 31, 2, 15, 7).with(LEVEL_SCALING, 1))
                  .withOperator(1, operator(0, 1, 31, 3, 11, 12)))
          .drums(oplDrumPitches(false))
          .build();

  static final Instrument OPL_DRUMS =
      Instrument.builder(InstrumentType.OPL_DRUMS)
          .fm(
              OPL.fm()
                  .withOperators(
                      List.of(
                          operator(0, 1, 13, 8, 4, 8),
                          operator(0, 5, 15, 8, 5, 9),
                          operator(0, 1, 10, 10, 5, 5).with(KEY_SCALE_RATE, 1),
                          operator(0, 2, 12, 8, 10, 7))))
          .drums(oplDrumPitches(true))
          .build();

  private DefaultInstruments() {}

  private static FixedDrums oplDrumPitches(boolean enabled) {
    return new FixedDrums(enabled, KICK_PITCH, SNARE_PITCH, TOM_PITCH);
  }

  private static FmOperator operator(
      int level, int multiplier, int attack, int decay, int sustain, int release) {
    return FmOperator.ZERO
        .with(TOTAL_LEVEL, level)
        .with(MULTIPLIER, multiplier)
        .with(ATTACK_RATE, attack)
        .with(DECAY_RATE, decay)
        .with(SUSTAIN_LEVEL, sustain)
        .with(RELEASE_RATE, release);
  }
}
