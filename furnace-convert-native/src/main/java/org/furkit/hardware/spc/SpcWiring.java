package org.furkit.hardware.spc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.program.LaneMap;

/** Sorts a song's writes into lanes. The player's copy of the DSP's registers is at address 0. */
final class SpcWiring extends DspWiring {
  /** The byte in a voice's row that its lane of keys writes. The DSP's own is read-only. */
  static final int KEY = 8;

  // Besides these, a key is the directory entry of a new note.
  static final int LIFT = SoundBank.MAX_ENTRIES;
  static final int NO_KEY = LIFT + 1;

  private static final Lane SPARE_ENTRIES =
      new Lane(
          "sample offsets",
          SoundBank.ADDRESS + SoundBank.spareEntry(0) * Cue.SIZE,
          Lane.Kind.MEMORY);

  private final Survey survey;
  private final SoundBank bank;
  private final LaneMap registers = new LaneMap(0);
  private final List<Lane> waves = new ArrayList<>();

  SpcWiring(Survey survey, SoundBank bank) {
    this.survey = survey;
    this.bank = bank;
    for (int voice = 0; voice < Dsp.VOICES; voice++) {
      String name = "voice " + (voice + 1);
      int row = voice * Dsp.ROW;
      waves.add(new Lane(name + "'s waves", bank.waveAddress(voice), Lane.Kind.MEMORY));
      registers.word(name, row + Dsp.VOLUME);
      registers.word(name, row + Dsp.PITCH);
      registers.memory(name, LaneMap.range(row + Dsp.ADSR, row + Dsp.GAIN));
      registers.ordered(name, row + KEY);
    }
    registers.memory(
        "echo, noise and mixer",
        IntStream.range(0, Dsp.REGISTERS).filter(register -> register % Dsp.ROW > KEY).toArray());
  }

  /** Returns the lanes, with those first that write to the sound bank. */
  List<Lane> lanes() {
    List<Lane> lanes = new ArrayList<>(waves);
    lanes.add(SPARE_ENTRIES);
    lanes.addAll(registers.lanes());
    return lanes;
  }

  /** The file holds the set-up as it is, and a shared register that keeps it needs no writes. */
  @Override
  void set(Recording recording, int register, int value) {
    if (recording.ticks() > 0 && (Dsp.isOfVoice(register) || survey.changes(register))) {
      registers.write(recording, register, value);
    }
  }

  @Override
  void setWave(Recording recording, int voice, int offset, int value) {
    recording.write(waves.get(voice), offset, value);
  }

  @Override
  void strike(Recording recording, int voice, Cue cue) {
    OptionalInt entry = bank.entry(cue);
    if (entry.isEmpty()) {
      Cue moved = bank.moved(cue);
      for (int i = 0; i < Cue.SIZE; i++) {
        recording.write(SPARE_ENTRIES, voice * Cue.SIZE + i, moved.byteAt(i));
      }
    }
    registers.write(recording, voice * Dsp.ROW + KEY, entry.orElse(SoundBank.spareEntry(voice)));
  }

  @Override
  void lift(Recording recording, int voice) {
    registers.write(recording, voice * Dsp.ROW + KEY, LIFT);
  }
}
