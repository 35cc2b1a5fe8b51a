package org.furkit.importer.fm;

import static org.furkit.core.model.OperatorParameter.COARSE_DETUNE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.FIXED_FREQUENCY;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.TREMOLO_DEPTH;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.VIBRATO_DEPTH;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.furkit.core.common.Words;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroSet;
import org.furkit.core.model.OperatorParameter;

/** Finds what an FM instrument lost in a file, of the settings that its own chip uses. */
public final class PatchLosses {
  private static final Set<OperatorParameter> COMMON = EnumSet.range(TREMOLO, TOTAL_LEVEL);

  private final Instrument before;
  private final Instrument after;
  private final List<String> losses = new ArrayList<>();

  private PatchLosses(Instrument before, Instrument after) {
    this.before = before;
    this.after = after;
  }

  /** Returns the names of the settings in which the two differ. */
  public static List<String> between(Instrument before, Instrument after) {
    PatchLosses comparison = new PatchLosses(before, after);
    comparison.compareVoice();
    comparison.compareOperators();
    return comparison.losses;
  }

  static String nameOf(OperatorParameter parameter) {
    return parameter == SSG_ENVELOPE ? "SSG-EG" : Words.of(parameter).replace('-', ' ');
  }

  private void compareVoice() {
    boolean macros =
        !before.macros().isEmpty() || !before.operatorMacros().stream().allMatch(MacroSet::isEmpty);
    if (macros) {
      losses.add("macros");
    }
    compare("algorithm", FmPatch::algorithm);
    compare("fixed block", FmPatch::block);
    if (before.type() == InstrumentType.OPL) {
      compare("drum mode", FmPatch::opllPreset);
      if (before.drums().enabled()) {
        losses.add("fixed drum pitches");
      }
      return;
    }
    compare("FMS", FmPatch::fms);
    compare("AMS", FmPatch::ams);
    if (before.type() == InstrumentType.OPZ) {
      compare("second LFO", fm -> List.of(fm.fms2(), fm.ams2()));
    }
  }

  private void compareOperators() {
    for (OperatorParameter parameter : parametersOf(before.type())) {
      compareEach(nameOf(parameter), operator -> operator.get(parameter));
    }
    compareEach("operator switches", FmOperator::enabled);
    compareEach("volume scaling", FmOperator::volumeScaling);
  }

  private void compareEach(String name, Function<FmOperator, Object> setting) {
    boolean two = before.type() == InstrumentType.OPL && !before.fm().fourOperators();
    compare(
        name,
        fm -> fm.operators().stream().limit(two ? 2 : FmPatch.OPERATORS).map(setting).toList());
  }

  private void compare(String name, Function<FmPatch, Object> setting) {
    if (!setting.apply(before.fm()).equals(setting.apply(after.fm()))) {
      losses.add(name);
    }
  }

  private static Set<OperatorParameter> parametersOf(InstrumentType type) {
    Set<OperatorParameter> used = EnumSet.copyOf(COMMON);
    used.addAll(
        switch (type) {
          case OPL -> List.of(LEVEL_SCALING, SUSTAIN, VIBRATO, WAVEFORM, KEY_SCALE_RATE);
          case OPN -> List.of(RATE_SCALING, DETUNE, SUSTAIN_RATE, SSG_ENVELOPE);
          default -> List.of(RATE_SCALING, DETUNE, SUSTAIN_RATE, COARSE_DETUNE);
        });
    if (type == InstrumentType.OPZ) {
      used.addAll(List.of(TREMOLO_DEPTH, VIBRATO_DEPTH, FIXED_FREQUENCY, LEVEL_SCALING, WAVEFORM));
    }
    return used;
  }
}
