package org.furkit.hardware.spc700;

import org.furkit.hardware.asm.Assembler;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.InstructionSet;
import org.furkit.hardware.asm.Source;

/** Assembles players for the SPC700. */
public final class Spc700 {
  /** Cycles in a second. */
  public static final int CLOCK = 1_024_000;

  public static final int MEMORY_SIZE = 0x10000;

  private static final InstructionSet INSTRUCTIONS =
      new InstructionSet(Source.beside(Spc700.class, "instructions.txt"));
  private static final Source STREAMS = Source.beside(Spc700.class, "streams.s");

  private Spc700() {}

  public static Assembler assembler() {
    return new Assembler(INSTRUCTIONS);
  }

  /** Assembles a machine's own source together with the stream player. */
  public static Assembly assemblePlayer(Assembler assembler, Source machine) {
    return assembler.assemble(machine, STREAMS);
  }
}
