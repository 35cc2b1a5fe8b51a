package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.Outputs;
import org.furkit.core.model.Patchbay.Connection;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;

/**
 * The empty slots between the chips of an INFO block. Furnace writes none, but reads each as a chip
 * without channels. They are left out, and so whatever numbers the chips must close up.
 */
public final class EmptySlots {
  private final List<Integer> slots = new ArrayList<>();

  /** Notes an empty slot that follows this many chips. */
  void addAfter(int chips) {
    slots.add(chips + slots.size());
  }

  /** Returns the slot of a chip, counted from 0. */
  public int slotOf(int chip) {
    int slot = chip;
    for (int empty : slots) {
      slot += empty <= slot ? 1 : 0;
    }
    return slot;
  }

  /** Returns a sample with the chips that hold it renumbered. */
  public Sample closeUp(Sample sample) {
    return slots.isEmpty() ? sample : sample.withPresence(sample.presence().map(this::closeUpBits));
  }

  /** Returns connections with their chips renumbered, less any from an empty slot. */
  List<Connection> closeUp(List<Connection> connections) {
    List<Connection> kept = new ArrayList<>();
    for (Connection connection : connections) {
      int set = connection.source() / Outputs.PORTS_IN_SET;
      int emptyBefore = 0;
      for (int empty : slots) {
        emptyBefore += empty < set && set < Song.MAX_CHIPS ? 1 : 0;
      }
      if (!slots.contains(set)) {
        kept.add(
            new Connection(
                connection.source() - emptyBefore * Outputs.PORTS_IN_SET,
                connection.destination()));
      }
    }
    return kept;
  }

  private int closeUpBits(int bySlot) {
    int byChip = -1;
    for (int chip = 0; slotOf(chip) < Song.MAX_CHIPS; chip++) {
      byChip &= ~Bits.flag(!Bits.isSet(bySlot, slotOf(chip)), chip);
    }
    return byChip;
  }
}
