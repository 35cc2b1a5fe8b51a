package org.furkit.hardware.spc;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.furkit.engine.Writes;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.program.Wiring;

/**
 * Reads the engine's writes for what they mean. Where it puts things is dropped, since the file has
 * a layout of its own, and so is the order of its keys, which the player knows.
 */
abstract class DspWiring implements Wiring {
  // The engine's memory has a directory entry for each voice, then a wavetable for each.
  private static final int DIRECTORY = 0x200;
  static final int WAVES = DIRECTORY + Dsp.VOICES * Cue.SIZE;
  static final int WAVE_SIZE = 16 * Brr.BLOCK_SIZE;
  static final int SAMPLES = WAVES + Dsp.VOICES * WAVE_SIZE;

  private final ByteBuffer directory =
      ByteBuffer.allocate(WAVES - DIRECTORY).order(ByteOrder.LITTLE_ENDIAN);
  private int voicesStruck;

  /** Takes a write to a register that only holds a value. */
  abstract void set(Recording recording, int register, int value);

  /** Takes a byte of a voice's wavetable. */
  abstract void setWave(Recording recording, int voice, int offset, int value);

  /** Takes a key off and the key on that follows it. */
  abstract void strike(Recording recording, int voice, Cue cue);

  /** Takes a key off by itself. */
  abstract void lift(Recording recording, int voice);

  @Override
  public final void record(Writes writes, int from, int to, Recording recording) {
    int keysOn = 0;
    int keysOff = 0;
    for (int i = from; i < to; i++) {
      int register = writes.register(i);
      int value = writes.value(i);
      if (register >= Writes.MEMORY) {
        writeMemory(recording, register - Writes.MEMORY, value);
      } else if (register == Dsp.KEY_ON) {
        keysOn |= value;
      } else if (register == Dsp.KEY_OFF) {
        keysOff |= value;
      } else if (!isLayout(register)) {
        set(recording, register, value);
      }
    }
    // The player keys every voice off by itself before the first tick.
    if (recording.ticks() > 0) {
      pressKeys(recording, keysOn, keysOff);
    }
  }

  /** Without feedback, the echo dies away after one more round. */
  @Override
  public final void silence(Recording recording) {
    pressKeys(recording, 0, voicesStruck);
    set(recording, Dsp.ECHO_FEEDBACK, 0);
  }

  private static boolean isLayout(int register) {
    return register == Dsp.DIRECTORY
        || register == Dsp.ECHO_START
        || register % Dsp.ROW == Dsp.SOURCE;
  }

  private void writeMemory(Recording recording, int address, int value) {
    if (address < WAVES) {
      directory.put(address - DIRECTORY, (byte) value);
    } else {
      setWave(recording, (address - WAVES) / WAVE_SIZE, (address - WAVES) % WAVE_SIZE, value);
    }
  }

  private void pressKeys(Recording recording, int keysOn, int keysOff) {
    voicesStruck |= keysOn;
    for (int voice = 0; voice < Dsp.VOICES; voice++) {
      if ((keysOn >> voice & 1) != 0) {
        int entry = directory.getInt(voice * Cue.SIZE);
        strike(recording, voice, new Cue(entry & 0xFFFF, entry >>> Short.SIZE));
      } else if ((keysOff >> voice & 1) != 0) {
        lift(recording, voice);
      }
    }
  }
}
