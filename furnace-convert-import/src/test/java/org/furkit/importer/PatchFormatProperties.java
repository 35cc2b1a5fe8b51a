package org.furkit.importer;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.COARSE_DETUNE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.OperatorParameter;
import org.furkit.core.testing.Dice;
import org.furkit.core.testing.RandomAssets;

class PatchFormatProperties {
  private static final List<OperatorParameter> OPL =
      List.of(
          TREMOLO,
          ATTACK_RATE,
          DECAY_RATE,
          MULTIPLIER,
          RELEASE_RATE,
          SUSTAIN_LEVEL,
          TOTAL_LEVEL,
          LEVEL_SCALING,
          SUSTAIN,
          VIBRATO,
          WAVEFORM,
          KEY_SCALE_RATE);

  private static final List<OperatorParameter> TFI =
      List.of(
          ATTACK_RATE,
          DECAY_RATE,
          MULTIPLIER,
          RELEASE_RATE,
          SUSTAIN_LEVEL,
          TOTAL_LEVEL,
          RATE_SCALING,
          DETUNE,
          SUSTAIN_RATE);

  /** Returns a random instrument that uses all that the format holds, and nothing else. */
  private static Instrument within(PatchFormat format, Dice dice) {
    boolean opl = format.accepts(InstrumentType.OPL);
    boolean opm = format == PatchFormat.OPM || (format == PatchFormat.DMP && dice.flag());
    boolean four = opl ? dice.flag() : format == PatchFormat.DMP || format == PatchFormat.OPM;
    List<OperatorParameter> parameters = new ArrayList<>(opl ? OPL : TFI);
    FmPatch fm = FmPatch.DEFAULT.withFeedback(dice.bits(3)).withFourOperators(four);
    fm = fm.withAlgorithm(dice.bits(!opl ? 3 : four ? 2 : 1));
    if (!opl) {
      parameters.add(opm ? COARSE_DETUNE : SSG_ENVELOPE);
    }
    if (!opl && format != PatchFormat.TFI) {
      parameters.add(TREMOLO);
      fm = fm.withFms(dice.bits(3)).withAms(dice.bits(2));
    }
    for (int i = 0; i < (opl && !four ? 2 : 4); i++) {
      for (OperatorParameter parameter : parameters) {
        int value = dice.between(0, max(parameter, opl));
        fm = fm.withOperator(i, fm.operators().get(i).with(parameter, value));
      }
    }
    InstrumentType type = opl ? InstrumentType.OPL : opm ? InstrumentType.OPM : InstrumentType.OPN;
    return Instrument.builder(type).name("Bäss").fm(fm).build();
  }

  private static int max(OperatorParameter parameter, boolean opl) {
    return switch (parameter) {
      case ATTACK_RATE, DECAY_RATE, TOTAL_LEVEL -> opl ? parameter.max() / 2 : parameter.max();
      case DETUNE -> 6;
      default -> parameter.max();
    };
  }

  @Property(seed = "1", tries = 600)
  void importingGivesTheSamePatch(@ForAll long seed, @ForAll PatchFormat format) {
    Instrument instrument = within(format, new Dice(seed));
    List<String> warnings = new ArrayList<>();
    byte[] file = format.write(instrument, warnings::add);
    ImportResult result = FurnaceImport.read(file, "Bäss" + format.extension());
    assertEquals(List.of(instrument), Fixtures.instruments(result));
    assertEquals(List.of(), warnings);
    assertEquals(List.of(), result.warnings());
  }

  @Property(seed = "1", tries = 300)
  void anyInstrumentOfTheFamilyGivesAValidFile(@ForAll long seed, @ForAll PatchFormat format) {
    InstrumentType type =
        format.accepts(InstrumentType.OPL) ? InstrumentType.OPL : InstrumentType.OPZ;
    Instrument wild =
        new RandomAssets(new Dice(seed), 232).instrument().toBuilder().type(type).build();
    Instrument back = Fixtures.first(format.write(wild, warning -> {}), format.extension());
    assertEquals(wild.fm().feedback(), back.fm().feedback());
  }
}
