package org.furkit.vgm.export.chip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.export.tick.TickBuffer;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.SampleMemory;

/** Logs what a driver does to its chip. A subclass says where VGM departs from the chip's ways. */
class ChipAdapter extends ChipSink {
  final SongChip chip;
  final ChipPort port;
  final TickBuffer buffer;
  final MemoryUse memoryUse = new MemoryUse();
  private final SampleMemory[] memories;

  /** A driver may report one of these in every tick, and its warning is worded only once. */
  private final Set<String> renderedFeatures = new HashSet<>();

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

  /** Gives even an empty memory its data block, as Furnace does or players need for some chips. */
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
  public void writeAll(int register, int stride, int[] values, int count) {
    int first = eventOf(register, 0);
    buffer.addWrites(first, eventOf(register + stride, 0) - first, values, count);
  }

  @Override
  public final void writeRendered(int time, int register, int value) {
    buffer.addTimedWrite(time, true, eventOf(register, value));
  }

  @Override
  public void load(MemoryImage image) {
    if (image.data().isEmpty() && !loadsEmptyMemory) {
      return;
    }
    SampleMemory memory = memories[image.memory()];
    int room = image.capacity() - image.address() - image.data().size();
    int overrun = Numbers.clamp(room, 0, chip.style().overrunOf(memory));
    Bytes data =
        overrun == 0
            ? image.data()
            : Bytes.of(Arrays.copyOf(image.data().toArray(), image.data().size() + overrun));
    Command.Load load =
        new Command.Load(port, memory, image.capacity(), image.address(), data, new BitSet());
    memoryUse.watch(image, 0, load);
    port.load(load);
  }

  @Override
  public final void samplePlays(int memory, int sample) {
    memoryUse.notePlayed(memory, sample);
  }

  /** A PSG's volume is the only DAC of the chips that come here, and it gets plain writes. */
  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return SampleStream.NONE;
  }

  @Override
  public final void needsRendering(String feature) {
    if (renderedFeatures.add(feature)) {
      chip.needsRendering(feature);
    }
  }

  /** Adds a stream to one of the chip's registers, as VGM numbers them. */
  final SampleStream addStream(
      int register, DacPort dac, BankType bank, int initialRate, IntSupplier time) {
    return chip.style()
        .openStream(chip, new StreamPlan(port, register, dac, bank, initialRate, time));
  }

  /** Whether the drivers that can do so render their samples, and so need no stream. */
  final boolean rendersPcm() {
    return chip.recording().pcm() == Recording.Pcm.WRITES;
  }
}
