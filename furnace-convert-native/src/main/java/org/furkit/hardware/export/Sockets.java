package org.furkit.hardware.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;

/** Gives a format's sockets to a song's chips: first come, first served. */
public final class Sockets {
  private Sockets() {}

  /** Returns those of the wanted chips that find a socket, as places in the song's list. */
  public static List<Integer> fill(Target target, Song song, IntPredicate wanted) {
    List<Set<ChipType>> free = new ArrayList<>(target.sockets());
    List<Integer> seated = new ArrayList<>();
    for (int index = 0; index < song.chips().size(); index++) {
      Chip chip = song.chips().get(index);
      if (wanted.test(index) && target.accepts(chip) && take(free, chip.type())) {
        seated.add(index);
      }
    }
    return List.copyOf(seated);
  }

  private static boolean take(List<Set<ChipType>> free, ChipType type) {
    for (int socket = 0; socket < free.size(); socket++) {
      if (free.get(socket).contains(type)) {
        free.remove(socket);
        return true;
      }
    }
    return false;
  }
}
