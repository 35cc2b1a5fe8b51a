package org.furkit.hardware.gbs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.asm.Assembler;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.program.Linker;
import org.furkit.hardware.program.StreamTables;
import org.furkit.hardware.program.Take;
import org.furkit.hardware.program.Timer;
import org.furkit.hardware.sm83.CpuSm83;
import org.furkit.hardware.sm83.Sm83;

/** Lays the player and the streams out in a ROM. */
final class GbsLinker implements Linker {
  /** Where in the high page the player has the variables that the timer's lanes write. */
  private static final int TEMPO = 0x80;

  /** Gives the periods in machine cycles. */
  static final Timer TIMER = new Timer(1 << 20, GbsMemory.HIGH_PAGE + TEMPO);

  /** The machine cycles in one count of the Game Boy's timer. */
  static final int COUNT = 256;

  private static final Source SOURCE = Source.beside(GbsLinker.class, "gbs.s");

  private final GbsWiring wiring;
  private final GbsHeader header;

  GbsLinker(GbsWiring wiring, GbsHeader header) {
    this.wiring = wiring;
    this.header = header;
  }

  @Override
  public List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(wiring.lanes());
    lanes.addAll(TIMER.lanes());
    return lanes;
  }

  @Override
  public List<Region> regions(Packed outline) {
    return IntStream.range(1, GbsMemory.BANKS)
        .mapToObj(bank -> new Region(bank, GbsMemory.BANK_SIZE, GbsMemory.BANK_SIZE))
        .toList();
  }

  /** The file leaves out the start of bank 0, so the player goes at its end. */
  @Override
  public Program link(Packed packed) {
    int size = assemble(packed, 0).code().size();
    return new GbsProgram(packed, assemble(packed, GbsMemory.BANK_SIZE - size));
  }

  @Override
  public int clock() {
    return TIMER.clock();
  }

  /** The timer waits for whole counts, and so may call up to one too soon. */
  @Override
  public int period(Take take, int tick) {
    return TIMER.period(take, tick) / COUNT * COUNT;
  }

  private static Assembly assemble(Packed packed, int origin) {
    Assembler assembler =
        StreamTables.define(Sm83.assembler(), packed)
            .define("ORIGIN", origin)
            .define("RAM", GbsMemory.WORK_RAM)
            .define("ROM_BANK", GbsMemory.ROM_BANK)
            .define("TEMPO", TEMPO)
            .define("LOWER_VOLUME", ChannelLanes.LOWER_VOLUME);
    return Sm83.assemblePlayer(assembler, SOURCE);
  }

  private final class GbsProgram implements Program {
    private final Packed packed;
    private final Assembly player;

    GbsProgram(Packed packed, Assembly player) {
      this.packed = packed;
      this.player = player;
    }

    @Override
    public List<Part> parts() {
      return List.of(new Part("player", player.code().size()));
    }

    @Override
    public int freeBytes() {
      return packed.freeBytes();
    }

    @Override
    public Bytes file() {
      return header.wrap(player, rom());
    }

    @Override
    public IntSupplier start(int track) {
      GbsMemory memory = new GbsMemory(rom());
      CpuSm83 cpu = new CpuSm83(memory, GbsMemory.STACK);
      cpu.call(player.symbol("init"), track);
      int play = player.symbol("play");
      int callsToSkip = GbsMemory.HIGH_PAGE + player.symbol("callsToSkip");
      return () -> {
        memory.write(callsToSkip, 0);
        return cpu.call(play, 0);
      };
    }

    /** The last bank ends with its streams. */
    private byte[] rom() {
      List<Bytes> banks = packed.contents();
      byte[] rom =
          new byte[banks.size() * GbsMemory.BANK_SIZE + banks.get(banks.size() - 1).size()];
      player.code().copyTo(0, rom, player.origin(), player.code().size());
      for (int i = 0; i < banks.size(); i++) {
        banks.get(i).copyTo(0, rom, (i + 1) * GbsMemory.BANK_SIZE, banks.get(i).size());
      }
      return rom;
    }
  }
}
