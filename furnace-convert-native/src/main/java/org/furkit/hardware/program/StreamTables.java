package org.furkit.hardware.program;

import java.util.List;
import java.util.function.ToIntFunction;
import org.furkit.hardware.asm.Assembler;
import org.furkit.hardware.pack.Commands;
import org.furkit.hardware.pack.Packed;

/**
 * Tells a player's source about its streams.
 *
 * <pre>
 * LANES, TRACKS, FRAMES                          counts; FRAMES is of all stack entries
 * ADDRESS_LOW, ADDRESS_HIGH, STACK_BASE          tables with a byte for each lane
 * DIRECTORY_BANK, DIRECTORY_LOW, DIRECTORY_HIGH  tables with a byte for each track
 * SET, NEAR_CALL, JUMP and so on                 the commands
 * </pre>
 */
public final class StreamTables {
  private StreamTables() {}

  /** Defines the constants and tables, and returns the assembler. */
  public static Assembler define(Assembler assembler, Packed packed) {
    Commands.symbols().forEach(assembler::define);
    List<Packed.Stream> lanes = packed.lanes();
    List<Packed.Place> tracks = packed.directories();
    byte[] stackBase = new byte[lanes.size()];
    for (int lane = 1; lane < stackBase.length; lane++) {
      stackBase[lane] = (byte) (stackBase[lane - 1] + lanes.get(lane - 1).frames());
    }
    return assembler
        .define("LANES", lanes.size())
        .define("TRACKS", tracks.size())
        .define("FRAMES", packed.frames())
        .table("ADDRESS_LOW", column(lanes, stream -> stream.lane().address()))
        .table("ADDRESS_HIGH", column(lanes, stream -> stream.lane().address() >> 8))
        .table("STACK_BASE", stackBase)
        .table("DIRECTORY_BANK", column(tracks, Packed.Place::bank))
        .table("DIRECTORY_LOW", column(tracks, Packed.Place::address))
        .table("DIRECTORY_HIGH", column(tracks, place -> place.address() >> 8));
  }

  private static <T> byte[] column(List<T> rows, ToIntFunction<T> value) {
    byte[] column = new byte[rows.size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = (byte) value.applyAsInt(rows.get(i));
    }
    return column;
  }
}
