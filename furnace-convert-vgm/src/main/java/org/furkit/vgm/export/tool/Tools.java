package org.furkit.vgm.export.tool;

import static org.furkit.core.model.ChipType.AY8910;
import static org.furkit.core.model.ChipType.GB;
import static org.furkit.core.model.ChipType.OPL;
import static org.furkit.core.model.ChipType.OPL2;
import static org.furkit.core.model.ChipType.OPL2_DRUMS;
import static org.furkit.core.model.ChipType.OPL3;
import static org.furkit.core.model.ChipType.OPL3_DRUMS;
import static org.furkit.core.model.ChipType.OPL4;
import static org.furkit.core.model.ChipType.OPL4_DRUMS;
import static org.furkit.core.model.ChipType.OPLL;
import static org.furkit.core.model.ChipType.OPLL_DRUMS;
import static org.furkit.core.model.ChipType.OPL_DRUMS;
import static org.furkit.core.model.ChipType.SCC;
import static org.furkit.core.model.ChipType.SCC_PLUS;
import static org.furkit.core.model.ChipType.SMS;
import static org.furkit.core.model.ChipType.Y8950;
import static org.furkit.core.model.ChipType.Y8950_DRUMS;
import static org.furkit.core.model.ChipType.YM2151;
import static org.furkit.core.model.ChipType.YM2203;
import static org.furkit.core.model.ChipType.YM2203_CSM;
import static org.furkit.core.model.ChipType.YM2203_EXT;
import static org.furkit.core.model.ChipType.YM2608;
import static org.furkit.core.model.ChipType.YM2608_CSM;
import static org.furkit.core.model.ChipType.YM2608_EXT;
import static org.furkit.core.model.ChipType.YM2610;
import static org.furkit.core.model.ChipType.YM2610B;
import static org.furkit.core.model.ChipType.YM2610B_CSM;
import static org.furkit.core.model.ChipType.YM2610B_EXT;
import static org.furkit.core.model.ChipType.YM2610_CSM;
import static org.furkit.core.model.ChipType.YM2610_EXT;
import static org.furkit.core.model.ChipType.YM2610_FULL;
import static org.furkit.core.model.ChipType.YM2610_FULL_EXT;
import static org.furkit.core.model.ChipType.YM2612;
import static org.furkit.core.model.ChipType.YM2612_CSM;
import static org.furkit.core.model.ChipType.YM2612_DUALPCM;
import static org.furkit.core.model.ChipType.YM2612_DUALPCM_EXT;
import static org.furkit.core.model.ChipType.YM2612_EXT;

import java.util.List;
import java.util.Set;
import org.furkit.core.model.ChipType;
import org.furkit.vgm.VgmTarget;

/** The facts of each {@link VgmTarget}. */
final class Tools {
  private static final int NTSC_CLOCK = 3_579_545;
  private static final int MEGA_DRIVE_FM_CLOCK = 7_670_453;
  private static final int MSX_PSG_CLOCK = NTSC_CLOCK / 2;
  private static final int OPNA_CLOCK = 8_000_000;
  private static final int OPL4_CLOCK = 33_868_800;
  private static final int GAME_BOY_CLOCK = 1 << 22;
  private static final int ANY_CLOCK = Socket.ANY_CLOCK;
  private static final List<Integer> NTSC_OR_PAL = List.of(60, 50);

  private static final ChipType[] YM2612S = {
    YM2612, YM2612_EXT, YM2612_CSM, YM2612_DUALPCM, YM2612_DUALPCM_EXT
  };
  private static final ChipType[] YM2203S = {YM2203, YM2203_EXT, YM2203_CSM};
  private static final ChipType[] YM2608S = {YM2608, YM2608_EXT, YM2608_CSM};
  private static final ChipType[] YM2610S = {
    YM2610, YM2610_EXT, YM2610_FULL, YM2610_FULL_EXT, YM2610_CSM, YM2610B, YM2610B_EXT, YM2610B_CSM
  };

  private static final Tool.Misplayed GAME_GEAR_STEREO =
      new Tool.Misplayed(1, sides -> sides != 0xFF, "the Game Gear's stereo", Set.of(SMS));

  private Tools() {}

  static Tool of(VgmTarget target) {
    return switch (target) {
      case SGDK -> sgdk();
      case PSGLIB -> psglib();
      case ADVGM -> advgm();
      case GB_STUDIO -> gbStudio();
      case MSXGL -> msxgl();
      case VGMPLAY_MSX -> vgmPlayMsx();
      case MEGAGRRL -> megaGrrl();
    };
  }

  /** XGM holds 63 samples and XGM2 holds 123, and the file does not know which it is for. */
  private static Tool sgdk() {
    Tool tool = new Tool("SGDK");
    tool.sockets.add(new Socket(1, MEGA_DRIVE_FM_CLOCK, YM2612S));
    tool.sockets.add(new Socket(1, NTSC_CLOCK, SMS));
    tool.misplayed.add(GAME_GEAR_STEREO);
    tool.misplayed.add(
        new Tool.Misplayed(0x27, mode -> (mode & 0x80) != 0, "CSM", Set.of(YM2612S)));
    tool.frameRates = NTSC_OR_PAL;
    tool.dac = Tool.Dac.FIXED_SAMPLES;
    tool.maxSamples = 63;
    tool.readsGzip = false;
    return tool;
  }

