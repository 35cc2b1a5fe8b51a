package org.furkit.importer.deflemask;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.COARSE_DETUNE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.FIXED_FREQUENCY;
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
import static org.furkit.core.model.OperatorParameter.TREMOLO_DEPTH;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.VIBRATO_DEPTH;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Source;

/** A DefleMask instrument. It has no signature, and names its system only from version 11. */
public final class DmpFile {
  /** The size of a four-operator patch in every version but 10 and the first two. */
  public static final int FM_SIZE = 51;

  private static final int FIRST_FM_SIZE = 49;

  private static final int MODES_SINCE = 2;
  private static final int WIDE_STEPS_SINCE = 6;
  private static final int ARPEGGIO_MODES_SINCE = 9;
  private static final int ALWAYS_FOUR_OPERATORS_SINCE = 10;
  private static final int SYSTEMS_SINCE = 11;

  private static final int UNSTATED = 0;
  private static final int YMU759 = 1;
  private static final int GENESIS = 2;
  private static final int MASTER_SYSTEM = 3;
  private static final int GAME_BOY = 4;
  private static final int PC_ENGINE = 5;
  private static final int NES = 6;
  private static final int C64_8580 = 7;
  private static final int ARCADE = 8;
  private static final int NEO_GEO = 9;
  private static final int C64_6581 = 0x17;

  private static final int FOUR_BIT_VOLUME = 15;

  private static final List<OperatorParameter> START =
      List.of(
          MULTIPLIER, TOTAL_LEVEL, ATTACK_RATE, DECAY_RATE, SUSTAIN_LEVEL, RELEASE_RATE, TREMOLO);

  private static final List<OperatorParameter> YMU759_END =
      List.of(
          WAVEFORM,
          LEVEL_SCALING,
          VIBRATO,
          FIXED_FREQUENCY,
          SUSTAIN,
          KEY_SCALE_RATE,
          VIBRATO_DEPTH,
          TREMOLO_DEPTH);

  private final Source source;
  private final BlockReader in;
  private final int version;
  private final int system;

  private DmpFile(Source source) {
    this.source = source;
    this.in = source.reader();
    this.version = in.inRange(in.u8(), 0, SYSTEMS_SINCE, "the version");
    this.system = version < SYSTEMS_SINCE ? UNSTATED : readSystem(in);
  }

  private static int readSystem(BlockReader in) {
    int system = in.u8();
    return system == C64_6581 ? C64_8580 : in.inRange(system, YMU759, NEO_GEO, "the system");
  }

  public static Instrument read(Source source) {
    DmpFile file = new DmpFile(source);
    BlockReader in = file.in;
    boolean fm = file.version < MODES_SINCE || in.inRange(in.u8(), 0, 1, "the mode") == 1;
    Instrument instrument = fm ? file.readFm() : file.readStandard();
    source.requireFewMisfits();
    if (in.remaining() > in.position()) {
      throw source.refusal("most of the file comes after the end of an instrument");
    }
    source.expectEnd(in);
    return instrument;
  }

  private Instrument readFm() {
    PatchDraft draft = new PatchDraft(source);
    boolean four = readHasFourOperators();
    draft.fourOperators(four);
    if (version >= MODES_SINCE) {
      draft.vibratoDepth(in.u8());
    }
    draft.feedback(in.u8());
    draft.algorithm(in.u8());
    if (system != YMU759) {
      draft.tremoloDepth(in.u8());
    }
    InstrumentType type =
        switch (system) {
          case YMU759 -> InstrumentType.OPL;
          case MASTER_SYSTEM, NES -> InstrumentType.OPLL;
          case ARCADE -> InstrumentType.OPM;
          default -> InstrumentType.OPN;
        };
    for (int i = 0; i < (four ? FmPatch.OPERATORS : 2); i++) {
      draft.read(in, i, START);
      switch (type) {
        case OPL -> draft.read(in, i, YMU759_END);
        case OPLL -> readOpllEnd(draft, i);
        default -> readOpnEnd(draft, i);
      }
    }
    if (type == InstrumentType.OPLL) {
      // The chip has two operators; the file's other two are only padding.
      draft.operator(2, FmPatch.DEFAULT.operators().get(2));
      draft.operator(3, FmPatch.DEFAULT.operators().get(3));
    }
    return draft.toInstrument(type, source.name());
  }

