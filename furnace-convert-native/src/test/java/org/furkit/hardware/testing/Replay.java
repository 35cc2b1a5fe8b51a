package org.furkit.hardware.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.furkit.core.Furnace;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Song;
import org.furkit.engine.PlayOptions;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.testing.Machine.Write;

/**
 * Plays a file on an emulated machine, side by side with the engine. Through the first pass and the
 * repeat, every tick must come on time, leave each register as the engine does, and keep every
 * sequence that matters. After the jump, the repeat must come again.
 */
public final class Replay {
  private static final double TEMPO_TOLERANCE = 0.005;

  private final Machine machine;
  private final Map<Integer, Integer> wanted = new HashMap<>();
  private final Map<Integer, Integer> got = new HashMap<>();
  private int busiest;

  private Replay(Machine machine) {
    this.machine = machine;
  }

  /** Checks a file that holds all of a song's subsongs, on these of its chips. */
  public static void check(Song song, List<Integer> chips, HardwareFile file, Machine machine) {
    Song retuned = retuned(Furnace.downgrade(song).file(), chips, machine);
    for (int subsong = 0; subsong < song.subsongs().size(); subsong++) {
      PlayOptions options = PlayOptions.builder().subsong(subsong).chips(Set.copyOf(chips)).build();
      check(Player.of(retuned, options, any -> {}), machine, subsong);
    }
    HardwareFile.Peak peak = file.peak().orElseThrow();
    machine.start(peak.subsong());
    for (int tick = 0; tick < peak.tick(); tick++) {
      machine.nextTick();
    }
    assertEquals(peak.cycles(), machine.nextTick().cycles(), "the cycles of the reported peak");
  }

  /** Checks one track, and returns the cycles of its busiest tick. */
  public static int check(Player engine, Machine machine, int track) {
    Replay replay = new Replay(machine);
    boolean playing = engine.next();
    Machine.Tick start = new Machine.Tick(machine.start(track), 0, 0);
    List<Write> setup = replay.expected(engine.writes(), 0, engine.writes().setupCount());
    replay.compareWrites(setup, start, "the setup");
    List<List<Write>> repeat = new ArrayList<>();
    for (; playing && engine.pass() < 2; playing = engine.next()) {
      List<Write> writes = replay.compareTick(engine);
      if (engine.pass() == 1) {
        repeat.add(writes);
      }
    }
    for (int tick = 0; tick < repeat.size(); tick++) {
      replay.compareWrites(repeat.get(tick), machine.nextTick(), "tick " + tick + " of the loop");
    }
    return replay.busiest;
  }

  private static Song retuned(Song song, List<Integer> exported, Machine machine) {
    List<Chip> chips = new ArrayList<>(song.chips());
    for (int index : exported) {
      Chip chip = machine.variantOf(chips.get(index));
      chips.set(index, chip);
      int clock = machine.clock(chip.type());
      if (Math.abs(ChipDescription.of(chip.type()).clock(chip.flags()) - clock) > clock / 1000.0) {
        chips.set(index, chip.withFlag("customClock", clock));
      }
    }
    return song.toBuilder().chips(chips).build();
  }

  private List<Write> compareTick(Player engine) {
    String place = "tick " + engine.tick();
    Writes all = engine.writes();
    List<Write> writes = expected(all, all.setupCount(), all.size());
    Machine.Tick tick = machine.nextTick();
    compareWrites(writes, tick, place);
    for (Write write : tick.writes()) {
      assertEquals(wanted.getOrDefault(key(write), 0), got.get(key(write)), place + ": " + write);
    }
    double slack = engine.seconds() * TEMPO_TOLERANCE + machine.jitter();
    assertEquals(engine.seconds(), tick.seconds(), slack, "the time of " + place);
    machine.compareMemory(engine);
    return writes;
  }

  private List<Write> expected(Writes writes, int from, int to) {
    List<Write> expected = new ArrayList<>();
    for (int i = from; i < to; i++) {
      expected.addAll(
          machine.expected(new Write(writes.chip(i), writes.register(i), writes.value(i))));
    }
    return expected;
  }

  private void compareWrites(List<Write> writes, Machine.Tick tick, String place) {
    busiest = Math.max(busiest, tick.cycles());
    apply(writes, wanted);
    apply(tick.writes(), got);
    for (Write write : writes) {
      assertEquals(wanted.get(key(write)), got.get(key(write)), () -> place + ": " + write);
    }
    assertEquals(sequences(writes), sequences(tick.writes()), place);
  }

  private Map<String, List<Write>> sequences(List<Write> writes) {
    Map<String, List<Write>> sequences = new HashMap<>();
    for (Write write : writes) {
      String name = machine.sequenceOf(write);
      if (!name.isEmpty()) {
        sequences.computeIfAbsent(name, unused -> new ArrayList<>()).add(write);
      }
    }
    return sequences;
  }

  private static void apply(List<Write> writes, Map<Integer, Integer> registers) {
    writes.forEach(write -> registers.put(key(write), write.value()));
  }

  private static int key(Write write) {
    return write.chip() << 24 | write.register();
  }
}
