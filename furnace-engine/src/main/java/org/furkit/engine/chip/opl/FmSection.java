package org.furkit.engine.chip.opl;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.OplChips;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;

/** The FM channels of a chip of the OPL family, with what they share: rhythm, LFO and pairs. */
final class FmSection {
  /** What the chip around the section adds. */
  interface Host {
    /** Adds nothing. */
    Host NONE = new Host() {};

    /** Is offered the effects of an FM channel. */
    default void effectAfterNote(int code, int value) {}

    /** Is told when an effect has switched the rhythm mode. */
    default void rhythmModeChanged(boolean on) {}

    /** Who plays a drum's channel that the FM section lacks outside the rhythm mode. */
    default Voice standIn(int number) {
      return Voice.SILENT;
    }
  }

  static final int DEEP_TREMOLO = 0x80;
  static final int DEEP_VIBRATO = 0x40;

  private static final int PAIRS = 6;

  final OplModel model;
  final OplRegisters registers;
  final Host host;

  /** Whether a panning with both sides off is taken for both on. */
  final boolean neverMutes;

  private final ChipContext context;
  private final int clock;
  private final boolean hasDrums;
  private final int channels;
  private final int firstDrum;
  private final OplVoice[] voices;
  private final Wiring[] wiring;

  /** The voices that have a key or a pitch to write in this tick. */
  private final OplVoice[] due;

  private int dueCount;
  private boolean rhythmMode;
  private int depths;
  private int drumKeys;
  private boolean drumKeysChanged;
  private int pairs;
  private boolean pairsChanged;

  FmSection(ChipContext context, Bus bus, OplModel model, boolean hasDrums, Host host) {
    this.context = context;
    this.model = model;
    this.hasDrums = hasDrums;
    this.host = host;
    clock = bus.clock();
    registers = new OplRegisters(context, bus, model);
    neverMutes = model != OplModel.YMF278B && OplChips.OLD_PANNING.get(context.flags());
    channels = (model.isOpl3() ? 2 : 1) * OplRegisters.CHANNELS_PER_BANK;
    firstDrum = channels - OplRegisters.CHANNELS_PER_BANK + Drum.KICK.channel();
    voices = new OplVoice[hasDrums ? firstDrum + Drum.ALL.size() : channels];
    wiring = new Wiring[voices.length];
    due = new OplVoice[voices.length];
    rhythmMode = hasDrums;
    wire();
  }

  /** Silences the chip, and returns a new voice for each FM channel. */
  List<Voice> reset() {
    registers.reset();
    rhythmMode = hasDrums;
    // Furnace leaves the operators as the last mode effect had them, until the next one.
    for (int number = firstDrum; hasDrums && number < voices.length; number++) {
      wiring[number] =
          new Wiring(Wiring.ofDrum(drum(number)).channel(), wiring[number].operators());
    }
    depths = 0;
    drumKeys = 0;
    pairs = 0;
    pairsChanged = true;
    writeRhythm();
    List<Voice> inputs = new ArrayList<>();
    for (int number = 0; number < voices.length; number++) {
      voices[number] = newVoice(number);
      inputs.add(input(number));
    }
    return inputs;
  }

  OplVoice newVoice(int number) {
    BlockScale scale =
        new BlockScale(context.tuning(), clock, model.pitchFactor(), BlockScale.OPL_BITS);
    return new OplVoice(context, this, number, scale);
  }

  /** Runs the macros, lifts keys and writes the parameters. */
  void beginTick() {
    int count = channelCount();
    for (int i = 0; i < count; i++) {
      voices[i].runMacros();
    }
    // A pair is joined before its key goes up, and parted only afterwards.
    int wanted = pairsChanged ? wantedPairs() : pairs;
    if (pairsChanged) {
      registers.pairs(pairs | wanted);
    }
    dueCount = 0;
    for (int i = 0; i < count; i++) {
      if (voices[i].hasChanges()) {
        due[dueCount++] = voices[i];
        voices[i].writeKeyUp();
      }
    }
    if (pairsChanged) {
      registers.pairs(wanted);
    }
    pairs = wanted;
    pairsChanged = false;
    writeDrumKeys();
    registers.flush();
  }

