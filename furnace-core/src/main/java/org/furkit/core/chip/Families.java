package org.furkit.core.chip;

import org.furkit.core.model.ChipType;

/** Finds the family that describes a chip, and loads no other. */
final class Families {
  private Families() {}

  static Facts factsOf(ChipType type) {
    return switch (type) {
      case SMS -> PsgChips.sn76489();
      case T6W28 -> PsgChips.t6w28();
      case AY8910 -> PsgChips.ay8910();
      case AY8930 -> PsgChips.ay8930();
      case SAA1099 -> PsgChips.saa1099();

      case NES, CHIP_5E01 -> NesChips.nes();
      case VRC6 -> NesChips.vrc6();
      case FDS -> NesChips.fds();
      case MMC5 -> NesChips.mmc5();
      case N163 -> NesChips.n163();

      case C64_6581, C64_8580 -> SidChips.sid();
      case C64_PCM -> SidChips.sidWithSamples();
      case SID2 -> SidChips.sid2();
      case SID3 -> SidChips.sid3();
      case SOUND_UNIT -> SidChips.soundUnit();

      case GB -> WavetableChips.gameBoy();
      case PCE -> WavetableChips.pcEngine();
      case SWAN -> WavetableChips.wonderSwan();
      case VBOY -> WavetableChips.virtualBoy();
      case SCC, SCC_PLUS -> WavetableChips.scc();
      case BUBSYS_WSG -> WavetableChips.bubbleSystem();
      case NAMCO, NAMCO_15XX, NAMCO_POLEPOS -> WavetableChips.namco(type.channelCount());
      case NAMCO_CUS30 -> WavetableChips.namcoC30();
      case X1_010 -> WavetableChips.x1010();
      case SM8521 -> WavetableChips.sm8521();
      default -> fm(type);
    };
  }

  private static Facts fm(ChipType type) {
    return switch (type) {
      case YM2612, YM2612_EXT, YM2612_CSM, YM2612_DUALPCM, YM2612_DUALPCM_EXT ->
          OpnChips.ym2612(type);
      case YM2203, YM2203_EXT, YM2203_CSM -> OpnChips.ym2203(type);
      case YM2608, YM2608_EXT, YM2608_CSM -> OpnChips.ym2608(type);
      case YM2610, YM2610_EXT -> OpnChips.neoGeoCd(type);
      case YM2610_FULL, YM2610_FULL_EXT, YM2610_CSM -> OpnChips.ym2610(type);
      case YM2610B, YM2610B_EXT, YM2610B_CSM -> OpnChips.ym2610b(type);

      case YM2151 -> OpmChips.ym2151();
      case OPZ -> OpmChips.ym2414();

      case OPLL, OPLL_DRUMS, VRC7 -> OplChips.opll(type);
      case OPL, OPL2 -> OplChips.opl(false);
      case OPL_DRUMS, OPL2_DRUMS -> OplChips.opl(true);
      case Y8950, Y8950_DRUMS -> OplChips.y8950(type == ChipType.Y8950_DRUMS);
      case OPL3, OPL3_DRUMS -> OplChips.opl3(type == ChipType.OPL3_DRUMS);
      case OPL4, OPL4_DRUMS -> OplChips.opl4(type == ChipType.OPL4_DRUMS);
      case ESFM -> OplChips.esfm();
      case YMU759 -> OplChips.ymu759();
      default -> pcm(type);
    };
  }

  private static Facts pcm(ChipType type) {
    return switch (type) {
      case SEGAPCM, SEGAPCM_COMPAT -> ArcadePcmChips.segaPcm(type.channelCount());
      case MULTIPCM -> ArcadePcmChips.multiPcm();
      case RF5C68 -> ArcadePcmChips.rf5c68();
      case QSOUND -> ArcadePcmChips.qsound();
      case MSM6258 -> ArcadePcmChips.msm6258();
      case MSM6295 -> ArcadePcmChips.msm6295();
      case YMZ280B -> ArcadePcmChips.ymz280b();
      case K007232 -> ArcadePcmChips.k007232();
      case K053260 -> ArcadePcmChips.k053260();
      case GA20 -> ArcadePcmChips.ga20();
      case C140 -> ArcadePcmChips.c140();
      case C219 -> ArcadePcmChips.c219();

      case AMIGA -> ComputerPcmChips.amiga();
      case SNES -> ComputerPcmChips.snes();
      case GBA_DMA -> ComputerPcmChips.gbaDma();
      case GBA_MINMOD -> ComputerPcmChips.gbaMinMod();
      case NDS -> ComputerPcmChips.nintendoDs();
      case ES5506 -> ComputerPcmChips.es5506();
      case PCM_DAC -> ComputerPcmChips.dac();
      default -> other(type);
    };
  }

  private static Facts other(ChipType type) {
    return switch (type) {
      case TIA -> ToneChips.tia();
      case POKEY -> ToneChips.pokey();
      case LYNX -> ToneChips.lynx();
      case VIC20 -> ToneChips.vic20();
      case TED -> ToneChips.ted();
      case VERA -> ToneChips.vera();
      case DAVE -> ToneChips.dave();
      case SUPERVISION -> ToneChips.supervision();
      case UPD1771C -> ToneChips.upd1771c();
      case MSM5232 -> ToneChips.msm5232();

      case PCSPKR -> Beepers.pcSpeaker();
      case SFX_BEEPER -> Beepers.spectrum();
      case SFX_BEEPER_QUADTONE -> Beepers.quadTone();
      case PET -> Beepers.pet();
      case POKEMINI -> Beepers.pokemonMini();
      case PV1000 -> Beepers.pv1000();
      case PONG -> Beepers.pong();

      case POWERNOISE -> FantasyChips.powerNoise();
      case BIFURCATOR -> FantasyChips.bifurcator();
      case KLATTSCH -> FantasyChips.klattsch();
      case DUMMY, SMS_OPLL, NES_VRC7 -> FantasyChips.dummy(type.channelCount());
      default -> throw new AssertionError("no family describes " + type);
    };
  }
}
