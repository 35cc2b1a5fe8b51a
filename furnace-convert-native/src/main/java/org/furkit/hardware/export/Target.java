package org.furkit.hardware.export;

import java.util.List;
import java.util.Set;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.hardware.HardwareFile;

/** One format: the chips that it has room for, and how its files are made. It has no state. */
public interface Target {
  /** Returns how messages name the format, such as "NSF". */
  String name();

  /** Returns the places for chips. Each takes one chip, of any of its types. */
  List<Set<ChipType>> sockets();

  /** Returns whether a chip whose type has a socket is also the variant that the machine has. */
  default boolean accepts(Chip chip) {
    return true;
  }

  /** Returns how many subsongs one file can hold. */
  default int maxTracks() {
    return 1;
  }

  /** Plays the song into a file. */
  HardwareFile export(Export export);
}
