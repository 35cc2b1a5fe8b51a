package org.furkit.vgm.file.write;

import org.furkit.vgm.file.BankLayout;
import org.furkit.vgm.file.DramWidth;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.VgmVersion;

/**
 * How a log is spelled.
 *
 * @param version a {@link VgmVersion}, or {@link #AUTOMATIC_VERSION}
 * @param economy how much to leave out
 * @param frameRate the frames a second on which all events are to lie, or {@link #NO_FRAMES}
 * @param playerRate the samples that the player counts while the log counts 44,100
 * @param bankLayout how the streams' samples are laid out
 * @param plainWaits whether to avoid the commands from 0x70 to 0x8F
 * @param padsLoop whether the loop starts with a byte that does nothing
 * @param streamsAsWrites whether to replace stream commands with the writes that they stand for
 * @param gzip whether to compress the file, which makes it a .vgz
 * @param adpcmRam the memory from which a YM2608 plays
 * @param copyDpcm whether the NES switches DPCM banks with the copy command of version 1.60, which
 *     stores each bank once but which few players know
 */
public record EncodingOptions(
    int version,
    Economy economy,
    int frameRate,
    int playerRate,
    BankLayout bankLayout,
    boolean plainWaits,
    boolean padsLoop,
    boolean streamsAsWrites,
    boolean gzip,
    DramWidth adpcmRam,
    boolean copyDpcm) {
  /** Stands for version 1.71, or a newer one if a chip needs it. */
  public static final int AUTOMATIC_VERSION = 0;

  /** The frame rate that leaves events at their own times. */
  public static final int NO_FRAMES = 0;

  /** Checks the range of the version. */
  public EncodingOptions {
    if (version != AUTOMATIC_VERSION
        && (version < VgmVersion.V1_50 || version > VgmVersion.V1_72)) {
      throw new IllegalArgumentException("VGM version " + VgmVersion.name(version));
    }
  }

  boolean optimize() {
    return economy != Economy.NONE;
  }

  /** Returns whether the waits of several ticks may become one, and one wait several commands. */
  boolean mergesTicks() {
    return economy == Economy.SMALLEST && frameRate == NO_FRAMES;
  }

  /** Returns whether streams become writes, as they must in a version that lacks them. */
  boolean rendersStreams() {
    return streamsAsWrites || (version != AUTOMATIC_VERSION && version < VgmVersion.V1_60);
  }
}
