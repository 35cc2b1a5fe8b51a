package org.furkit.hardware.sid;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.Writes;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.program.LaneMap;
import org.furkit.hardware.program.Wiring;

/** Sorts a song's writes into the lanes of its SIDs. */
final class SidWiring implements Wiring {
  private static final int FIRST_ADDRESS = 0xD400;
  private static final int SPACING = 0x20;

  private static final int VOICES = 3;
  private static final int VOICE_SIZE = 7;
  private static final int PULSE_WIDTH = 2;
  private static final int CONTROL = 4;
  private static final int ATTACK_DECAY = 5;
  private static final int SUSTAIN_RELEASE = 6;
  private static final int CUTOFF = 0x15;
  private static final int ROUTING_AND_MODE = 0x17;

  private final List<Integer> chips;
  private final List<LaneMap> maps = new ArrayList<>();

  /** Wires the chips at these places in the song's list. */
  SidWiring(List<Integer> chips) {
    this.chips = chips;
    for (int sid = 0; sid < chips.size(); sid++) {
      maps.add(divide(sid, chips.size() == 1 ? "" : "SID " + (sid + 1) + " "));
    }
  }

  /** Returns the address of the first, second or third SID, counted from 0. */
  static int address(int sid) {
    return FIRST_ADDRESS + SPACING * sid;
  }

  private static LaneMap divide(int sid, String prefix) {
    LaneMap map = new LaneMap(address(sid));
    map.sweep(prefix + "filter", CUTOFF);
    map.word(prefix + "filter", ROUTING_AND_MODE);
    for (int voice = 0; voice < VOICES; voice++) {
      String name = prefix + "voice " + (voice + 1);
      int first = voice * VOICE_SIZE;
      map.sweep(name, first);
      map.sweep(name, first + PULSE_WIDTH);
      // The gate comes last, so a note starts on its own pitch. A gate that closes and opens in one
      // tick restarts the envelope, at the rates that are set at that moment.
      map.ordered(name, first + CONTROL, first + ATTACK_DECAY, first + SUSTAIN_RELEASE);
    }
    return map;
  }

  List<Lane> lanes() {
    return maps.stream().flatMap(map -> map.lanes().stream()).toList();
  }

  @Override
  public void record(Writes writes, int from, int to, Recording recording) {
    for (int i = from; i < to; i++) {
      maps.get(chips.indexOf(writes.chip(i))).write(recording, writes.register(i), writes.value(i));
    }
  }

  /** Releases each voice at once. Turning the volume down would click. */
  @Override
  public void silence(Recording recording) {
    for (LaneMap map : maps) {
      for (int voice = 0; voice < VOICES; voice++) {
        map.write(recording, voice * VOICE_SIZE + SUSTAIN_RELEASE, 0);
        map.write(recording, voice * VOICE_SIZE + CONTROL, 0);
      }
    }
  }
}