  /** Writes the pitches and puts keys down. */
  void writeChanges() {
    for (int i = 0; i < dueCount; i++) {
      due[i].writeChanges();
    }
    writeDrumKeys();
  }

  /** Starts the notes that have a hard reset. This comes last, as it delays what follows. */
  void endTick() {
    registers.endDamping();
    for (int i = 0; i < dueCount; i++) {
      due[i].writeDelayedKey();
    }
  }

  void refresh() {
    for (int i = 0; i < channelCount(); i++) {
      voices[i].refresh();
    }
    writeRhythm();
    pairsChanged = true;
  }

  /** The song's channels that the present mode gives to FM. */
  int channelCount() {
    return rhythmMode ? voices.length : channels;
  }

  /** Takes the effect that switches the rhythm mode, on a channel of any kind. */
  void effectBeforeNote(int code, int value) {
    if (code == Drum.MODE_EFFECT && hasDrums) {
      if (rhythmMode != (value != 0)) {
        rhythmMode = !rhythmMode;
        host.rhythmModeChanged(rhythmMode);
      }
      wire();
      writeRhythm();
    }
  }

  OplVoice voice(int number) {
    return voices[number];
  }

  Wiring wiring(int number) {
    return number < wiring.length ? wiring[number] : Wiring.STRAY;
  }

  /** Whether a channel is one that only the rhythm mode has. */
  private boolean isDrumOnly(int number) {
    return number >= channels;
  }

  boolean isDrum(int number) {
    return rhythmMode && number >= firstDrum;
  }

  /** Whether a channel is one of the four drums that have a single operator. */
  boolean isSmallDrum(int number) {
    return rhythmMode && number > firstDrum;
  }

  Drum drum(int number) {
    return Drum.ALL.get(number - firstDrum);
  }

  /** The drum whose operator is at an index of a drum kit instrument. */
  OplVoice smallDrum(int index) {
    return voices[firstDrum + 1 + index];
  }

  /** Whether a channel can take the next one's operators. */
  boolean leadsPair(int number) {
    return model.isOpl3() && number < 2 * PAIRS && number % 2 == 0;
  }

  void notePairChange() {
    pairsChanged = true;
  }

  void setDepth(int bit, boolean deep) {
    depths = deep ? depths | bit : depths & ~bit;
    writeRhythm();
  }

  void setDrumKey(int number, boolean down) {
    drumKeys = down ? drumKeys | drum(number).key() : drumKeys & ~drum(number).key();
    drumKeysChanged = true;
  }

  /** What the sequencer plays a channel on. */
  private Voice input(int number) {
    OplVoice own = voices[number];
    if (isDrumOnly(number)) {
      return new Gate(own) {
        @Override
        protected Voice voice() {
          return isDrum(number) ? own : host.standIn(number);
        }
      };
    }
    return number > 0 && leadsPair(number - 1) ? new PairGate(own, voices[number - 1]) : own;
  }

  private void wire() {
    for (int number = 0; number < wiring.length; number++) {
      if (isDrum(number)) {
        wiring[number] = Wiring.ofDrum(drum(number));
      } else {
        wiring[number] = isDrumOnly(number) ? Wiring.STRAY : Wiring.ofMelody(model, number);
      }
    }
  }

  private int wantedPairs() {
    int bits = 0;
    for (int pair = 0; leadsPair(2 * pair); pair++) {
      bits |= voices[2 * pair].isPaired() ? 1 << pair : 0;
    }
    return bits;
  }

  private void writeDrumKeys() {
    if (drumKeysChanged) {
      drumKeysChanged = false;
      writeRhythm();
    }
  }

  private void writeRhythm() {
    registers.rhythm(depths | (rhythmMode ? Drum.RHYTHM_MODE : 0) | drumKeys);
  }
}
