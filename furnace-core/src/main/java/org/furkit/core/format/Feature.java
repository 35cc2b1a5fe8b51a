package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroSet;
import org.furkit.core.model.OperatorParameter;
import org.furkit.core.model.PowerNoisePatch;
import org.furkit.core.model.X1010Patch;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an instrument in format 127 and later, in the order that Furnace writes them. Each
 * is stored as a two-character code, a 16-bit size and its content.
 */
enum Feature {
  NAME("NA"),
  FM("FM"),
  MACROS("MA"),
  C64("64"),
  GAME_BOY("GB"),
  SAMPLE("SM"),
  OPERATOR_1("O1"),
  OPERATOR_2("O2"),
  OPERATOR_3("O3"),
  OPERATOR_4("O4"),
  DRUMS("LD"),
  SNES("SN"),
  N163("N1"),
  FDS("FD"),
  WAVE_SYNTH("WS"),
  MULTI_PCM("MP"),
  SOUND_UNIT("SU"),
  ES5506("ES"),
  X1_010("X1"),
  DPCM_MAP("NE"),
  ESFM("EF"),
  POWER_NOISE("PN"),
  SID2("S2"),
  SID3("S3"),
  KLATTSCH("KT");

  /** The code that ends the features. It has no size. */
  static final String END = "EN";

  static final List<Feature> ALL = List.of(values());

  private static final List<Feature> OPERATORS =
      List.of(OPERATOR_1, OPERATOR_2, OPERATOR_3, OPERATOR_4);

  private final String code;

  Feature(String code) {
    this.code = code;
  }

  static @Nullable Feature of(String code) {
    for (Feature feature : ALL) {
      if (feature.code.equals(code)) {
        return feature;
      }
    }
    return null;
  }

  static Feature operator(int index) {
    return OPERATORS.get(index);
  }

  String code() {
    return code;
  }

  /**
   * Reads this feature's content, and returns the instrument with it added.
   *
   * @param length the bytes that it claims, which only a list without a count must keep to
   */
  Instrument read(BlockReader in, int length, Instrument base, int version) {
    Instrument.Builder to = base.toBuilder();
    Instrument.Builder changed =
        switch (this) {
          case NAME -> to.name(in.text());
          case FM -> to.fm(FmFeatures.readPatch(in, version));
          case MACROS -> to.macros(MacroFeature.read(in, length, base.macros(), true));
          case C64 -> to.c64(SidFeatures.readC64(in, version));
          case GAME_BOY -> to.gameBoy(GameBoyFeature.read(in, version));
          case SAMPLE -> to.sample(SampleMapFeatures.readSample(in, version));
          case OPERATOR_1, OPERATOR_2, OPERATOR_3, OPERATOR_4 ->
              to.operatorMacros(readOperatorMacros(in, length, base, version));
          case DRUMS -> to.drums(FmFeatures.readDrums(in));
          case SNES -> to.snes(PcmFeatures.readSnes(in, version));
          case N163 -> to.n163(WaveFeatures.readN163(in, version));
          case FDS -> to.fds(WaveFeatures.readFds(in, 0));
          case WAVE_SYNTH -> to.waveSynth(WaveFeatures.readWaveSynth(in));
          case MULTI_PCM -> to.multiPcm(PcmFeatures.readMultiPcm(in, version));
          case SOUND_UNIT -> to.soundUnit(SoftSynthFeatures.readSoundUnit(in, version));
          case ES5506 -> to.es5506(PcmFeatures.readEs5506(in));
          case X1_010 -> to.x1010(new X1010Patch(in.s32()));
          case DPCM_MAP ->
              to.sample(
                  base.sample()
                      .withMap(SampleMapFeatures.readDpcm(in, base.sample().map(), version)));
          case ESFM -> to.esfm(FmFeatures.readEsfm(in));
          case POWER_NOISE -> to.powerNoise(new PowerNoisePatch(in.u8()));
          case SID2 -> to.sid2(SidFeatures.readSid2(in));
          case SID3 -> to.sid3(SidFeatures.readSid3(in));
          case KLATTSCH -> to.klattsch(SoftSynthFeatures.readKlattsch(in.slice(length, in.name())));
        };
    return changed.build();
  }

  private List<MacroSet<OperatorParameter>> readOperatorMacros(
      BlockReader in, int length, Instrument base, int version) {
    List<MacroSet<OperatorParameter>> all = new ArrayList<>(base.operatorMacros());
    boolean keepEverything = version > FormatVersion.RELEASE;
    all.set(
        operatorIndex(), MacroFeature.read(in, length, all.get(operatorIndex()), keepEverything));
    return all;
  }

  /** Returns this feature's content, without its code and size. */
  byte[] encode(Instrument from, int version) {
    BlockWriter out = new BlockWriter(64);
    switch (this) {
      case NAME -> out.text(from.name());
      case FM -> FmFeatures.writePatch(out, from.fm(), FmPatch.OPERATORS);
      case MACROS -> MacroFeature.write(out, from.macros());
      case C64 -> SidFeatures.writeC64(out, from.c64());
      case GAME_BOY -> GameBoyFeature.write(out, from.gameBoy());
      case SAMPLE -> SampleMapFeatures.writeSample(out, from.sample(), version);
      case OPERATOR_1, OPERATOR_2, OPERATOR_3, OPERATOR_4 ->
          MacroFeature.write(out, from.operatorMacros().get(operatorIndex()));
      case DRUMS -> FmFeatures.writeDrums(out, from.drums());
      case SNES -> PcmFeatures.writeSnes(out, from.snes());
      case N163 -> WaveFeatures.writeN163(out, from.n163());
      case FDS -> WaveFeatures.writeFds(out, from.fds());
      case WAVE_SYNTH -> WaveFeatures.writeWaveSynth(out, from.waveSynth());
      case MULTI_PCM -> PcmFeatures.writeMultiPcm(out, from.multiPcm());
      case SOUND_UNIT -> SoftSynthFeatures.writeSoundUnit(out, from.soundUnit());
      case ES5506 -> PcmFeatures.writeEs5506(out, from.es5506());
      case X1_010 -> out.s32(from.x1010().bankSlot());
      case DPCM_MAP -> SampleMapFeatures.writeDpcm(out, from.sample().map(), version);
      case ESFM -> FmFeatures.writeEsfm(out, from.esfm());
      case POWER_NOISE -> out.u8(from.powerNoise().octave());
      case SID2 -> SidFeatures.writeSid2(out, from.sid2());
      case SID3 -> SidFeatures.writeSid3(out, from.sid3());
      case KLATTSCH -> SoftSynthFeatures.writeKlattsch(out, from.klattsch());
    }
    return out.toByteArray();
  }

  private int operatorIndex() {
    return OPERATORS.indexOf(this);
  }
}
