package org.furkit.hardware.mos6502;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Packer;
import org.furkit.hardware.pack.RandomTracks;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.pack.Track;
import org.furkit.hardware.pack.Unpacker;
import org.furkit.hardware.program.StreamTables;

/** Holds streams.s to the reference unpacker, on a machine that has nothing but banks. */
class StreamPlayerProperties {
  private static final int BANK_REGISTER = 0x5000;
  private static final int WINDOW = 0x8000;

  private static final Source MACHINE =
      new Source(
          "machine.s",
          """
          RAM = $0200
          BANKED = 1
          RAMPS = 0
          .org $1000
          .macro write
                  sta (port),y
          .endmacro
          .macro mayPause
          .endmacro
          mapBank: sta $5000
                  rts
          start:  tay
                  jmp startLanes
          """);

  @Property(tries = 40)
  void playsWhatTheUnpackerDoes(
      @ForAll long seed, @ForAll @IntRange(min = 600, max = 0x8000) int bankSize) {
    Random random = new Random(seed);
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      tracks.add(RandomTracks.track(RandomTracks.ticks(random, 1000), random.nextInt(1000)));
    }
    List<Region> regions =
        IntStream.range(0, 256).mapToObj(bank -> new Region(bank, WINDOW, bankSize)).toList();
    Packed packed = Packer.pack(RandomTracks.LANES, tracks, regions, 8);
    Assembly player =
        Mos6502.assemblePlayer(StreamTables.define(Mos6502.assembler(), packed), MACHINE);
    Machine machine = new Machine(player, packed, random);
    Cpu6502 cpu = new Cpu6502(machine);

    for (int track = 0; track < tracks.size(); track++) {
      Unpacker unpacker = new Unpacker(packed, regions, track);
      cpu.call(player.symbol("start"), track);
      for (int tick = 0; tick < 2200; tick++) {
        machine.writes.clear();
        cpu.call(player.symbol("playTick"), 0);
        assertEquals(unpacker.tick(), machine.writes, "tick " + tick);
      }
    }
  }

  private static final class Machine implements Cpu6502.Bus {
    final byte[] ram = new byte[0x4000];
    final List<Unpacker.Write> writes = new ArrayList<>();
    final Packed packed;
    int bank;

    Machine(Assembly player, Packed packed, Random random) {
      this.packed = packed;
      random.nextBytes(ram);
      player.code().copyTo(0, ram, player.origin(), player.code().size());
    }

    @Override
    public int read(int address) {
      return address < WINDOW
          ? ram[address] & 0xFF
          : packed.contents().get(bank).getUnsigned(address - WINDOW);
    }

    @Override
    public void write(int address, int value) {
      if (address < ram.length) {
        ram[address] = (byte) value;
      } else if (address == BANK_REGISTER) {
        bank = value;
      } else {
        writes.add(new Unpacker.Write((address - ram.length) >> 8, address & 0xFF, value));
      }
    }
  }
}
