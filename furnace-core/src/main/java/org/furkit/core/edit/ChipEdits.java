package org.furkit.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.chip.Outputs;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Patchbay.Connection;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** Adds and removes chips, with their channels, their columns of the orders and their cables. */
public final class ChipEdits {
  private ChipEdits() {}

  /** The song with one more chip at the end. */
  public static Song add(Song song, Chip chip) {
    List<Chip> chips = new ArrayList<>(song.chips());
    chips.add(chip);
    List<Connection> cables = new ArrayList<>(song.patchbay().connections());
    cables.addAll(Outputs.connections(song.chips().size(), Outputs.count(chip)));
    int end = song.channelCount();
    return rebuild(song, chips, cables, splice(song, end, end, chip.channelCount()));
  }

  /** The song without one chip. */
  public static Song remove(Song song, int index) {
    if (song.chips().size() == 1) {
      throw new FurnaceException("a song's only chip cannot be removed; add another first");
    }
    List<Chip> chips = new ArrayList<>(song.chips());
    chips.remove(index);
    List<Connection> cables = new ArrayList<>();
    for (Connection cable : song.patchbay().connections()) {
      int set = cable.source() / Outputs.PORTS_IN_SET;
      if (set > index && set < Song.MAX_CHIPS) {
        cables.add(new Connection(cable.source() - Outputs.PORTS_IN_SET, cable.destination()));
      } else if (set != index) {
        cables.add(cable);
      }
    }
    List<Subsong> music = splice(song, song.firstChannel(index), song.firstChannel(index + 1), 0);
    return rebuild(song, chips, cables, music);
  }

  private static Song rebuild(
      Song song, List<Chip> chips, List<Connection> cables, List<Subsong> subsongs) {
    Patchbay patchbay =
        song.patchbay().automatic() ? Patchbay.AUTOMATIC : new Patchbay(false, cables);
    return song.toBuilder().chips(chips).patchbay(patchbay).subsongs(subsongs).build();
  }

  /** The subsongs with {@code added} empty channels in place of those from first up to end. */
  private static List<Subsong> splice(Song song, int first, int end, int added) {
    List<Subsong> subsongs = new ArrayList<>();
    for (Subsong subsong : song.subsongs()) {
      List<Channel> channels = new ArrayList<>(subsong.channels());
      channels.subList(first, end).clear();
      channels.addAll(first, Collections.nCopies(added, Channel.EMPTY));
      List<Ints> orders = new ArrayList<>();
      for (Ints order : subsong.orders()) {
        int[] numbers = new int[channels.size()];
        System.arraycopy(order.toArray(), 0, numbers, 0, first);
        System.arraycopy(order.toArray(), end, numbers, first + added, order.size() - end);
        orders.add(Ints.of(numbers));
      }
      subsongs.add(subsong.toBuilder().channels(channels).orders(orders).build());
    }
    return subsongs;
  }
}
