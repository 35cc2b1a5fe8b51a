package org.furkit.hardware.spc;

import static org.furkit.hardware.spc.SoundModule.DIRECTORY;
import static org.furkit.hardware.spc.SoundModule.ECHO_START;
import static org.furkit.hardware.spc.SoundModule.KEY_OFF;
import static org.furkit.hardware.spc.SoundModule.KEY_ON;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;
import org.furkit.hardware.spc.SoundModule.DspWrite;
import org.furkit.hardware.testing.Exported;
import org.furkit.hardware.testing.Machine;

/**
 * Plays SPC files. Their memory is laid out otherwise than the engine's, so in place of addresses
 * this compares the blocks that each voice reaches from them.
 */
final class Snes implements Machine {
  private static final int BLOCK = 9;
  private static final int SOURCE = 4;
  private static final int SAMPLES = 0x6A0;

  private final Exported first;
  private final int chip;
  private final byte[] engineRam = new byte[0x10000];
  private SoundModule module;
  private long start;
  private long withoutRest;
  private int keysOff;
  private int voicesStruck;

  Snes(Exported first) {
    this.first = first;
    chip = first.chips().get(0);
    module = SoundModule.load(first);
  }

  /** Each subsong has a file of its own. */
  @Override
  public List<Write> start(int track) {
    HardwareOptions options = HardwareOptions.DEFAULT.withSubsong(track);
    module =
        SoundModule.load(
            track == 0 ? first : Exported.of(first.song(), HardwareFormat.SPC, options));
    List<DspWrite> setup = module.runUntilBusy(true);
    start = module.cycles();
    return heard(setup);
  }

  @Override
  public Tick nextTick() {
    module.runUntilBusy(true);
    long begin = module.cycles();
    withoutRest = begin - Math.max(start, module.lastWait());
    List<DspWrite> writes = module.runUntilBusy(false);
    keysOff = 0;
    writes.forEach(write -> keysOff |= write.register() == KEY_OFF ? write.value() : 0);
    double seconds = (double) (begin - start) / SoundModule.CLOCK;
    return new Tick(heard(writes), (int) (module.cycles() - begin), seconds);
  }

  @Override
  public int clock(ChipType type) {
    return SoundModule.CLOCK;
  }

  /** One count of the timer, and more only while the player is catching up. */
  @Override
  public double jitter() {
    return (double) (module.timerPeriod() + withoutRest) / SoundModule.CLOCK;
  }

  @Override
  public String sequenceOf(Write write) {
    return write.register() == KEY_ON ? "keys" : "";
  }

  @Override
  public List<Write> expected(Write write) {
    int register = write.register();
    boolean place = register == DIRECTORY || register == ECHO_START || register % 16 == SOURCE;
    boolean noKey = register == KEY_ON && write.value() == 0;
    return place || noKey || register >= Writes.MEMORY ? List.of() : List.of(write);
  }

  @Override
  public void compareMemory(Player engine) {
    Writes writes = engine.writes();
    if (engine.tick() == 0) {
      loadEngineRam(engine.chips().get(0).memories().get(0).data());
    }
    int wantedOff = 0;
    int toCompare = 0;
    for (int i = writes.setupCount(); i < writes.size(); i++) {
      if (writes.register(i) >= Writes.MEMORY) {
        engineRam[writes.register(i) - Writes.MEMORY] = (byte) writes.value(i);
        toCompare = 0xFF;
      }
      wantedOff |= writes.register(i) == KEY_OFF ? writes.value(i) : 0;
      voicesStruck |= writes.register(i) == KEY_ON ? writes.value(i) : 0;
    }
    assertEquals(wantedOff, keysOff, "the keys off of tick " + engine.tick());
    for (int voice = 0; voice < 8; voice++) {
      if (((toCompare & voicesStruck) >> voice & 1) != 0) {
        compareSound(voice, "voice " + voice + " in tick " + engine.tick());
      }
    }
  }

  /** What lies after the last sample is silence, for which a silent end may stand. */
  private void loadEngineRam(Bytes image) {
    voicesStruck = 0;
    Arrays.fill(engineRam, (byte) 0);
    image.copyTo(0, engineRam, 0, image.size());
    for (int block = image.size(); block < engineRam.length; block += BLOCK) {
      engineRam[block] = 1;
    }
  }

  private void compareSound(int voice, String place) {
    int wanted = 0x200 + 4 * voice;
    int got = (module.dsp[DIRECTORY] << 8) + 4 * module.dsp[16 * voice + SOURCE];
    byte[] blocks = blocks(engineRam, wanted);
    if (engineRam[address(engineRam, wanted)] == 0 && address(engineRam, wanted) < SAMPLES) {
      // A wavetable that was never written is silent. In Furnace it runs on into the next voice's.
      assertEquals(0, module.ram[address(module.ram, got) + 1], place);
      return;
    }
    assertArrayEquals(blocks, blocks(module.ram, got), place);
    if ((blocks[blocks.length - BLOCK] & 2) != 0) {
      assertArrayEquals(blocks(engineRam, wanted + 2), blocks(module.ram, got + 2), place);
    }
  }

  /** Returns the blocks from the address at {@code pointer} up to one that is marked as an end. */
  private static byte[] blocks(byte[] ram, int pointer) {
    int from = address(ram, pointer);
    int last = from;
    while ((ram[last] & 1) == 0) {
      last += BLOCK;
    }
    return Arrays.copyOfRange(ram, from, last + BLOCK);
  }

  private static int address(byte[] ram, int pointer) {
    return (ram[pointer] & 0xFF) | (ram[pointer + 1] & 0xFF) << 8;
  }

  private List<Write> heard(List<DspWrite> writes) {
    return writes.stream()
        .flatMap(write -> expected(new Write(chip, write.register(), write.value())).stream())
        .toList();
  }
}
