package org.furkit.hardware.spc;

import java.util.List;
import java.util.stream.IntStream;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.program.StreamTables;
import org.furkit.hardware.spc700.Spc700;

/**
 * Tailors snes.s to a song.
 *
 * @param fades whether a voice is faded out before its key off
 */
record SnesPlayer(Survey survey, SoundBank bank, Tempo tempo, boolean fades) {
  /** The flags while the player starts: no sound, and no writes to memory. */
  static final int QUIET = Dsp.MUTE | Dsp.NO_ECHO_WRITES;

  private static final Source SOURCE = Source.beside(SnesPlayer.class, "snes.s");

  /** These have places of their own in the player's tick. */
  private static final List<Integer> UNORDERED = List.of(Dsp.KEY_ON, Dsp.KEY_OFF, Dsp.FLAGS);

  /**
   * Returns where the echo buffer starts. It stays there, with room for the longest delay, since
   * the DSP would overrun a buffer that moves up while it is in use.
   */
  int echoStart() {
    return Spc700.MEMORY_SIZE - survey.echoSize();
  }

  /** Returns the player's copy of the registers, as it is before the first tick. */
  byte[] registers() {
    byte[] registers = survey.setup();
    registers[Dsp.DIRECTORY] = SoundBank.ADDRESS / Dsp.PAGE;
    registers[Dsp.ECHO_START] = (byte) (echoStart() / Dsp.PAGE);
    for (int voice = 0; voice < Dsp.VOICES; voice++) {
      registers[voice * Dsp.ROW + SpcWiring.KEY] = (byte) SpcWiring.NO_KEY;
    }
    return registers;
  }

  /** Assembles the player after the sound bank, with its variables at {@code ram}. */
  Assembly assemble(Packed packed, int ram) {
    int[] changing = settable().filter(survey::changes).toArray();
    int[] all =
        IntStream.concat(IntStream.of(changing), settable().filter(each -> !survey.changes(each)))
            .toArray();
    byte[] order = new byte[all.length];
    for (int i = 0; i < all.length; i++) {
      order[i] = (byte) all[i];
    }
    long liveLanes =
        packed.lanes().stream().filter(each -> each.lane().address() >= SoundBank.ADDRESS).count();
    return Spc700.assemblePlayer(
        StreamTables.define(Spc700.assembler(), packed)
            .define("ORIGIN", bank.end())
            .define("RAM", ram)
            .define("DIVIDER", tempo.divider())
            .define("TICK_LENGTH", Tempo.TICK_LENGTH.address())
            .define("LIVE_LANES", (int) liveLanes)
            .table("ORDER", order)
            .define("ALL", all.length)
            .define("CHANGING", changing.length)
            .define("FADES", fades)
            .define("ECHO_PAGE", echoStart() / Dsp.PAGE & 0xFF)
            .define("ECHO_COUNTS", tempo.countsIn(Dsp.MAX_ECHO_DELAY * Dsp.ECHO_SECONDS_PER_DELAY))
            .define("KEY", SpcWiring.KEY)
            .define("NO_KEY", SpcWiring.NO_KEY)
            .define("LIFT", SpcWiring.LIFT)
            .define("SOURCE", Dsp.SOURCE)
            .define("GAIN", Dsp.GAIN)
            .define("KEY_ON", Dsp.KEY_ON)
            .define("KEY_OFF", Dsp.KEY_OFF)
            .define("FLAGS", Dsp.FLAGS)
            .define("QUIET", QUIET),
        SOURCE);
  }

  /**
   * Returns the registers from the lowest up. The player goes down, so an envelope has its rates
   * before its switch: in the other order, the DSP may run a sample with the old ones.
   */
  private static IntStream settable() {
    return IntStream.range(0, Dsp.REGISTERS)
        .filter(register -> Dsp.isSettable(register) && !UNORDERED.contains(register));
  }
}
