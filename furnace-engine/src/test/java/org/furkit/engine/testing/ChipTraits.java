package org.furkit.engine.testing;

import static org.furkit.core.model.InstrumentType.ADPCM_A;
import static org.furkit.core.model.InstrumentType.ADPCM_B;
import static org.furkit.core.model.InstrumentType.AY;
import static org.furkit.core.model.InstrumentType.MULTIPCM;
import static org.furkit.core.model.InstrumentType.OPL;
import static org.furkit.core.model.InstrumentType.OPL_DRUMS;
import static org.furkit.core.model.InstrumentType.OPN;
import static org.furkit.core.model.InstrumentType.SAMPLE;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentType;

/**
 * What a song for a chip would use.
 *
 * @param flags its flags, each a switch or {@code name=number of choices}
 */
record ChipTraits(int maxVolume, List<String> flags, List<InstrumentType> instruments) {
  private static final String OPN_FLAGS =
      "clockSel=6 prescale=3 fbAllOps noExtMacros memROM memParallel";
  private static final String SID_FLAGS =
      "clockSel=3 keyPriority no1EUpdate multiplyRel macroRace initResetTime=4 testAttack=16"
          + " testDecay=16 testSustain=16 testRelease=16";
  private static final String SNES_FLAGS =
      "antiClick volScaleL=128 volScaleR=128 echo echoMask=256 echoDelay=16 echoFeedback=128"
          + " echoVolL=128 echoVolR=128 echoFilter0=128 echoFilter7=128";
  private static final String OPL_FLAGS = "clockSel=6 compatPan compatYPitch";

  static ChipTraits of(ChipType type) {
    return switch (type) {
      case SMS -> of(15, "clockSel=7 chipType=10 noEasyNoise noPhaseReset", InstrumentType.SN76489);
      case T6W28 -> of(15, "noEasyNoise", InstrumentType.T6W28);
      case NES -> of(15, "clockSel=3 dpcmMode", InstrumentType.NES, SAMPLE);
      case FDS -> of(32, "clockSel=3", InstrumentType.FDS);
      case GB -> of(15, "chipType=4 enoughAlready invertWave noAntiClick", InstrumentType.GAME_BOY);
      case PCE -> of(31, "chipType=2 clockSel=2 noAntiClick", InstrumentType.PC_ENGINE, SAMPLE);
      case AY8910 -> of(15, "chipType=4 clockSel=16 halfClock stereo", AY, AY, SAMPLE);
      case AY8930 -> of(31, "clockSel=14 halfClock stereo", InstrumentType.AY8930, SAMPLE);
      case YM2612, YM2612_EXT, YM2612_CSM, YM2612_DUALPCM, YM2612_DUALPCM_EXT ->
          of(
              127,
              "chipType=3 clockSel=5 fbAllOps noExtMacros interruptSimCycles=20",
              OPN,
              OPN,
              SAMPLE);
      case YM2151 -> of(127, "clockSel=3 brokenPitch", InstrumentType.OPM);
      case YM2203, YM2203_EXT, YM2203_CSM -> of(127, OPN_FLAGS, OPN, AY);
      case YM2608, YM2608_EXT, YM2608_CSM -> of(127, OPN_FLAGS, OPN, AY, ADPCM_A, ADPCM_B, SAMPLE);
      case YM2610,
          YM2610_EXT,
          YM2610_FULL,
          YM2610_FULL_EXT,
          YM2610_CSM,
          YM2610B,
          YM2610B_EXT,
          YM2610B_CSM ->
          of(127, "clockSel=2 fbAllOps noExtMacros", OPN, AY, ADPCM_A, ADPCM_B, SAMPLE);
      case OPLL, OPLL_DRUMS, VRC7 ->
          of(15, "clockSel=4 patchSet=4 fixedAll noTopHatFreq", InstrumentType.OPLL);
      case OPL, OPL2, OPL3, OPL_DRUMS, OPL2_DRUMS, OPL3_DRUMS ->
          of(63, OPL_FLAGS, OPL, OPL, OPL_DRUMS);
      case Y8950, Y8950_DRUMS -> of(63, OPL_FLAGS, OPL, OPL_DRUMS, ADPCM_B, SAMPLE);
      case OPL4, OPL4_DRUMS -> of(63, "clockSel=3 ramSize=7", OPL, OPL_DRUMS, MULTIPCM, SAMPLE);
      case SAA1099 -> of(15, "clockSel=3", InstrumentType.SAA1099);
      case POKEY -> of(15, "clockSel=2", InstrumentType.POKEY);
      case LYNX -> of(127, "tuned", InstrumentType.LYNX, SAMPLE);
      case SCC, SCC_PLUS -> of(15, "clockSel=4", InstrumentType.SCC);
      case SWAN -> of(15, "stereo", InstrumentType.WONDERSWAN, SAMPLE);
      case VBOY -> of(15, "noAntiClick romMode screwThis", InstrumentType.VIRTUAL_BOY);
      case X1_010 -> of(15, "clockSel=3 isBanked stereo", InstrumentType.X1_010, SAMPLE);
      case C64_6581, C64_8580, C64_PCM -> of(15, SID_FLAGS, InstrumentType.C64);
      case VRC6 -> of(15, "clockSel=3", InstrumentType.VRC6, InstrumentType.VRC6_SAW, SAMPLE);
      case MMC5 -> of(15, "clockSel=3", InstrumentType.NES, SAMPLE);
      case N163 -> of(15, "clockSel=3 channels=8 lenCompensate", InstrumentType.N163);
      case VERA -> of(63, "", InstrumentType.VERA, SAMPLE);
      default -> ofSampleChip(type);
    };
  }

  private static ChipTraits ofSampleChip(ChipType type) {
    return switch (type) {
      case SEGAPCM, SEGAPCM_COMPAT -> of(127, "oldSlides", InstrumentType.SEGA_PCM, SAMPLE);
      case RF5C68 -> of(255, "chipType=2 clockSel=3", InstrumentType.RF5C68, SAMPLE);
      case YMZ280B -> of(255, "clockSel=6", InstrumentType.YMZ280B, SAMPLE);
      case QSOUND -> of(255, "echoDelay=2726 echoFeedback=256", InstrumentType.QSOUND, SAMPLE);
      case MSM6258 -> of(8, "clockSel=4 variableRate", InstrumentType.MSM6258, SAMPLE);
      case MSM6295 -> of(8, "clockSel=15 isBanked rateSel", InstrumentType.MSM6295, SAMPLE);
      case GA20 -> of(255, "", InstrumentType.GA20, SAMPLE);
      case K053260 -> of(127, "clockSel=2", InstrumentType.K053260, SAMPLE);
      case C140 -> of(255, "bankType=3", InstrumentType.C140, SAMPLE);
      case C219 -> of(255, "", InstrumentType.C219, SAMPLE);
      case SNES -> of(127, SNES_FLAGS, InstrumentType.SNES);
      default -> throw new IllegalArgumentException("no traits for " + type);
    };
  }

  private static ChipTraits of(int maxVolume, String flags, InstrumentType... instruments) {
    return new ChipTraits(
        maxVolume, flags.isEmpty() ? List.of() : List.of(flags.split(" ")), List.of(instruments));
  }
}
