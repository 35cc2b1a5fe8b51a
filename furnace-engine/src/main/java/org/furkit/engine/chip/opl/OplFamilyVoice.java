package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.PORTAMENTO_KEEPS_MACROS;
import static org.furkit.engine.voice.Quirk.SLIDE_STOPS_AT_C1;

import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.Instrument;
import org.furkit.engine.chip.fm.FmChannel;
import org.furkit.engine.chip.fm.FmVolume;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.chip.fm.OperatorEffects;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** What the FM channels of the OPL and of the OPLL have in common. */
abstract class OplFamilyVoice extends ChipVoice implements FmChannel {
  private static final int VIBRATO_EFFECT = 0x53;
  private static final int LEVEL_SCALING_EFFECT = 0x54;
  private static final int SUSTAIN_EFFECT = 0x55;
  private static final int KEY_SCALE_RATE_EFFECT = 0x5B;
  private static final int MAX_RATE = 15;
  private static final int FIRST_CHANNEL_WITH_FLOOR = 6;

  /** The channel's place among those that the song has for the chip. */
  final int number;

  final BlockScale scale;
  final LivePatch patch;
  final FmVolume levels;

  /** The OPLL's built-in instrument, or {@link Drum#PRESET}. */
  int preset;

  FixedDrums fixedDrums = FixedDrums.DEFAULT;

  /** A drum's frequency that replaces the note's, or 0. */
  int fixedFrequency;

  /** The block and the top of the F-number, which share their register with the key. */
  int pitchHigh;

  OplFamilyVoice(ChipContext context, int number, BlockScale scale, int maxVolume) {
    super(context, scale, maxVolume);
    addQuirks(Quirk.keyed());
    addQuirks(quirksOf(number));
    addQuirks(PORTAMENTO_KEEPS_MACROS);
    this.number = number;
    this.scale = scale;
    patch = scale.patch();
    levels = new FmVolume(context.logVolumeUnlessOld(), maxVolume);
  }

  /** The effects that set operators, for voices that have up to so many. */
  static OperatorEffects operatorEffects(int operators) {
    return new OperatorEffects(operators, MAX_RATE)
        .with(VIBRATO_EFFECT, VIBRATO)
        .with(LEVEL_SCALING_EFFECT, LEVEL_SCALING)
        .with(SUSTAIN_EFFECT, SUSTAIN)
        .with(KEY_SCALE_RATE_EFFECT, KEY_SCALE_RATE);
  }

  /** The quirks of a channel of any kind, by its place among the song's channels for the chip. */
  static Quirk[] quirksOf(int number) {
    return number < FIRST_CHANNEL_WITH_FLOOR
        ? new Quirk[] {OLD_VOLUME_SKIPS_REPEATS}
        : new Quirk[] {OLD_VOLUME_SKIPS_REPEATS, SLIDE_STOPS_AT_C1};
  }

  @Override
  public void legato(int note) {
    pitch.play(note);
  }

  @Override
  public final boolean slide(int step, int targetNote) {
    return scale.slide(pitch, step, targetNote);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return levels.scale(volume, macroValue);
  }

  /** Applies the usual macros, then the channel's, and last the operators'. */
  @Override
  protected final void applyMacros() {
    super.applyMacros();
    applyChannelMacros();
    applyOperatorMacros(macros);
  }

  /** Applies the macros for what the operators have in common, such as the feedback. */
  protected abstract void applyChannelMacros();

  /** Starts the macros of a new note, and puts its key down. */
  final void strike() {
    startMacros();
    restoreVolume();
    pressKey();
  }

  /** Copies an instrument, without telling the chip. */
  void copy(Instrument instrument) {
    patch.load(instrument.fm());
    preset = instrument.fm().opllPreset();
    fixedDrums = instrument.drums();
  }
}
