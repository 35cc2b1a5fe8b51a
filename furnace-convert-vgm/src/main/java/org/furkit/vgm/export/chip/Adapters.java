package org.furkit.vgm.export.chip;

import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.core.model.ChipType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;
import org.jspecify.annotations.Nullable;

/** The chips that VGM holds. It is a switch so that a run loads only the adapters it uses. */
public final class Adapters {
  /** The header's mask F8 and shift 13, which make the top five bits of control a 64 KiB bank. */
  private static final int SEGA_PCM_BANKING = 0xF8000D;

  private static final double SEGA_PCM_GAIN = 0.67;
  private static final int SEGA_CD_MODEL = 1;
  private static final int GAME_BOY_NR10 = 0xFF10;

  private Adapters() {}

  @FunctionalInterface
  private interface Factory {
    ChipAdapter adapt(SongChip chip);
  }

  /** Whether VGM has such a chip. */
  public static boolean holds(ChipType type) {
    return factoryFor(type) != null;
  }

  /**
   * Adds a chip to its recording.
   *
   * @throws NoRoomException if the file cannot take the chip
   */
  static ChipAdapter adapt(SongChip chip) {
    Factory factory = factoryFor(chip.type());
    if (factory == null) {
      throw new IllegalArgumentException("VGM has no " + chip.type());
    }
    return factory.adapt(chip);
  }

  /** The numbers are gains. See {@link SongChip#add}. */
  private static @Nullable Factory factoryFor(ChipType type) {
    return switch (type) {
      case SMS -> Sn76489Adapter::sn76489;
      case T6W28 -> Sn76489Adapter::t6w28;
      case NES -> NesAdapter::new;
      case FDS -> FdsAdapter::new;
      case GB -> Adapters::gameBoy;
      case PCE -> PcEngineAdapter::new;
      case AY8910, AY8930 -> AyAdapter::new;
      case SCC, SCC_PLUS -> SccAdapter::new;
      case SWAN -> WonderSwanAdapter::new;
      case VBOY -> VirtualBoyAdapter::new;
      // libvgm plays not even its wavetables until it has a ROM.
      case X1_010 -> chip -> new X1010Adapter(chip).loadingEmptyMemory();
      case SAA1099 -> plain(VgmChip.SAA1099, 1);
      case POKEY -> plain(VgmChip.POKEY, 0.8);
      case LYNX -> LynxAdapter::new;

      case SEGAPCM, SEGAPCM_COMPAT -> Adapters::segaPcm;
      case RF5C68 -> Adapters::ricoh;
      case YMZ280B -> plain(VgmChip.YMZ280B, 0.72, SampleMemory.YMZ280B);
      case QSOUND -> plain(VgmChip.QSOUND, 1, SampleMemory.QSOUND, SampleMemory.QSOUND);
      case GA20 -> plain(VgmChip.GA20, 0.4, SampleMemory.GA20);
      case K053260 -> plain(VgmChip.K053260, 0.4, SampleMemory.K053260);
      case C140 -> NamcoAdapter::c140;
      case C219 -> NamcoAdapter::c219;
      case MSM6258 -> Msm6258Adapter::new;
      case MSM6295 -> plain(VgmChip.MSM6295, 1, SampleMemory.MSM6295);

      case YM2151 -> plain(VgmChip.YM2151, 1);
      case YM2203, YM2203_EXT, YM2203_CSM -> YamahaChips::ym2203;
      case YM2608, YM2608_EXT, YM2608_CSM -> YamahaChips::ym2608;
      case YM2610, YM2610_FULL, YM2610_EXT, YM2610_FULL_EXT, YM2610_CSM -> YamahaChips::ym2610;
      case YM2610B, YM2610B_EXT, YM2610B_CSM -> YamahaChips::ym2610b;
      case YM2612, YM2612_EXT, YM2612_CSM, YM2612_DUALPCM, YM2612_DUALPCM_EXT -> Ym2612Adapter::new;
      case OPLL, OPLL_DRUMS, VRC7 -> YamahaChips::opll;
      case OPL, OPL_DRUMS -> plain(VgmChip.YM3526, 1);
      case OPL2, OPL2_DRUMS -> plain(VgmChip.YM3812, 1);
      case OPL3, OPL3_DRUMS -> YamahaChips::ymf262;
      case Y8950, Y8950_DRUMS -> YamahaChips::y8950;
      case OPL4, OPL4_DRUMS -> YamahaChips::ymf278b;
      default -> null;
    };
  }

  private static Factory plain(VgmChip kind, double gain, SampleMemory... memories) {
    return chip -> new ChipAdapter(chip, chip.add(kind, gain), memories);
  }

  private static ChipAdapter gameBoy(SongChip chip) {
    return plain(VgmChip.GAME_BOY, 0.75).adapt(chip).countingFrom(GAME_BOY_NR10);
  }

  /** VGM counts half of the SegaPCM's clock. */
  private static ChipAdapter segaPcm(SongChip chip) {
    ChipPort port = chip.add(VgmChip.SEGA_PCM, chip.clock() / 2, SEGA_PCM_GAIN);
    port.setSettings(SEGA_PCM_BANKING);
    return new ChipAdapter(chip, port, SampleMemory.SEGA_PCM);
  }

  private static ChipAdapter ricoh(SongChip chip) {
    boolean segaCd = ArcadePcmChips.RF5C68_MODEL.get(chip.flags()) == SEGA_CD_MODEL;
    return (segaCd
            ? plain(VgmChip.RF5C164, 0.8, SampleMemory.RF5C164)
            : plain(VgmChip.RF5C68, 1.1, SampleMemory.RF5C68))
        .adapt(chip);
  }
}