  private static Tool psglib() {
    Tool tool = new Tool("PSGlib");
    tool.sockets.add(new Socket(1, NTSC_CLOCK, SMS));
    tool.misplayed.add(GAME_GEAR_STEREO);
    tool.frameRates = NTSC_OR_PAL;
    tool.maxDataBlocks = 0;
    return tool;
  }

  private static Tool advgm() {
    Tool tool = new Tool("advgm");
    tool.sockets.add(new Socket(1, GAME_BOY_CLOCK, GB));
    tool.frameRates = List.of(60);
    tool.maxDataBlocks = 0;
    tool.readsGzip = false;
    return tool;
  }

  /** Its converter files the third channel's registers under the second, and then drops them. */
  private static Tool gbStudio() {
    Tool tool = new Tool("GB Studio");
    tool.sockets.add(new Socket(1, GAME_BOY_CLOCK, GB));
    tool.misplayed.add(new Tool.Misplayed(0xFF1A, on -> on != 0, "the wave channel", Set.of(GB)));
    tool.frameRates = List.of(256);
    tool.maxDataBlocks = 0;
    tool.playsEffects = true;
    return tool;
  }

  /** It would run a data block's bytes as commands, and it garbles the fifth wave of an SCC+. */
  private static Tool msxgl() {
    Tool tool = new Tool("MSXgl");
    tool.sockets.add(new Socket(1, MSX_PSG_CLOCK, AY8910));
    tool.sockets.add(new Socket(1, MSX_PSG_CLOCK, SCC));
    tool.sockets.add(new Socket(1, NTSC_CLOCK, OPLL, OPLL_DRUMS));
    tool.sockets.add(new Socket(1, NTSC_CLOCK, Y8950, Y8950_DRUMS));
    tool.frameRates = NTSC_OR_PAL;
    tool.maxDataBlocks = 0;
    tool.maxFileSize = 1 << 16;
    tool.skipsLoopsFirstByte = true;
    tool.readsGzip = false;
    return tool;
  }

  /** The clocks are those of the cartridges, which it cannot change. */
  private static Tool vgmPlayMsx() {
    Tool tool = new Tool("VGMPlay MSX");
    tool.sockets.add(new Socket(2, MSX_PSG_CLOCK, AY8910));
    tool.sockets.add(new Socket(1, MSX_PSG_CLOCK, SCC, SCC_PLUS));
    tool.sockets.add(new Socket(2, NTSC_CLOCK, SMS));
    tool.sockets.add(new Socket(1, NTSC_CLOCK, OPLL, OPLL_DRUMS));
    tool.sockets.add(new Socket(2, NTSC_CLOCK, Y8950, Y8950_DRUMS));
    tool.sockets.add(new Socket(2, NTSC_CLOCK, YM2151));
    tool.sockets.add(new Socket(2, NTSC_CLOCK, OPL, OPL_DRUMS));
    tool.sockets.add(new Socket(2, NTSC_CLOCK, OPL2, OPL2_DRUMS));
    tool.sockets.add(new Socket(2, 4 * NTSC_CLOCK, OPL3, OPL3_DRUMS));
    tool.sockets.add(new Socket(1, OPL4_CLOCK, OPL4, OPL4_DRUMS));
    tool.sockets.add(new Socket(2, OPNA_CLOCK / 2, YM2203S));
    tool.sockets.add(new Socket(1, OPNA_CLOCK, YM2608S));
    tool.sockets.add(new Socket(1, OPNA_CLOCK, YM2610S));
    tool.sockets.add(new Socket(2, MEGA_DRIVE_FM_CLOCK, YM2612S));
    tool.dac = Tool.Dac.WRITES;
    return tool;
  }

  /** These are the chips of the plain board and of all its MegaMods. */
  private static Tool megaGrrl() {
    Socket opn2 = new Socket(1, MEGA_DRIVE_FM_CLOCK, YM2612S).tunable(7_000_000, 8_300_000);
    Socket psg = new Socket(1, NTSC_CLOCK, SMS).tunable(1_000_000, 4_100_000);
    Socket opn = new Socket(2, OPNA_CLOCK / 2, YM2203S).tunable(2_000_000, 6_000_000);
    Socket opna = new Socket(1, OPNA_CLOCK, YM2608S).tunable(6_000_000, 10_000_000);
    Socket ay = new Socket(1, MSX_PSG_CLOCK, AY8910).tunable(1_000_000, 3_000_000);
    Socket opm = new Socket(1, NTSC_CLOCK, YM2151).tunable(3_000_000, 5_000_000);
    Socket opll = new Socket(1, NTSC_CLOCK, OPLL, OPLL_DRUMS);
    Socket opl = new Socket(1, ANY_CLOCK, OPL, OPL_DRUMS, OPL2, OPL2_DRUMS, OPL3, OPL3_DRUMS);
    Tool tool = new Tool("MegaGRRL");
    tool.sockets.addAll(List.of(opn2, psg, opn, opna, ay, opm, opll, opl));
    tool.sharedBoards = List.of(Set.of(opn2, psg), Set.of(opll, psg), Set.of(opn, opll, ay));
    tool.misplayed.add(GAME_GEAR_STEREO);
    tool.dac = Tool.Dac.UNLOOPED;
    tool.maxDataBlocks = 40;
    return tool;
  }
}
