package org.furkit.hardware.nsf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.asm.Assembler;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.furkit.hardware.mos6502.Mos6502;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Region;
import org.furkit.hardware.program.Linker;
import org.furkit.hardware.program.StreamTables;
import org.furkit.hardware.program.Take;

/** Lays the player, the samples and the streams out in banks. */
final class NsfLinker implements Linker {
  /** The player's variable for the length of a tick. */
  static final Lane PACE = new Lane("tempo", 0xF0, Lane.Kind.WORD);

  private static final Source SOURCE = Source.beside(NsfLinker.class, "nsf.s");
  private static final int PLAYER_END = Banks.START + (Banks.PLAYER_SLOT + 1) * Banks.SIZE;

  private final NsfWiring wiring;
  private final NsfHeader header;
  private final int clock;
  private final Bytes samples;
  private final int sampleBanks;

  /** The slots, from $8000 up, that show streams. */
  private final int windowBanks;

  NsfLinker(NsfWiring wiring, NsfHeader header, int clock) {
    this.wiring = wiring;
    this.header = header;
    this.clock = clock;
    samples = wiring.samples();
    int unit = samples.size() > Banks.SAMPLE_WINDOW ? Banks.SAMPLE_WINDOW : Banks.SIZE;
    sampleBanks = Numbers.roundUp(samples.size(), unit) / Banks.SIZE;
    Set<NsfChip> chips = wiring.chips();
    boolean writesToRam =
        chips.contains(NsfChip.FDS)
            && (chips.contains(NsfChip.VRC6) || chips.contains(NsfChip.VRC7));
    windowBanks = writesToRam ? 1 : Banks.PLAYER_SLOT;
  }

  @Override
  public List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(wiring.lanes());
    lanes.add(PACE);
    return lanes;
  }

  @Override
  public List<Region> regions(Packed outline) {
    List<Region> regions = new ArrayList<>();
    for (int bank = firstStreamBank(); bank + windowBanks <= Banks.COUNT; bank += windowBanks) {
      regions.add(new Region(bank, Banks.START, windowBanks * Banks.SIZE));
    }
    return regions;
  }

  @Override
  public Program link(Packed packed) {
    // The file can leave out the start of its first bank, so the player goes at the end.
    int size = assemble(packed, PLAYER_END - Banks.SIZE).code().size();
    return new NsfProgram(packed, assemble(packed, PLAYER_END - size));
  }

  @Override
  public int clock() {
    return clock;
  }

  @Override
  public int period(Take take, int tick) {
    return (int) (header.microseconds() * 1e-6 * clock);
  }

  private int firstStreamBank() {
    return Banks.FIRST_OF_SAMPLES + sampleBanks;
  }

  private Assembly assemble(Packed packed, int origin) {
    Assembler assembler =
        StreamTables.define(Mos6502.assembler(), packed)
            .define("ORIGIN", origin)
            .define("TICK_LENGTH", PACE.address())
            .define("BANKED", packed.contents().size() > 1)
            .define("WINDOW_BANKS", windowBanks);
    for (NsfChip chip : List.of(NsfChip.VRC7, NsfChip.SUNSOFT, NsfChip.NAMCO)) {
      assembler.define("HAS_" + chip.name(), wiring.chips().contains(chip));
      assembler.define(chip.name() + "_PAGE", chip.page());
    }
    return Mos6502.assemblePlayer(assembler, SOURCE);
  }

  private final class NsfProgram implements Program {
    private final Packed packed;
    private final Assembly player;

    NsfProgram(Packed packed, Assembly player) {
      this.packed = packed;
      this.player = player;
    }

    @Override
    public List<Part> parts() {
      return List.of(
          new Part("player", player.code().size()), new Part("DPCM samples", samples.size()));
    }

    @Override
    public int freeBytes() {
      return packed.freeBytes();
    }

    @Override
    public Bytes file() {
      List<Bytes> contents = packed.contents();
      int window = windowBanks * Banks.SIZE;
      // Every bank that the player maps is in the file.
      int streamSize = contents.size() == 1 ? contents.get(0).size() : contents.size() * window;
      int streamStart = player.code().size() + sampleBanks * Banks.SIZE;
      byte[] banks = new byte[streamStart + streamSize];
      copy(player.code(), banks, 0);
      copy(samples, banks, player.code().size());
      for (int i = 0; i < contents.size(); i++) {
        copy(contents.get(i), banks, streamStart + i * window);
      }
      return header.wrap(player, firstBanks(streamSize), banks);
    }

    @Override
    public IntSupplier start(int track) {
      return new NsfMemory(file()).start(player, track);
    }

    /** A slot that nothing needs shows bank 0, as the player's does. */
    private byte[] firstBanks(int streamSize) {
      byte[] slots = new byte[Banks.SLOTS];
      for (int i = 0; i < windowBanks && i * Banks.SIZE < streamSize; i++) {
        slots[i] = (byte) (firstStreamBank() + i);
      }
      for (int i = 0; i < Math.min(sampleBanks, Banks.SAMPLE_SLOTS); i++) {
        slots[Banks.SAMPLE_SLOT + i] = (byte) (Banks.FIRST_OF_SAMPLES + i);
      }
      return slots;
    }

    private static void copy(Bytes bytes, byte[] banks, int offset) {
      bytes.copyTo(0, banks, offset, bytes.size());
    }
  }
}
