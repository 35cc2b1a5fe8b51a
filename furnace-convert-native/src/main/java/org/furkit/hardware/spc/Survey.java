package org.furkit.hardware.spc;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.model.Bytes;
import org.furkit.engine.Player;
import org.furkit.hardware.pack.Recording;

/** Finds what a song uses: which sounds, how much echo, and which registers. It records nothing. */
final class Survey extends DspWiring {
  private final byte[] setup = new byte[Dsp.REGISTERS];
  private final BitSet changing = new BitSet();
  private final Set<Cue> cues = new LinkedHashSet<>();
  private final int[] waveSizes = new int[Dsp.VOICES];
  private Bytes memory = Bytes.EMPTY;
  private boolean echoes;
  private int longestDelay;

  @Override
  public void begin(Player player) {
    memory = player.chips().get(0).memories().get(0).data();
  }

  @Override
  void set(Recording recording, int register, int value) {
    if (recording.ticks() == 0) {
      setup[register] = (byte) value;
    } else if (setup[register] != (byte) value) {
      changing.set(register);
    }
    if (register == Dsp.FLAGS) {
      echoes |= (value & Dsp.NO_ECHO_WRITES) == 0;
    } else if (register == Dsp.ECHO_DELAY) {
      longestDelay = Math.max(longestDelay, value);
    }
  }

  @Override
  void setWave(Recording recording, int voice, int offset, int value) {
    waveSizes[voice] = Math.max(waveSizes[voice], offset + 1);
  }

  @Override
  void strike(Recording recording, int voice, Cue cue) {
    cues.add(cue);
    lift(recording, voice);
  }

  /** The player itself changes these registers, for a new note and for a fade. */
  @Override
  void lift(Recording recording, int voice) {
    for (int register : List.of(Dsp.SOURCE, Dsp.ADSR, Dsp.GAIN)) {
      changing.set(voice * Dsp.ROW + register);
    }
  }

  /** Returns the registers as they are before the first tick. */
  byte[] setup() {
    return setup.clone();
  }

  /** Returns whether a register ever leaves the value that it has before the first tick. */
  boolean changes(int register) {
    return changing.get(register);
  }

  /** Returns all that the notes play, in the order of first use. */
  List<Cue> cues() {
    return List.copyOf(cues);
  }

  /** Returns the bytes of a voice's longest wavetable. */
  int waveSize(int voice) {
    return waveSizes[voice];
  }

  /** Returns the engine's memory, from address 0 to the end of its samples. */
  Bytes memory() {
    return memory;
  }

  /** Returns the bytes that the echo buffer takes. Even a delay of 0 needs a few. */
  int echoSize() {
    return echoes ? Math.max(Dsp.PAGE, longestDelay * Dsp.ECHO_BYTES_PER_DELAY) : 0;
  }
}
