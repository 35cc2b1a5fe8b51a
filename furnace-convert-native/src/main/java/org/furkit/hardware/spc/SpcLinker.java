package org.furkit.hardware.spc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.program.Linker;
import org.furkit.hardware.program.Take;
import org.furkit.hardware.spc700.CpuSpc700;
import org.furkit.hardware.spc700.Spc700;

/** Lays the player, the streams and the variables out between the sound bank and the echo. */
record SpcLinker(SpcWiring wiring, SnesPlayer player, SpcFile file) implements Linker {
  @Override
  public List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(wiring.lanes());
    lanes.add(Tempo.TICK_LENGTH);
    return lanes;
  }

  @Override
  public List<Region> regions(Packed outline) {
    int start = player.assemble(outline, SoundBank.ADDRESS).end();
    return List.of(new Region(0, start, player.echoStart() - start));
  }

  @Override
  public Program link(Packed packed) {
    Assembly draft = player.assemble(packed, SoundBank.ADDRESS);
    int variables = draft.symbol("ramEnd") - SoundBank.ADDRESS;
    int free = packed.freeBytes() - variables;
    Bytes streams = packed.contents().get(0);
    Assembly code = free < 0 ? draft : player.assemble(packed, draft.end() + streams.size());
    List<Part> parts = new ArrayList<>(player.bank().parts());
    int directory = streams.size() - packed.lanes().stream().mapToInt(Packed.Stream::size).sum();
    parts.add(new Part("echo buffer", player.survey().echoSize()));
    parts.add(new Part("player", code.code().size() + directory));
    parts.add(new Part("player's variables", SoundBank.ADDRESS + variables));
    return new SpcProgram(player, code, streams, parts, free, file);
  }

  @Override
  public int clock() {
    return Spc700.CLOCK;
  }

  @Override
  public boolean ownsProcessor() {
    return true;
  }

  @Override
  public int period(Take take, int tick) {
    return (int) (Spc700.CLOCK / take.rates().get(tick));
  }

  private record SpcProgram(
      SnesPlayer player, Assembly code, Bytes streams, List<Part> parts, int freeBytes, SpcFile spc)
      implements Program {
    @Override
    public Bytes file() {
      return spc.wrap(memory(), code.symbol("start"), player.registers());
    }

    /** The timer is no more than a byte that always shows a full count, so waits are short. */
    @Override
    public IntSupplier start(int track) {
      byte[] memory = memory();
      memory[code.symbol("TIMER_COUNT")] = 0x0F;
      int busy = code.symbol("BUSY");
      CpuSpc700 cpu = new CpuSpc700(memory, code.symbol("start"));
      return () -> {
        while (memory[busy] == 0) {
          cpu.step();
        }
        int cycles = 0;
        while (memory[busy] != 0) {
          cycles += cpu.step();
        }
        return cycles;
      };
    }

    private byte[] memory() {
      byte[] registers = player.registers();
      byte[] memory = new byte[Spc700.MEMORY_SIZE];
      System.arraycopy(registers, 0, memory, 0, registers.length);
      player.bank().copyTo(memory);
      code.code().copyTo(0, memory, code.origin(), code.code().size());
      streams.copyTo(0, memory, code.end(), streams.size());
      return memory;
    }
  }
}
