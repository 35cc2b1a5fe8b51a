package org.furkit.vgm.export.chip;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.export.tick.TickBuffer;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.SampleMemory;

/** Logs what a driver does to its chip. A subclass says where VGM departs from the chip's ways. */
class ChipAdapter extends ChipSink {
  final SongChip chip;
  final ChipPort port;
  final TickBuffer buffer;
  private final SampleMemory[] memories;

  /** A driver may report one of these in every tick, and its warning is worded only once. */
  private final Set<String> unstreamedFeatures = new HashSet<>();

  private int firstRegister;
  private boolean loadsEmptyMemory;

  /** An adapter for a chip with these sample memories, in the engine's order. */
  ChipAdapter(SongChip chip, ChipPort port, SampleMemory... memories) {
    this.chip = chip;
    this.port = port;
    this.buffer = chip.recording().buffer();
    this.memories = memories;
  }

  /** Names the register that VGM numbers 0. */
  final ChipAdapter countingFrom(int register) {
    firstRegister = register;
    return this;
  }

  /** Gives even an empty memory its data block, as Furnace does for some chips. */
  final ChipAdapter loadingEmptyMemory() {
    loadsEmptyMemory = true;
    return this;
  }

  /** The log's event for a write. */
  int eventOf(int register, int value) {
    return port.eventOf(register - firstRegister, value);
  }

  @Override
  public void write(int time, int register, int value) {
    buffer.addWrite(time, eventOf(register, value));
  }

  @Override
  public final void writeAll(int register, int stride, int[] values, int count) {
    int first = eventOf(register, 0);
    buffer.addWrites(first, eventOf(register + stride, 0) - first, values, count);
  }

  @Override
  public final void writeRendered(int time, int register, int value) {
    buffer.addTimedWrite(time, true, eventOf(register, value));
  }

  @Override
  public void load(MemoryImage image) {
    if (image.data().size() == 0 && !loadsEmptyMemory) {
      return;
    }
    SampleMemory memory = memories[image.memory()];
    if (memory.isRom()) {
      port.loadRom(memory, image.capacity(), image.address(), image.data());
    } else {
      port.loadRam(memory, image.address(), image.data());
    }
  }

  /** VGM has no stream for a PSG's volume, which is the only DAC of the chips that come here. */
  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return SampleStream.NONE;
  }

  /**
   * Where the choice is automatic, the export starts again with plain writes; where streams were
   * asked for, the user is warned.
   */
  @Override
  public final void needsRendering(String feature) {
    Recording.Pcm pcm = chip.recording().pcm();
    if (pcm == Recording.Pcm.STREAMS_IF_LOSSLESS) {
      throw new NeedsRenderingException();
    }
    if (pcm == Recording.Pcm.STREAMS && unstreamedFeatures.add(feature)) {
      chip.context().warn("streams cannot play " + feature + "; use --pcm writes");
    }
  }

  /** Adds a stream to a chip's register, with a byte of its bank for each frame. */
  final SampleStream addStream(
      ChipPort target,
      int register,
      DacPort dac,
      BankType bank,
      int initialRate,
      IntSupplier time) {
    return buffer.openStream(target, register, bank, initialRate, dac.format()::encode, time);
  }

  /** Whether streams were asked for by name. They are then Furnace's, with its faults. */
  final boolean hasFurnacesStreams() {
    return chip.recording().pcm() == Recording.Pcm.STREAMS;
  }

  /** The first chip of this kind, at which Furnace aims a second one's streams too. */
  final ChipPort firstOfKind() {
    return chip.others(port.chip()).get(0);
  }

  /**
   * Like {@link #addStream}, but Furnace's stream for a second chip is misaimed, with a warning.
   */
  final SampleStream addStreamAsAsked(
      int register, DacPort dac, BankType bank, int initialRate, IntSupplier time) {
    if (!hasFurnacesStreams() || !port.isSecond()) {
      return addStream(port, register, dac, bank, initialRate, time);
    }
    SampleStream misaimed = addStream(firstOfKind(), register, dac, bank, initialRate, time);
    return warningOf("samples play on the first chip of this kind", misaimed);
  }

  /** A stream that warns of a fault of Furnace's streams as soon as a sample plays. */
  final SampleStream warningOf(String fault, SampleStream stream) {
    String warning = fault + ", as in Furnace's own streams; use --pcm auto";
    return new WatchedStream(stream, sample -> chip.context().warn(warning));
  }

  /** A stream that leaves out sample offsets, as Furnace's does, and warns of them by a name. */
  final SampleStream withoutOffsets(String name, SampleStream stream) {
    return new OffsetlessStream(stream, () -> chip.warnUnexported(name));
  }
}
