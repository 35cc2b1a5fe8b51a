package org.furkit.hardware.mos6502;

import java.util.ArrayList;
import java.util.List;
import org.furkit.hardware.asm.Assembler;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.InstructionSet;
import org.furkit.hardware.asm.Source;

/** Assembles players for the 6502. */
public final class Mos6502 {
  private static final InstructionSet INSTRUCTIONS = new InstructionSet(source("instructions.txt"));
  private static final Source ZERO_PAGE = source("zeropage.s");
  private static final Source STREAMS = source("streams.s");

  private Mos6502() {}

  public static Assembler assembler() {
    return new Assembler(INSTRUCTIONS);
  }

  /** Assembles a machine's own source together with the stream player. */
  public static Assembly assemblePlayer(Assembler assembler, Source... machine) {
    List<Source> sources = new ArrayList<>(List.of(ZERO_PAGE));
    sources.addAll(List.of(machine));
    sources.add(STREAMS);
    return assembler.assemble(sources.toArray(new Source[0]));
  }

  private static Source source(String name) {
    return Source.beside(Mos6502.class, name);
  }
}
