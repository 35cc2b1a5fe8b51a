package org.furkit.engine.chip;

import org.furkit.core.model.ChipType;
import org.furkit.engine.chip.ay.Ay8910;
import org.furkit.engine.chip.ay.Ay8930;
import org.furkit.engine.chip.gameboy.GameBoy;
import org.furkit.engine.chip.lynx.Lynx;
import org.furkit.engine.chip.namco163.Namco163;
import org.furkit.engine.chip.nes.Fds;
import org.furkit.engine.chip.nes.Mmc5;
import org.furkit.engine.chip.nes.Nes;
import org.furkit.engine.chip.oki.Msm6258;
import org.furkit.engine.chip.oki.Msm6295;
import org.furkit.engine.chip.opl.Opl;
import org.furkit.engine.chip.opl.Opl4;
import org.furkit.engine.chip.opl.Opll;
import org.furkit.engine.chip.opl.Y8950;
import org.furkit.engine.chip.opm.Ym2151;
import org.furkit.engine.chip.opn.AdpcmOpn;
import org.furkit.engine.chip.opn.Layout;
import org.furkit.engine.chip.opn.Ym2203;
import org.furkit.engine.chip.opn.Ym2612;
import org.furkit.engine.chip.pcengine.PcEngine;
import org.furkit.engine.chip.pcm.C140;
import org.furkit.engine.chip.pcm.C219;
import org.furkit.engine.chip.pcm.Ga20;
import org.furkit.engine.chip.pcm.K053260;
import org.furkit.engine.chip.pcm.Qsound;
import org.furkit.engine.chip.pcm.Rf5c68;
import org.furkit.engine.chip.pcm.SegaPcm;
import org.furkit.engine.chip.pcm.Ymz280b;
import org.furkit.engine.chip.pokey.Pokey;
import org.furkit.engine.chip.saa1099.Saa1099;
import org.furkit.engine.chip.scc.Scc;
import org.furkit.engine.chip.sid.Sid;
import org.furkit.engine.chip.sn76489.Sn76489;
import org.furkit.engine.chip.sn76489.T6w28;
import org.furkit.engine.chip.snes.Snes;
import org.furkit.engine.chip.vera.Vera;
import org.furkit.engine.chip.virtualboy.VirtualBoy;
import org.furkit.engine.chip.vrc6.Vrc6;
import org.furkit.engine.chip.wonderswan.WonderSwan;
import org.furkit.engine.chip.x1010.X1010;
import org.furkit.engine.voice.ChipDriver;
import org.jspecify.annotations.Nullable;

/** The driver of each chip. It is a switch so that a run loads only the drivers it uses. */
public final class Drivers {
  private Drivers() {}

  /** The driver for a chip, or null if it has none. */
  public static ChipDriver.@Nullable Factory driverFor(ChipType type) {
    return switch (type) {
      case SMS -> Sn76489::new;
      case T6W28 -> T6w28::new;

      // Nintendo and NEC consoles
      case NES -> Nes::new;
      case FDS -> Fds::new;
      case MMC5 -> Mmc5::new;
      case VRC6 -> Vrc6::new;
      case N163 -> Namco163::new;
      case SNES -> Snes::new;
      case GB -> GameBoy::new;
      case PCE -> PcEngine::new;

      // AY family
      case AY8910 -> Ay8910::new;
      case AY8930 -> Ay8930::new;

      // Tone and wavetable
      case C64_6581, C64_8580, C64_PCM -> Sid::new;
      case VERA -> Vera::new;
      case SCC, SCC_PLUS -> Scc::new;
      case SWAN -> WonderSwan::new;
      case VBOY -> VirtualBoy::new;
      case X1_010 -> X1010::new;
      case SAA1099 -> Saa1099::new;
      case POKEY -> Pokey::new;
      case LYNX -> Lynx::new;

      // PCM
      case SEGAPCM, SEGAPCM_COMPAT -> SegaPcm::new;
      case RF5C68 -> Rf5c68::new;
      case YMZ280B -> Ymz280b::new;
      case QSOUND -> Qsound::new;
      case GA20 -> Ga20::new;
      case K053260 -> K053260::new;
      case C140 -> C140::new;
      case C219 -> C219::new;
      case MSM6258 -> Msm6258::new;
      case MSM6295 -> Msm6295::new;

      default -> fmDriverFor(type);
    };
  }

  private static ChipDriver.@Nullable Factory fmDriverFor(ChipType type) {
    return switch (type) {
      // OPN and OPM
      case YM2151 -> Ym2151::new;
      case YM2203 -> context -> new Ym2203(context, Layout.PLAIN);
      case YM2203_EXT -> context -> new Ym2203(context, Layout.SPLIT);
      case YM2203_CSM -> context -> new Ym2203(context, Layout.CSM);
      case YM2608 -> context -> AdpcmOpn.ym2608(context, Layout.PLAIN);
      case YM2608_EXT -> context -> AdpcmOpn.ym2608(context, Layout.SPLIT);
      case YM2608_CSM -> context -> AdpcmOpn.ym2608(context, Layout.CSM);
      case YM2610, YM2610_FULL -> context -> AdpcmOpn.ym2610(context, Layout.PLAIN);
      case YM2610_EXT, YM2610_FULL_EXT -> context -> AdpcmOpn.ym2610(context, Layout.SPLIT);
      case YM2610_CSM -> context -> AdpcmOpn.ym2610(context, Layout.CSM);
      case YM2610B -> context -> AdpcmOpn.ym2610b(context, Layout.PLAIN);
      case YM2610B_EXT -> context -> AdpcmOpn.ym2610b(context, Layout.SPLIT);
      case YM2610B_CSM -> context -> AdpcmOpn.ym2610b(context, Layout.CSM);
      case YM2612 -> context -> Ym2612.plainDac(context, Layout.PLAIN);
      case YM2612_EXT -> context -> Ym2612.plainDac(context, Layout.SPLIT);
      case YM2612_CSM -> context -> Ym2612.plainDac(context, Layout.CSM);
      case YM2612_DUALPCM -> context -> Ym2612.dualPcm(context, Layout.PLAIN);
      case YM2612_DUALPCM_EXT -> context -> Ym2612.dualPcm(context, Layout.CSM);

      // OPL and OPLL
      case OPLL, OPLL_DRUMS, VRC7 -> Opll::new;
      case OPL, OPL_DRUMS, OPL2, OPL2_DRUMS, OPL3, OPL3_DRUMS -> Opl::new;
      case Y8950, Y8950_DRUMS -> Y8950::new;
      case OPL4, OPL4_DRUMS -> Opl4::new;

      default -> null;
    };
  }
}
