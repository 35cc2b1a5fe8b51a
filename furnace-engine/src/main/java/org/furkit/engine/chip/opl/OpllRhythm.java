package org.furkit.engine.chip.opl;

import java.util.Arrays;
import org.furkit.core.model.FixedDrums;

/** The keys and levels of the OPLL's drums, and the way in which the song plays them. */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal, as an EnumMap would box.
final class OpllRhythm {
  enum Mode {
    /** Nine melodic channels. */
    OFF,
    /** Each drum has a channel of the song. */
    CHANNELS,
    /** DefleMask's way: with a drum instrument, the notes C to E are the drums. */
    NOTES
  }

  private static final int SILENT = 15;
  private static final FixedDrums NOTE_PITCHES = FixedDrums.DEFAULT;

  private final OpllRegisters registers;
  private final int[] attenuations = new int[Drum.ALL.size()];
  private final boolean[] muted = new boolean[Drum.ALL.size()];
  private Mode mode = Mode.OFF;
  private int keys;

  OpllRhythm(OpllRegisters registers) {
    this.registers = registers;
  }

  void reset(Mode initial) {
    mode = initial;
    keys = 0;
    Arrays.fill(attenuations, 0);
    Arrays.fill(muted, false);
    if (mode == Mode.CHANNELS) {
      writeKeys();
    }
  }

  Mode mode() {
    return mode;
  }

  /** Gives each drum its channel. */
  void useChannels() {
    mode = Mode.CHANNELS;
    keys = 0;
    for (int channel = Drum.KICK.channel(); channel < OpllRegisters.CHANNELS; channel++) {
      registers.pitch(channel, 0);
      registers.repeatLevel(channel);
    }
    writeKeys();
    writeLevels();
  }

  void useNotes() {
    mode = Mode.NOTES;
    writeNotePitches();
  }

  void switchOff() {
    keys = 0;
    if (mode == Mode.CHANNELS) {
      writeKeys();
    }
    mode = Mode.OFF;
    registers.rhythm(0);
  }

  /** Puts the keys of some bits down or up. */
  void key(int bits, boolean down) {
    keys = down ? keys | bits : keys & ~bits;
    writeKeys();
  }

  void setMuted(Drum drum, boolean silent) {
    muted[drum.ordinal()] = silent;
  }

  void attenuate(Drum drum, int attenuation) {
    attenuations[drum.ordinal()] = attenuation & 0xFF;
    writeLevels();
  }

  void writeLevels() {
    registers.level(Drum.KICK.channel(), 0, level(Drum.KICK));
    registers.level(Drum.SNARE.channel(), level(Drum.HI_HAT), level(Drum.SNARE));
    registers.level(Drum.TOM.channel(), level(Drum.TOM), level(Drum.CYMBAL));
  }

  void refresh() {
    keys = 0;
    if (mode == Mode.NOTES) {
      writeNotePitches();
    } else if (mode == Mode.CHANNELS) {
      writeLevels();
    }
  }

  private int level(Drum drum) {
    return muted[drum.ordinal()] ? SILENT : attenuations[drum.ordinal()];
  }

  private void writeKeys() {
    registers.rhythm(Drum.RHYTHM_MODE | keys);
  }

  private void writeNotePitches() {
    registers.pitch(Drum.KICK.channel(), NOTE_PITCHES.kick());
    registers.pitch(Drum.SNARE.channel(), NOTE_PITCHES.snareHat());
    registers.pitch(Drum.TOM.channel(), NOTE_PITCHES.tomTop());
  }
}
