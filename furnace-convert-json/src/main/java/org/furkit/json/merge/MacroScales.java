package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroSet;
import org.furkit.json.form.MacroForm;

/** Format 245 changed the units of envelope and LFO macros, so those cannot cross it unchanged. */
final class MacroScales {
  static final String CAUSE =
      "an envelope or LFO macro was edited in a format that scales it differently; check it in Furnace";

  private MacroScales() {}

  /** Whether a side edited such a macro in other units than the merged file will have. */
  static boolean clash(Versions<Integer> versions, Versions<Instrument> instruments) {
    Versions<Boolean> rescaled = versions.map(version -> version >= MacroForm.RESCALED);
    if (rescaled.ours().equals(rescaled.theirs())) {
      return false;
    }
    Revision behind = rescaled.ours().equals(rescaled.base()) ? Revision.OURS : Revision.THEIRS;
    return !curves(instruments.base()).containsAll(curves(instruments.get(behind)));
  }

  private static List<Ints> curves(Instrument instrument) {
    List<Ints> curves = new ArrayList<>();
    addCurves(instrument.macros(), curves);
    instrument.operatorMacros().forEach(macros -> addCurves(macros, curves));
    return curves;
  }

  private static <T extends Enum<T>> void addCurves(MacroSet<T> macros, List<Ints> curves) {
    for (T target : macros.targets()) {
      if (macros.get(target).kind() != Macro.Kind.SEQUENCE) {
        curves.add(macros.get(target).values());
      }
    }
  }
}