  /** Writers disagreed about the switch, so the size of the file comes first. */
  private boolean readHasFourOperators() {
    if (version >= ALWAYS_FOUR_OPERATORS_SINCE) {
      return true;
    }
    boolean set = in.bool();
    int size = source.content().length;
    return version < MODES_SINCE ? size == FIRST_FM_SIZE || !set : size == FM_SIZE || set;
  }

  private void readOpnEnd(PatchDraft draft, int operator) {
    draft.set(operator, RATE_SCALING, in.u8());
    int detunes = in.u8();
    draft.set(operator, DETUNE, detunes & 0xF);
    draft.set(operator, COARSE_DETUNE, detunes >> 4);
    draft.read(in, operator, List.of(SUSTAIN_RATE, SSG_ENVELOPE));
  }

  /** The OPLL's settings take the places of the OPN's, with the preset in that of DT2. */
  private void readOpllEnd(PatchDraft draft, int operator) {
    draft.set(operator, KEY_SCALE_RATE, in.bool() ? 1 : 0);
    int presetAndVibrato = in.u8();
    draft.set(operator, VIBRATO, presetAndVibrato == 0 ? 0 : 1);
    if (operator == 0) {
      draft.opllPreset(presetAndVibrato >> 4);
    }
    draft.set(operator, LEVEL_SCALING, in.bool() ? 1 : 0);
    draft.set(operator, SSG_ENVELOPE, in.u8());
  }

  private Instrument readStandard() {
    InstrumentType type =
        switch (system) {
          case GAME_BOY -> InstrumentType.GAME_BOY;
          case PC_ENGINE -> InstrumentType.PC_ENGINE;
          case C64_8580 -> InstrumentType.C64;
          case ARCADE -> InstrumentType.OPM;
          case NEO_GEO -> InstrumentType.AY;
          default -> InstrumentType.SN76489;
        };
    StandardInstrument.Layout layout =
        new StandardInstrument.Layout(
            version >= WIDE_STEPS_SINCE, version >= ARPEGGIO_MODES_SINCE, true, true, true);
    Instrument instrument = new StandardInstrument(source, in, layout).read(type, source.name());
    // A volume above 15 gives away a chip that the file does not name.
    boolean loud =
        Arrays.stream(instrument.macro(MacroTarget.VOLUME).values().toArray())
            .anyMatch(volume -> volume > FOUR_BIT_VOLUME);
    if (loud && (system == NES || system == UNSTATED)) {
      InstrumentType wider = system == NES ? InstrumentType.FDS : InstrumentType.PC_ENGINE;
      return instrument.toBuilder().type(wider).build();
    }
    return system == NEO_GEO ? StandardInstrument.forNeoGeoSsg(instrument) : instrument;
  }

  /** Returns a patch for the Genesis, or for the arcade system if it is not an OPN's. */
  public static byte[] write(Instrument instrument) {
    FmPatch fm = instrument.fm();
    boolean opn = instrument.type() == InstrumentType.OPN;
    BlockWriter out = new BlockWriter(FM_SIZE);
    out.u8(SYSTEMS_SINCE);
    out.u8(opn ? GENESIS : ARCADE);
    out.bool(true); // FM, not standard.
    out.u8(fm.fms());
    out.u8(fm.feedback());
    out.u8(fm.algorithm());
    out.u8(fm.ams());
    for (FmOperator operator : fm.operators()) {
      START.forEach(parameter -> out.u8(operator.get(parameter)));
      out.u8(operator.rateScaling());
      out.u8((opn ? 0 : operator.coarseDetune() << 4) | operator.detune());
      out.u8(operator.sustainRate());
      out.u8(operator.ssgEnvelope());
    }
    return out.toByteArray();
  }
}
