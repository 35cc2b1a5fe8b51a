package org.furkit.hardware.sm83;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
class StreamReaderProperties {
  private static final int WINDOW = 0x4000;
  private static final int WINDOW_END = 0xC000;

  /** The lanes' addresses, of which the reader knows only the low byte. */
  private static final byte[] PORTS = {0x00, 0x30, 0x60, (byte) 0x90, (byte) 0xFF};

  private static final Source MACHINE =
      new Source(
          "machine.s",
          """
          RAM = $C000
          SCRATCH = $80
          .variables 0
          ROM_BANK: .res 1
          length: .res 2
          .org $400
          start:  ld c,a
                  jp startLanes
          tick:   call readTick
                  ld hl,length
                  ld [hl],e
                  inc hl
                  ld a,d
                  sub >queue
                  ld [hl],a
                  ret
          """);

  @Property(tries = 40)
  void queuesWhatTheUnpackerWrites(
      @ForAll long seed, @ForAll @IntRange(min = 600, max = WINDOW_END - WINDOW) int bankSize) {
    Random random = new Random(seed);
    List<Track> tracks =
        Stream.generate(
                () -> RandomTracks.track(RandomTracks.ticks(random, 1000), random.nextInt(1000)))
            .limit(2)
            .toList();
    List<Region> banks =
        IntStream.range(0, 256).mapToObj(bank -> new Region(bank, WINDOW, bankSize)).toList();
    Machine machine = new Machine(Packer.pack(RandomTracks.LANES, tracks, banks, 8), random);

    for (int track = 0; track < tracks.size(); track++) {
      Unpacker unpacker = new Unpacker(machine.packed, banks, track);
      machine.call("start", track);
      for (int tick = 0; tick < 2200; tick++) {
        List<Integer> queue = new ArrayList<>();
        for (Unpacker.Write write : unpacker.tick()) {
          queue.addAll(List.of((PORTS[write.lane()] + write.offset()) & 0xFF, write.value()));
        }
        assertEquals(queue, machine.readTick(), "tick " + tick);
      }
    }
  }

  private static final class Machine implements CpuSm83.Bus {
    final Packed packed;
    private final Assembly reader;
    private final byte[] memory = new byte[0x10000];

    Machine(Packed packed, Random random) {
      this.packed = packed;
      reader =
          Sm83.assemblePlayer(
              StreamTables.define(Sm83.assembler(), packed).table("ADDRESS_LOW", PORTS), MACHINE);
      random.nextBytes(memory);
      reader.code().copyTo(0, memory, reader.origin(), reader.code().size());
    }

    void call(String label, int a) {
      new CpuSm83(this, 0xFF00).call(reader.symbol(label), a);
    }

    List<Integer> readTick() {
      call("tick", 0);
      int length = read(reader.symbol("length")) | read(reader.symbol("length") + 1) << 8;
      return IntStream.range(0, length).mapToObj(i -> read(reader.symbol("queue") + i)).toList();
    }

    @Override
    public int read(int address) {
      return address >= WINDOW && address < WINDOW_END
          ? packed.contents().get(memory[0] & 0xFF).getUnsigned(address - WINDOW)
          : memory[address] & 0xFF;
    }

    @Override
    public void write(int address, int value) {
      memory[address] = (byte) value;
    }
  }
}
