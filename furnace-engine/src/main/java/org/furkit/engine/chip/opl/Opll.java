package org.furkit.engine.chip.opl;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.OplChips;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.jspecify.annotations.Nullable;

/** The YM2413, with or without drum channels, and Konami's six-channel VRC7. */
public final class Opll extends ChipDriver {
  static final int FIRST_DRUM = 6;

  private static final int VOICES = FIRST_DRUM + Drum.ALL.size();
  private static final double PITCH_FACTOR = 1_180_068;

  final OpllRegisters registers;
  final OpllRhythm rhythm;

  /** Whether a drum with fixed pitches sets those of all five. */
  final boolean fixesAllDrums;

  /** The channel that last loaded the custom instrument. */
  @Nullable OpllVoice customOwner;

  private final ChipContext context;
  private final int clock;
  private final boolean hasDrums;
  private final boolean cymbalsHavePitch;
  private final OpllVoice[] voices = new OpllVoice[VOICES];
  private boolean snareTuned;
  private @Nullable Drum tomTuner;

  public Opll(ChipContext context) {
    this.context = context;
    clock = context.clock();
    Bus bus = context.connect();

    registers = new OpllRegisters(context, bus);
    rhythm = new OpllRhythm(registers);
    hasDrums = context.type() == ChipType.OPLL_DRUMS;
    fixesAllDrums = OplChips.FIXES_ALL_DRUMS.get(context.flags());
    cymbalsHavePitch = !OplChips.CYMBALS_IGNORE_PITCH.get(context.flags());
  }

  @Override
  protected List<Voice> reset() {
    registers.reset();
    rhythm.reset(hasDrums ? OpllRhythm.Mode.CHANNELS : OpllRhythm.Mode.OFF);
    customOwner = null;
    snareTuned = false;
    tomTuner = null;
    List<Voice> inputs = new ArrayList<>();
    for (int number = 0; number < VOICES; number++) {
      BlockScale scale =
          new BlockScale(context.tuning(), clock, PITCH_FACTOR, BlockScale.OPLL_BITS);
      voices[number] = new OpllVoice(context, this, number, scale);
      inputs.add(voices[number].input());
    }
    return inputs;
  }

  /** Keys go up, then the parameters change, and then keys go down. */
  @Override
  protected void tick() {
    for (OpllVoice voice : voices) {
      voice.runMacros();
      if (voice.hasChanges()) {
        voice.writeKeyUp();
      }
    }
    registers.flush();
    for (OpllVoice voice : voices) {
      if (voice.hasChanges()) {
        voice.writeChanges();
      }
    }
  }

  @Override
  protected void refresh() {
    boolean drums = rhythm.mode() == OpllRhythm.Mode.CHANNELS;
    for (int number = 0; number < (drums ? FIRST_DRUM : OpllRegisters.CHANNELS); number++) {
      voices[number].refresh();
    }
    rhythm.refresh();
    if (drums) {
      voice(Drum.KICK).retune();
      if (snareTuned) {
        voice(Drum.SNARE).retune();
      }
      if (tomTuner != null) {
        voice(tomTuner).retune();
      }
    }
  }

  OpllVoice voice(Drum drum) {
    return voices[FIRST_DRUM + Drum.ALL.indexOf(drum)];
  }

  /** Sets the pitch of a drum, and of the other one on its channel. */
  void tuneDrum(Drum drum, int packed) {
    if (cymbalsHavePitch || (drum != Drum.CYMBAL && drum != Drum.HI_HAT)) {
      registers.pitch(drum.channel(), packed);
      snareTuned |= drum == Drum.SNARE;
      tomTuner = drum.channel() == Drum.TOM.channel() ? drum : tomTuner;
    }
  }

  void setRhythmMode(boolean on) {
    if (!hasDrums || on == (rhythm.mode() == OpllRhythm.Mode.CHANNELS)) {
      return;
    }
    if (on) {
      for (Drum drum : Drum.ALL) {
        rhythm.setMuted(drum, !voice(drum).isStarting());
      }
      rhythm.useChannels();
    } else {
      rhythm.switchOff();
      for (int number = FIRST_DRUM; number < OpllRegisters.CHANNELS; number++) {
        voices[number].resumeMelody();
      }
    }
  }
}
