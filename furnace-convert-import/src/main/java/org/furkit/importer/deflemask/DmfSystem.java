package org.furkit.importer.deflemask;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.common.Words;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentType;

/** A machine that DefleMask writes for, and the chips and instruments that stand for it. */
enum DmfSystem {
  YMU759(0x01, InstrumentType.OPL, InstrumentType.OPL, ChipType.YMU759),
  GENESIS(0x02, InstrumentType.OPN, InstrumentType.SN76489, ChipType.YM2612, ChipType.SMS),
  GENESIS_EXTENDED(
      0x42, InstrumentType.OPN, InstrumentType.SN76489, ChipType.YM2612_EXT, ChipType.SMS),
  MASTER_SYSTEM(0x03, InstrumentType.OPN, InstrumentType.SN76489, ChipType.SMS),
  MASTER_SYSTEM_FM(0x43, InstrumentType.OPLL, InstrumentType.SN76489, ChipType.SMS, ChipType.OPLL),
  GAME_BOY(0x04, InstrumentType.GAME_BOY, InstrumentType.GAME_BOY, ChipType.GB),
  PC_ENGINE(0x05, InstrumentType.PC_ENGINE, InstrumentType.PC_ENGINE, ChipType.PCE),
  NES(0x06, InstrumentType.OPN, InstrumentType.NES, ChipType.NES),
  NES_VRC7(0x46, InstrumentType.OPLL, InstrumentType.NES, ChipType.NES, ChipType.VRC7),
  NES_FDS(0x86, InstrumentType.OPN, InstrumentType.NES, ChipType.NES, ChipType.FDS),
  C64_8580(0x07, InstrumentType.C64, InstrumentType.C64, ChipType.C64_8580),
  C64_6581(0x47, InstrumentType.C64, InstrumentType.C64, ChipType.C64_6581),
  ARCADE(0x08, InstrumentType.OPM, InstrumentType.OPM, ChipType.YM2151, ChipType.SEGAPCM_COMPAT),
  NEO_GEO(0x09, InstrumentType.OPN, InstrumentType.AY, ChipType.YM2610),
  NEO_GEO_EXTENDED(0x49, InstrumentType.OPN, InstrumentType.AY, ChipType.YM2610_EXT),
  MSX(0x0A, InstrumentType.AY, InstrumentType.AY, ChipType.AY8910, ChipType.SCC);

  private static final int YM2149 = 1;

  private final int id;
  final InstrumentType fmType;
  final InstrumentType standardType;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<ChipType> types;

  DmfSystem(int id, InstrumentType fmType, InstrumentType standardType, ChipType... types) {
    this.id = id;
    this.fmType = fmType;
    this.standardType = standardType;
    this.types = List.of(types);
  }

  static DmfSystem read(BlockReader in) {
    int id = in.u8();
    for (DmfSystem system : values()) {
      if (system.id == id) {
        return system;
      }
    }
    throw in.error("system 0x" + Words.hex(id) + " is unknown; it may be a newer DefleMask's");
  }

  int channelCount() {
    return types.stream().mapToInt(ChipType::channelCount).sum();
  }

  ChipType chipOf(int channel) {
    return types.get(channel < types.get(0).channelCount() ? 0 : 1);
  }

  /** Returns the chips, set to behave as DefleMask plays them. */
  List<Chip> chips() {
    List<Chip> chips = new ArrayList<>(List.of(withQuirks(Chip.of(types.get(0)))));
    if (types.size() > 1) {
      chips.add(Chip.of(types.get(1)).withVolume(types.get(1) == ChipType.SMS ? 0.5f : 1));
    }
    return chips;
  }

  private static Chip withQuirks(Chip chip) {
    return switch (chip.type()) {
      case SMS -> chip.withFlag("noEasyNoise", true);
      case GB -> chip.withFlag("enoughAlready", true);
      case NES -> chip.withFlag("dpcmMode", false);
      case YM2151 -> chip.withFlag("brokenPitch", true);
      case AY8910 -> chip.withFlag("chipType", YM2149);
      case C64_6581, C64_8580 ->
          chip.withFlag("keyPriority", false)
              .withFlag("initResetTime", 1)
              .withFlag("multiplyRel", true)
              .withFlag("macroRace", true);
      default -> chip;
    };
  }

  /** Returns the name that Furnace gives to the song's system. */
  String title() {
    return switch (this) {
      case GENESIS -> "Sega Genesis/Mega Drive";
      case GENESIS_EXTENDED -> "Sega Genesis Extended Channel 3";
      case MASTER_SYSTEM -> "Sega Master System";
      case NES_VRC7 -> "Famicom + Konami VRC7";
      case NES_FDS -> "Famicom Disk System";
      case ARCADE -> "YM2151 + SegaPCM Arcade (compatibility)";
      default -> types.size() == 1 ? types.get(0).displayName() : "multi-system";
    };
  }

  /** Returns the largest step of a wavetable. */
  int waveMax() {
    return switch (this) {
      case GAME_BOY -> 15;
      case NES_FDS -> 63;
      case MSX -> 255;
      default -> 31;
    };
  }
}
