package org.furkit.hardware.sm83;

import org.furkit.hardware.asm.Assembler;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.InstructionSet;
import org.furkit.hardware.asm.Source;

/** Assembles players for the SM83. */
public final class Sm83 {
  private static final InstructionSet INSTRUCTIONS =
      new InstructionSet(Source.beside(Sm83.class, "instructions.txt"));
  private static final Source STREAMS = Source.beside(Sm83.class, "streams.s");

  private Sm83() {}

  public static Assembler assembler() {
    return new Assembler(INSTRUCTIONS);
  }

  /** Assembles a machine's own source together with the stream reader. */
  public static Assembly assemblePlayer(Assembler assembler, Source machine) {
    return assembler.assemble(machine, STREAMS);
  }
}
