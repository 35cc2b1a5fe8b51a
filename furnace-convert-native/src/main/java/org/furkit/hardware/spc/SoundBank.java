package org.furkit.hardware.spc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile.Part;

/**
 * What the DSP plays from: the sample directory, and those blocks of the engine's wavetables and
 * samples that some note can reach, moved together.
 *
 * <p>Each cue has its own entry in the directory, so a note costs one byte. If sample offsets make
 * too many, the rest go through one spare entry for each voice, which the song rewrites.
 */
final class SoundBank {
  static final int ADDRESS = 0x200;

  /** The DSP has 256, but the last two numbers mean something else in a lane of keys. */
  static final int MAX_ENTRIES = 254;

  private static final int FIRST_SPARE = MAX_ENTRIES - Dsp.VOICES;

  private final List<Cue> cues;
  private final Map<Cue, Integer> entries = new HashMap<>();
  private final int directorySize;

  /** The engine's memory from its first wavetable, and a last block that ends a note silently. */
  private final byte[] sounds;

  private final BitSet kept = new BitSet();

  SoundBank(Survey survey) {
    cues = survey.cues();
    for (Cue cue : cues.subList(0, cues.size() > MAX_ENTRIES ? FIRST_SPARE : cues.size())) {
      entries.put(cue, entries.size());
    }
    directorySize = Math.min(cues.size(), MAX_ENTRIES) * Cue.SIZE;
    Bytes memory = survey.memory();
    int end = memory.size() + Brr.BLOCK_SIZE;
    sounds = Arrays.copyOfRange(memory.toArray(), DspWiring.WAVES, end);
    sounds[sounds.length - Brr.BLOCK_SIZE] = Brr.END;
    for (int voice = 0; voice < Dsp.VOICES; voice++) {
      int lastBlock = Math.max(0, survey.waveSize(voice) - Brr.BLOCK_SIZE);
      sounds[voice * DspWiring.WAVE_SIZE + lastBlock] = Brr.END | Brr.LOOP;
      if (survey.waveSize(voice) > 0) {
        keepFrom(waveOf(voice));
      }
    }
    for (Cue cue : cues) {
      if ((keepFrom(cue.start()) & Brr.LOOP) != 0) {
        keepFrom(cue.loop());
      }
    }
  }

  /** Returns the number of a cue's own entry, if it has one. */
  OptionalInt entry(Cue cue) {
    Integer entry = entries.get(cue);
    return entry == null ? OptionalInt.empty() : OptionalInt.of(entry);
  }

  /** Returns the number of a voice's spare entry. */
  static int spareEntry(int voice) {
    return FIRST_SPARE + voice;
  }

  /** Returns a cue with its addresses in the file. */
  Cue moved(Cue cue) {
    int start = moved(cue.start());
    // A voice that has ended reads on silently, so any block will do for a loop that is not kept.
    return new Cue(start, kept.get(blockAt(cue.loop())) ? moved(cue.loop()) : start);
  }

  /** Returns the address of a voice's wavetable. */
  int waveAddress(int voice) {
    return moved(waveOf(voice));
  }

  /** Returns the address after the bank. */
  int end() {
    return ADDRESS + directorySize + kept.cardinality() * Brr.BLOCK_SIZE;
  }

  List<Part> parts() {
    int waves = kept.get(0, blockAt(DspWiring.SAMPLES)).cardinality() * Brr.BLOCK_SIZE;
    return List.of(
        new Part("sample directory", directorySize),
        new Part("wavetables", waves),
        new Part("samples", kept.cardinality() * Brr.BLOCK_SIZE - waves));
  }

  void copyTo(byte[] ram) {
    for (int entry = 0; entry < entries.size(); entry++) {
      Cue cue = moved(cues.get(entry));
      for (int i = 0; i < Cue.SIZE; i++) {
        ram[ADDRESS + entry * Cue.SIZE + i] = (byte) cue.byteAt(i);
      }
    }
    int address = ADDRESS + directorySize;
    for (int block : kept.stream().toArray()) {
      System.arraycopy(sounds, block * Brr.BLOCK_SIZE, ram, address, Brr.BLOCK_SIZE);
      address += Brr.BLOCK_SIZE;
    }
  }

  private static int waveOf(int voice) {
    return DspWiring.WAVES + voice * DspWiring.WAVE_SIZE;
  }

  /** Keeps the blocks from an address up to the next end, and returns that one's header. */
  private int keepFrom(int address) {
    int block = blockAt(address);
    while ((sounds[block * Brr.BLOCK_SIZE] & Brr.END) == 0) {
      block++;
    }
    kept.set(blockAt(address), block + 1);
    return sounds[block * Brr.BLOCK_SIZE];
  }

  private int moved(int address) {
    return ADDRESS + directorySize + kept.get(0, blockAt(address)).cardinality() * Brr.BLOCK_SIZE;
  }

  /** A sample offset can push a loop past the last sample, where there is only silence. */
  private int blockAt(int address) {
    return Math.min(address - DspWiring.WAVES, sounds.length - 1) / Brr.BLOCK_SIZE;
  }
}
