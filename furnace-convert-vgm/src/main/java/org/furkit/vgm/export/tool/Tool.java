package org.furkit.vgm.export.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.state.ChipContext;
import org.furkit.vgm.export.tick.StreamWatcher;
import org.jspecify.annotations.Nullable;

/** What one tool can play. The facts come from its source; docs/players.md names the versions. */
public final class Tool {
  /** How samples reach a DAC. */
  enum Dac {
    /** By streams or by writes, with loops and all. */
    ANY,
    /** By writes alone. */
    WRITES,
    /** By streams or by writes, but a stream cannot loop or run backwards. */
    UNLOOPED,
    /** By streams, which are converted to whole samples of one pitch and volume. */
    FIXED_SAMPLES
  }

  /** A write that a tool gets wrong, by its register as the engine numbers it. */
  record Misplayed(int register, IntPredicate value, String feature, Set<ChipType> types) {}

  /** A player that can do all that VGM can. */
  static final Tool GENERAL = new Tool("VGM");

  static final int UNLIMITED = Integer.MAX_VALUE;

  final String title;

  /** Empty for a tool that takes every chip. */
  final List<Socket> sockets = new ArrayList<>();

  /** Of a tool with several boards, the sockets that share one. Each other has its own. */
  List<Set<Socket>> sharedBoards = List.of();

  final List<Misplayed> misplayed = new ArrayList<>();

  /** The rates at which it steps through a file, the usual one first; none if it counts samples. */
  List<Integer> frameRates = List.of();

  Dac dac = Dac.ANY;
  int maxSamples = UNLIMITED;
  int maxDataBlocks = UNLIMITED;
  int maxFileSize = UNLIMITED;
  boolean readsGzip = true;
  boolean skipsLoopsFirstByte;

  /**
   * Whether it plays a file once, over the music, and takes from it each channel that is written.
   */
  boolean playsEffects;

  Tool(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The most data blocks that a file may have. */
  public int maxDataBlocks() {
    return maxDataBlocks;
  }

  /** Whether the jump back lands one byte after the loop point. */
  public boolean skipsLoopsFirstByte() {
    return skipsLoopsFirstByte;
  }

  /** Returns a sink that warns of what a chip does that the tool cannot, and passes the rest on. */
  public ChipSink guard(ChipContext chip, ChipSink sink) {
    return misplayed.isEmpty() && maxDataBlocks > 0 ? sink : new GuardedSink(this, chip, sink);
  }

  /** Returns what checks the samples of one of a chip's streams. */
  public StreamWatcher watcherFor(ChipContext chip) {
    return dac == Dac.ANY || dac == Dac.WRITES ? StreamWatcher.NONE : new SampleGuard(this, chip);
  }

  /** Warns if the tool cannot load a file of this size. */
  public void checkSize(int bytes, Consumer<String> warnings) {
    if (bytes > maxFileSize) {
      warnings.accept(
          "the file has " + bytes + " bytes, and " + title + " can address at most " + maxFileSize);
    }
  }

  boolean hasBoardWith(Set<Socket> wanted) {
    return sharedBoards.isEmpty()
        || wanted.size() == 1
        || sharedBoards.stream().anyMatch(board -> board.containsAll(wanted));
  }

  @Nullable Socket socketFor(ChipType type) {
    return sockets.stream()
        .filter(socket -> socket.types().contains(type))
        .findFirst()
        .orElse(null);
  }
}
