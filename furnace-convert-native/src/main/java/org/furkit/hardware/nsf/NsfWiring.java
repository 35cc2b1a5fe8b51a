package org.furkit.hardware.nsf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.furkit.core.model.Bytes;
import org.furkit.engine.PlayedChip;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.program.LaneMap;
import org.furkit.hardware.program.Wiring;

/** Sorts a song's writes into the lanes of an NSF file, and keeps its DPCM samples. */
final class NsfWiring implements Wiring {
  private static final Lane SAMPLE_BANKS =
      new Lane("DPCM", Banks.REGISTERS + Banks.SAMPLE_SLOT, Lane.Kind.TABLE);

  /** Without this bit, a real frame counter interrupts the processor. */
  private static final int NO_INTERRUPT = 0x40;

  private final Map<NsfChip, LaneMap> maps = new EnumMap<>(NsfChip.class);
  private final Map<Integer, LaneMap> mapOfChip = new HashMap<>();
  private Bytes samples = Bytes.EMPTY;
  private boolean playsSamples;

  NsfWiring(Export export) {
    for (int index : export.chips()) {
      NsfChip chip = NsfChip.of(export.song().chips().get(index).type());
      LaneMap map = new LaneMap(chip.page());
      chip.divide(map);
      maps.put(chip, map);
      mapOfChip.put(index, map);
    }
  }

  Set<NsfChip> chips() {
    return maps.keySet();
  }

  /** Returns the lanes. The banks are switched before a sample starts in them. */
  List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(List.of(SAMPLE_BANKS));
    maps.values().forEach(map -> lanes.addAll(map.lanes()));
    return lanes;
  }

  /** Returns the DPCM samples in all their banks, or nothing if none has been played. */
  Bytes samples() {
    return playsSamples ? samples : Bytes.EMPTY;
  }

  @Override
  public void begin(Player player) {
    for (PlayedChip chip : player.chips()) {
      if (chip.type() == NsfChip.APU.type() && !chip.memories().isEmpty()) {
        samples = chip.memories().get(0).data();
      }
    }
  }

  @Override
  public void record(Writes writes, int from, int to, Recording recording) {
    for (int i = from; i < to; i++) {
      int register = writes.register(i);
      int value = writes.value(i);
      LaneMap map = mapOfChip.get(writes.chip(i));
      if (register == Writes.BANK) {
        switchSamples(recording, value);
      } else if (map != null) {
        playsSamples |=
            value != 0 && (register == NsfChip.DPCM_ADDRESS || register == NsfChip.DPCM_LENGTH);
        map.write(
            recording, register, register == NsfChip.FRAME_COUNTER ? value | NO_INTERRUPT : value);
      }
    }
  }

  @Override
  public void silence(Recording recording) {
    maps.forEach((chip, map) -> chip.silence(map, recording));
  }

  /** An offset past a sample's end can ask for a bank that does not exist. */
  private void switchSamples(Recording recording, int page) {
    int first = page * Banks.SAMPLE_SLOTS;
    if (samples.size() > Banks.SAMPLE_WINDOW && first * Banks.SIZE < samples.size()) {
      playsSamples = true;
      for (int slot = 0; slot < Banks.SAMPLE_SLOTS; slot++) {
        recording.write(SAMPLE_BANKS, slot, Banks.FIRST_OF_SAMPLES + first + slot);
      }
    }
  }
}
