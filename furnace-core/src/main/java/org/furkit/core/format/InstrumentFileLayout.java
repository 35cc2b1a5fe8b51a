package org.furkit.core.format;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroSet;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;

/**
 * What Furnace saves in an instrument file. A module keeps every setting of an instrument, but a
 * file keeps only those that its type uses.
 */
public final class InstrumentFileLayout {
  private final Instrument instrument;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private boolean listsSamples;
  private boolean listsWavetables;

  /** Works out the layout of an instrument's file. */
  public InstrumentFileLayout(Instrument instrument) {
    this.instrument = instrument;
    addChipFeatures();
    addSampleFeatures();
    addWavetableFeatures();
    addMacroFeatures();
    addIf(!instrument.name().isEmpty(), Feature.NAME);
  }

  private void addChipFeatures() {
    List<Feature> own =
        switch (instrument.type()) {
          case OPN, OPM, OPZ -> List.of(Feature.FM);
          case OPLL, OPL, OPL_DRUMS ->
              instrument.drums().enabled()
                  ? List.of(Feature.FM, Feature.DRUMS)
                  : List.of(Feature.FM);
          case ESFM -> List.of(Feature.FM, Feature.ESFM);
          case GAME_BOY -> List.of(Feature.GAME_BOY);
          case C64 -> List.of(Feature.C64);
          case SID2 -> List.of(Feature.C64, Feature.SID2);
          case SID3 -> List.of(Feature.SID3);
          case FDS, VIRTUAL_BOY -> List.of(Feature.FDS);
          case N163 -> List.of(Feature.N163);
          case X1_010 -> List.of(Feature.X1_010);
          case ES5506 -> List.of(Feature.ES5506);
          case MULTIPCM -> List.of(Feature.MULTI_PCM);
          case SNES -> List.of(Feature.SNES);
          case SOUND_UNIT -> List.of(Feature.SOUND_UNIT);
          case NES -> List.of(Feature.DPCM_MAP);
          case POWER_NOISE, POWER_NOISE_SLOPE -> List.of(Feature.POWER_NOISE);
          case KLATTSCH -> List.of(Feature.KLATTSCH);
          default -> List.of();
        };
    features.addAll(own);
  }

  private void addSampleFeatures() {
    switch (instrument.type()) {
      case SAMPLE, SNES -> addSample(!instrument.sample().useWave());
      case PC_ENGINE,
          AY,
          AY8930,
          VRC6,
          WONDERSWAN,
          LYNX,
          X1_010,
          SOUND_UNIT,
          NDS,
          SID3,
          SUPERVISION ->
          addSample(instrument.sample().useSample());
      case ES5506,
          MULTIPCM,
          NES,
          MSM6258,
          MSM6295,
          ADPCM_A,
          ADPCM_B,
          SEGA_PCM,
          QSOUND,
          YMZ280B,
          RF5C68,
          K007232,
          GA20,
          K053260,
          C140,
          C219,
          GBA_DMA,
          GBA_MINMOD ->
          addSample(true);
      default -> {}
    }
  }

  private void addSample(boolean withList) {
    features.add(Feature.SAMPLE);
    listsSamples = withList;
  }

  private void addWavetableFeatures() {
    switch (instrument.type()) {
      case GAME_BOY,
          PC_ENGINE,
          FDS,
          VIRTUAL_BOY,
          N163,
          SCC,
          WONDERSWAN,
          X1_010,
          SNES,
          NAMCO_WSG,
          SM8521,
          SID3 -> {
        boolean synthesised = instrument.waveSynth().enabled();
        addIf(synthesised, Feature.WAVE_SYNTH);
        listsWavetables = synthesised || !instrument.macro(MacroTarget.WAVE).isEmpty();
      }
      default -> {}
    }
  }

  private void addMacroFeatures() {
    addIf(!instrument.macros().isEmpty(), Feature.MACROS);
    if (!features.contains(Feature.FM) && !features.contains(Feature.SID3)) {
      return;
    }
    // OPN and OPM have none of the parameters that follow the SSG envelope.
    boolean basic =
        instrument.type() == InstrumentType.OPN || instrument.type() == InstrumentType.OPM;
    for (int operator = 0; operator < operators(); operator++) {
      for (OperatorParameter parameter : MacroSet.NO_OPERATOR_MACROS.targets()) {
        boolean used = !basic || parameter.compareTo(OperatorParameter.SSG_ENVELOPE) <= 0;
        addIf(
            used && !instrument.operatorMacro(operator, parameter).isEmpty(),
            Feature.operator(operator));
      }
    }
  }

  private void addIf(boolean condition, Feature feature) {
    if (condition) {
      features.add(feature);
    }
  }

  /** Returns whether Furnace saves the instrument's samples with it. */
  public boolean listsSamples() {
    return listsSamples;
  }

  /** Returns whether Furnace saves the instrument's wavetables with it. */
  public boolean listsWavetables() {
    return listsWavetables;
  }

  /** Returns whether the instrument has settings that Furnace would not save. */
  public boolean losesSettings() {
    return !features.containsAll(InstrumentBlock.changedFeatures(instrument, losslessVersion()))
        || operatorsToKeepAll() > operators();
  }

  /**
   * Returns the instrument with the settings that Furnace would not save back at their defaults.
   */
  public Instrument savedPart() {
    Instrument saved =
        Instrument.builder(instrument.type()).unknownFeatures(instrument.unknownFeatures()).build();
    int version = losslessVersion();
    for (Feature feature : features) {
      byte[] content = encode(feature, operators(), version);
      saved = feature.read(BlockReader.of(content, feature.code()), content.length, saved, version);
    }
    return saved;
  }

  /**
   * The narrowest format that holds the sample map, and above the release so that no flag is lost.
   */
  private int losslessVersion() {
    return instrument.sample().map().firstNote() < 0
        ? FormatVersion.NEWEST
        : FormatVersion.RELEASE + 1;
  }

  /** Returns the features to write: Furnace's choice, and any other that holds something. */
  Set<Feature> featuresToKeepAll(int version) {
    Set<Feature> all = InstrumentBlock.changedFeatures(instrument, version);
    all.addAll(features);
    return all;
  }

  /** Returns a feature's content, with nothing lost. */
  byte[] encode(Feature feature, int version) {
    return encode(feature, operatorsToKeepAll(), version);
  }

  private byte[] encode(Feature feature, int operators, int version) {
    if (feature != Feature.FM) {
      return feature.encode(instrument, version);
    }
    BlockWriter out = new BlockWriter(64);
    FmFeatures.writePatch(out, instrument.fm(), operators);
    return out.toByteArray();
  }

  private int operators() {
    boolean two =
        instrument.type() == InstrumentType.OPLL
            || (instrument.type() == InstrumentType.OPL && !instrument.fm().fourOperators());
    return two ? 2 : FmPatch.OPERATORS;
  }

  private int operatorsToKeepAll() {
    for (int i = operators(); i < FmPatch.OPERATORS; i++) {
      FmOperator operator = instrument.fm().operators().get(i);
      FmOperator unset = FmPatch.DEFAULT.operators().get(i);
      if (!Arrays.equals(operator.parameters(), unset.parameters())
          || operator.volumeScaling() != unset.volumeScaling()) {
        return FmPatch.OPERATORS;
      }
    }
    return operators();
  }
}
