package org.furkit.core.legacy;

import static org.furkit.core.legacy.OldMacros.Field.DELAY;
import static org.furkit.core.legacy.OldMacros.Field.FLAGS;
import static org.furkit.core.legacy.OldMacros.Field.LENGTH;
import static org.furkit.core.legacy.OldMacros.Field.LOOP;
import static org.furkit.core.legacy.OldMacros.Field.MODE;
import static org.furkit.core.legacy.OldMacros.Field.RELEASE;
import static org.furkit.core.legacy.OldMacros.Field.SPEED;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.ReadLog;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroSet;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;

/**
 * An instrument from before format 127 (INST). It stores the settings of every chip, in sections
 * that follow the order in which Furnace gained them.
 */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
public final class OldInstrumentBlock {
  /** The block's tag. */
  public static final String TAG = "INST";

  /** The height of the PC Engine's volume editor and of the AY's noise editor. */
  private static final int FIVE_BITS = 31;

  private static final OperatorParameter FIRST_BASIC = OperatorParameter.TREMOLO;
  private static final OperatorParameter LAST_BASIC = OperatorParameter.SSG_ENVELOPE;
  private static final OperatorParameter FIRST_EXTENDED = OperatorParameter.TREMOLO_DEPTH;
  private static final OperatorParameter LAST_EXTENDED = OperatorParameter.KEY_SCALE_RATE;

  private final BlockReader in;
  private final int version;
  private final OldPatches patches;
  private final OldMacros macros;
  private final List<OldMacros> operators = new ArrayList<>();
  private InstrumentType typeByMacroHeight = InstrumentType.SN76489;

  private OldInstrumentBlock(BlockReader in, int version) {
    this.in = in;
    this.version = version;
    patches = new OldPatches(in, version);
    macros = new OldMacros(in, MacroSet.NONE.targets().size(), MacroTarget.VOLUME, 4);
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      operators.add(
          new OldMacros(in, LAST_EXTENDED.ordinal() + 1, OperatorParameter.TOTAL_LEVEL, 1));
    }
  }

  /** Reads the block, and upgrades its instrument. */
  public static Instrument read(BlockReader at, int version, ReadLog log) {
    log.step("old-instruments", "converted instruments to the layout of features");
    OldInstrumentBlock block = new OldInstrumentBlock(at.unsizedBlock(TAG), version);
    block.readSections();
    return Upgrades.correct(block.draft(), version, log);
  }

  private void readSections() {
    patches.readFirstChips();
    readFirstMacros();
    if (version >= 29) {
      readFmMacros();
    }
    if (version >= 44) {
      macros.read(MacroTarget.VOLUME, MacroTarget.AMS, RELEASE);
      readOperators(FIRST_BASIC, LAST_BASIC, RELEASE);
    }
    if (version >= 61) {
      readOperators(FIRST_EXTENDED, LAST_EXTENDED, LENGTH, LOOP, RELEASE, FLAGS);
      readOperatorValues(FIRST_EXTENDED, LAST_EXTENDED);
    }
    patches.readFormats63To73();
    if (version >= 76) {
      macros.read(MacroTarget.PAN_LEFT, MacroTarget.EX8, LENGTH, LOOP, RELEASE, FLAGS);
      macros.readValues(MacroTarget.PAN_LEFT, MacroTarget.EX8);
    }
    patches.readFormats76To79();
    if (version >= 84) {
      // The arpeggio macro has had a mode from the start.
      macros.read(MacroTarget.VOLUME, MacroTarget.VOLUME, MODE);
      macros.read(MacroTarget.DUTY, MacroTarget.EX8, MODE);
    }
    patches.readFormats89To109();
    if (version >= 111) {
      macros.read(MacroTarget.VOLUME, MacroTarget.EX8, SPEED, DELAY);
      readOperators(FIRST_BASIC, LAST_EXTENDED, SPEED, DELAY);
    }
  }

  private void readFirstMacros() {
    MacroTarget last = version >= 17 ? MacroTarget.EX3 : MacroTarget.WAVE;
    macros.read(MacroTarget.VOLUME, last, LENGTH, LOOP);
    macros.read(MacroTarget.ARPEGGIO, MacroTarget.ARPEGGIO, MODE);
    int volumeHeight = in.u8();
    int dutyHeight = in.u8();
    in.skip(1);
    if (dutyHeight == FIVE_BITS) {
      typeByMacroHeight = InstrumentType.AY;
    } else if (volumeHeight == FIVE_BITS) {
      typeByMacroHeight = InstrumentType.PC_ENGINE;
    }
    macros.readValues(MacroTarget.VOLUME, last);
  }

  private void readFmMacros() {
    macros.read(MacroTarget.ALGORITHM, MacroTarget.AMS, LENGTH, LOOP);
    macros.read(MacroTarget.VOLUME, MacroTarget.AMS, FLAGS);
    macros.readValues(MacroTarget.ALGORITHM, MacroTarget.AMS);
    readOperators(FIRST_BASIC, LAST_BASIC, LENGTH, LOOP, FLAGS);
    readOperatorValues(FIRST_BASIC, LAST_BASIC);
  }

  private void readOperators(
      OperatorParameter first, OperatorParameter last, OldMacros.Field... fields) {
    for (OldMacros operator : operators) {
      operator.read(first, last, fields);
    }
  }

  private void readOperatorValues(OperatorParameter first, OperatorParameter last) {
    for (OldMacros operator : operators) {
      operator.readValues(first, last);
    }
  }

  private InstrumentDraft draft() {
    Instrument.Builder instrument = patches.toBuilder();
    for (int i = 0; i < operators.size(); i++) {
      for (OperatorParameter parameter : MacroSet.NO_OPERATOR_MACROS.targets()) {
        if (!operators.get(i).isEmpty(parameter)) {
          instrument.operatorMacro(i, parameter, operators.get(i).macro(parameter));
        }
      }
    }
    InstrumentDraft draft =
        new InstrumentDraft(instrument.build(), patches.volumeIsCutoff(), typeByMacroHeight);
    for (MacroTarget target : MacroSet.NONE.targets()) {
      draft.setMacro(target, macros.macro(target));
    }
    return draft;
  }
}
