package org.furkit.hardware;

import java.util.List;
import java.util.Locale;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.hardware.export.Sockets;
import org.furkit.hardware.export.Target;
import org.furkit.hardware.gbs.GbsTarget;
import org.furkit.hardware.nsf.NsfTarget;
import org.furkit.hardware.sid.SidTarget;
import org.furkit.hardware.spc.SpcTarget;
import org.furkit.hardware.zsm.ZsmTarget;

/** The formats that {@link HardwareExporter} writes. */
public enum HardwareFormat {
  /** For the NES, with its expansion chips. */
  NSF(new NsfTarget()),

  /** For the Game Boy. */
  GBS(new GbsTarget()),

  /** For the Commodore 64, with up to three SIDs. */
  SID(new SidTarget(false)),

  /** The same as a program, which plays one subsong when it is run. */
  PRG(new SidTarget(true)),

  /** For the SNES. */
  SPC(new SpcTarget()),

  /** For the Commander X16, with its VERA and YM2151. */
  ZSM(new ZsmTarget());

  @SuppressWarnings("ImmutableEnumChecker") // A target has no state.
  private final Target target;

  HardwareFormat(Target target) {
    this.target = target;
  }

  /** Returns the ending of a file's name, such as {@code .nsf}. */
  public String suffix() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether one file holds several subsongs, as tracks. */
  public boolean hasTracks() {
    return target.maxTracks() > 1;
  }

  /** Returns whether the format has a place for this chip, given the right flags. */
  public boolean holds(ChipType type) {
    return target.sockets().stream().anyMatch(socket -> socket.contains(type));
  }

  /** Returns the chips that one file can hold, as places in the song's list from 0. */
  public List<Integer> exportableChips(Song song) {
    return Sockets.fill(target, song, chip -> true);
  }

  Target target() {
    return target;
  }
}
