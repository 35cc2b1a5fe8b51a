package org.furkit.hardware.spc700;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Packer;
import org.furkit.hardware.pack.RandomTracks;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.pack.Track;
import org.furkit.hardware.pack.Unpacker;
import org.furkit.hardware.program.StreamTables;

/** Holds streams.s to the reference unpacker, on a machine that has nothing but RAM. */
class Spc700StreamsProperties {
  private static final int LANES = 0x4000;
  private static final int END_OF_TICK = 0x3FFF;
  private static final Region STREAMS = new Region(0, 0x5000, 0xB000);

  private static final Source MACHINE =
      new Source(
          "machine.s",
          """
          DIRECT = 0
          RAM = $0200
          .org $1000
          .macro afterLane
          .endmacro
          start:  mov x,#STACK_SIZE-1
                  mov sp,x
                  call !startLanes
          tick:   mov x,#0
                  mov a,#LANES
                  call !serveLanes
                  mov !$3FFF,a
                  bra tick
          """);

  @Property(tries = 40)
  void playsWhatTheUnpackerDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Track track = RandomTracks.track(RandomTracks.ticks(random, 1000), random.nextInt(1000));
    Packed packed = Packer.pack(RandomTracks.LANES, List.of(track), List.of(STREAMS), 8);
    Assembly player =
        Spc700.assemblePlayer(StreamTables.define(Spc700.assembler(), packed), MACHINE);
    byte[] ram = new byte[Spc700.MEMORY_SIZE];
    random.nextBytes(ram);
    player.code().copyTo(0, ram, player.origin(), player.code().size());
    packed.contents().get(0).copyTo(0, ram, STREAMS.start(), packed.contents().get(0).size());
    Machine machine = new Machine(ram, player.symbol("start"));
    Unpacker unpacker = new Unpacker(packed, List.of(STREAMS), 0);

    for (int tick = 0; tick < 2200; tick++) {
      assertEquals(unpacker.tick(), machine.tick(), "tick " + tick);
    }
  }

  private static final class Machine extends CpuSpc700 {
    private final List<Unpacker.Write> writes = new ArrayList<>();
    private boolean ended;

    Machine(byte[] ram, int start) {
      super(ram, start);
    }

    List<Unpacker.Write> tick() {
      writes.clear();
      ended = false;
      while (!ended) {
        step();
      }
      return writes;
    }

    @Override
    protected void write(int address, int value) {
      ended |= address == END_OF_TICK;
      if (address >= LANES) {
        writes.add(new Unpacker.Write((address - LANES) >> 8, address & 0xFF, value));
      }
      super.write(address, value);
    }
  }
}
