package org.furkit.hardware.sid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.furkit.hardware.mos6502.Mos6502;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.program.Linker;
import org.furkit.hardware.program.StreamTables;
import org.furkit.hardware.program.Take;
import org.furkit.hardware.program.Timer;

/** Lays the player, the streams and the variables out in the C64's memory, in that order. */
final class C64Linker implements Linker {
  /** The made-up address at which the player's queue takes the timer's lanes. */
  static final int PACE = 0x80;

  private static final Source MACHINE = Source.beside(C64Linker.class, "c64.s");
  private static final Source QUEUE = Source.beside(C64Linker.class, "queue.s");
  private static final int MEMORY_SIZE = 0x10000;
  private static final int IO = 0xD000;
  private static final int KERNAL = 0xE000;
  private static final int VECTORS = 0xFFFA;

  private final SidWiring wiring;
  private final Timer timer;
  private final Container container;

  C64Linker(SidWiring wiring, Timer timer, Container container) {
    this.wiring = wiring;
    this.timer = timer;
    this.container = container;
  }

  @Override
  public List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(wiring.lanes());
    lanes.addAll(timer.lanes());
    return lanes;
  }

  @Override
  public List<Region> regions(Packed outline) {
    return regionsAfter(assemble(outline, KERNAL));
  }

  @Override
  public Program link(Packed packed) {
    Assembly draft = assemble(packed, KERNAL);
    int variables = draft.symbol("ramEnd") - KERNAL;
    List<Region> regions = regionsAfter(draft);
    int last = packed.contents().size() - 1;
    int ram = regions.get(last).start() + packed.contents().get(last).size();
    int free = packed.freeBytes() - variables;
    if (last + 1 < regions.size() && ram + variables > IO) {
      free -= IO - ram;
      ram = KERNAL;
    }
    return new C64Program(packed, free < 0 ? draft : assemble(packed, ram), variables, free);
  }

  @Override
  public int clock() {
    return timer.clock();
  }

  @Override
  public int period(Take take, int tick) {
    return timer.period(take, tick);
  }

  private List<Region> regionsAfter(Assembly player) {
    Region low = new Region(0, player.end(), IO - player.end());
    return container.isProgram()
        ? List.of(low)
        : List.of(low, new Region(0, KERNAL, VECTORS - KERNAL));
  }

  private Assembly assemble(Packed packed, int ram) {
    return Mos6502.assemblePlayer(
        StreamTables.define(Mos6502.assembler(), packed)
            .define("PACE", PACE)
            .define("VARIABLES", ram)
            .define("PROGRAM", container.isProgram())
            .define("UNDER_KERNAL", ram >= KERNAL)
            .table("MESSAGE", container.message()),
        MACHINE,
        QUEUE);
  }

  private final class C64Program implements Program {
    private final Packed packed;
    private final Assembly player;
    private final int variables;
    private final int freeBytes;

    C64Program(Packed packed, Assembly player, int variables, int freeBytes) {
      this.packed = packed;
      this.player = player;
      this.variables = variables;
      this.freeBytes = freeBytes;
    }

    @Override
    public List<Part> parts() {
      return List.of(
          new Part("player", player.code().size()), new Part("player's variables", variables));
    }

    @Override
    public int freeBytes() {
      return freeBytes;
    }

    /** A SID file covers the variables too, since its host may use any memory outside it. */
    @Override
    public Bytes file() {
      int end = player.symbol(container.isProgram() ? "VARIABLES" : "ramEnd");
      return Bytes.of(container.wrap(player, packed.directories().size(), memory(), end));
    }

    @Override
    public IntSupplier start(int track) {
      return new C64Memory(memory()).start(player, track);
    }

    private byte[] memory() {
      byte[] memory = new byte[MEMORY_SIZE];
      player.code().copyTo(0, memory, player.origin(), player.code().size());
      List<Region> regions = regionsAfter(player);
      for (int i = 0; i < packed.contents().size(); i++) {
        Bytes contents = packed.contents().get(i);
        contents.copyTo(0, memory, regions.get(i).start(), contents.size());
      }
      return memory;
    }
  }
}
