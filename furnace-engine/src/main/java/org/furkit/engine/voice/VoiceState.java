package org.furkit.engine.voice;

import java.util.List;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.jspecify.annotations.Nullable;

/**
 * What a channel remembers: its instrument, key, pitch, volume, macros and quirks, with the small
 * steps that read and change them. None of these writes to the chip. {@link ChipVoice} puts them
 * together into what the sequencer asks for, and so does a driver where its chip differs.
 */
public abstract class VoiceState extends Voice {
  private static final int OCTAVE = 12;

  protected final ChipContext context;
  protected final Macros macros;
  protected final Pitch pitch;

  /** The channel's volume, as the pattern and its effects set it. */
  protected int volume;

  /** The volume after the volume macro. */
  protected int outVolume;

  /** Whether a note is sounding. */
  protected boolean active;

  /** Whether a note has started that the chip has yet to be told of. */
  protected boolean keyOn;

  /** Whether a note has ended that the chip has yet to be told of. */
  protected boolean keyOff;

  /** Whether the instrument has yet to be loaded, for chips that load only a new one. */
  protected boolean instrumentChanged = true;

  private final int maxVolume;
  private int instrumentNumber = -1;
  private @Nullable Instrument chosen;
  private int quirks;

  VoiceState(ChipContext context, PitchScale scale, int maxVolume) {
    this.context = context;
    this.maxVolume = maxVolume;
    macros = new Macros(context.has(CompatFlag.VOL_MACRO_LINGER));
    pitch = new Pitch(scale);
    volume = maxVolume;
    outVolume = maxVolume;
  }

  /** Shares the macros and the pitch of another voice. */
  VoiceState(VoiceState twin, int maxVolume) {
    this.maxVolume = maxVolume;
    context = twin.context;
    macros = twin.macros;
    pitch = twin.pitch;
  }

  /** Takes on quirks. For constructors. */
  protected final void addQuirks(Quirk... added) {
    for (Quirk quirk : added) {
      quirks |= quirk.bit;
    }
  }

  /** Gives up a quirk that a superclass has added. For constructors. */
  protected final void removeQuirk(Quirk quirk) {
    quirks &= ~quirk.bit;
  }

  /** Goes on with the note of the voice that shares this one's macros and pitch. */
  protected final void takeOver(VoiceState twin, PitchScale scale) {
    pitch.setScale(scale);
    volume = twin.volume;
    outVolume = twin.outVolume;
    active = twin.active;
    keyOn = twin.keyOn;
    keyOff = twin.keyOff;
    instrumentChanged = twin.instrumentChanged;
    instrumentNumber = twin.instrumentNumber;
    chosen = twin.chosen;
  }

  @Override
  public final int maxVolume() {
    return maxVolume;
  }

  @Override
  public void selectInstrument(int number) {
    instrumentChanged |= number != instrumentNumber;
    instrumentNumber = number;
    List<Instrument> all = context.song().instruments();
    chosen = number >= 0 && number < all.size() ? all.get(number) : null;
  }

  @Override
  public final int slideVolume() {
    return has(Quirk.VOLUME_SLIDE_IGNORES_MACRO) || macros.isRunning(MacroTarget.VOLUME)
        ? volume
        : outVolume;
  }

  @Override
  public int outputVolume() {
    return outVolume;
  }

  @Override
  public double semitones() {
    return pitch.semitones();
  }

  @Override
  public final int slideFloor() {
    return has(Quirk.SLIDE_STOPS_AT_C2) ? 2 * OCTAVE : has(Quirk.SLIDE_STOPS_AT_C1) ? OCTAVE : 0;
  }

  @Override
  public final boolean noteOffStopsArpeggio() {
    return has(Quirk.NOTE_OFF_ENDS_ARPEGGIO);
  }

  @Override
  public final boolean noteOffStopsSlide() {
    return has(Quirk.NOTE_OFF_ENDS_SLIDE);
  }

  @Override
  public final boolean alwaysSetsVolume() {
    return !has(Quirk.OLD_VOLUME_SKIPS_REPEATS);
  }

  protected final boolean has(Quirk quirk) {
    return (quirks & quirk.bit) != 0;
  }

  /** The chosen instrument, or the {@link #defaultInstrument} if the song has no such one. */
  protected final Instrument instrument() {
    return chosen != null ? chosen : defaultInstrument();
  }

  protected final Instrument instrumentOr(Instrument fallback) {
    return chosen != null ? chosen : fallback;
  }

  /** The number of the chosen instrument, or -1 before the first. */
  protected final int instrumentNumber() {
    return instrumentNumber;
  }

  protected Instrument defaultInstrument() {
    return Instrument.DEFAULT;
  }

  /** Has a note start at the end of the tick. */
  protected final void pressKey() {
    active = true;
    keyOn = true;
  }

  /** Has the note end at the end of the tick, even one that began in it. The macros run on. */
  protected void liftKey() {
    active = false;
    keyOn = false;
    keyOff = true;
  }

  /** Whether the pitch has changed or a note has started or ended. In most ticks, none has. */
  public final boolean hasChanges() {
    return keyOn || keyOff || pitch.isChanged();
  }

  /** Returns {@link #hasChanges}, and forgets them. */
  protected final boolean takeChanges() {
    return hasChanges() && forgetChanges();
  }

  private boolean forgetChanges() {
    pitch.setChanged(false);
    keyOn = false;
    keyOff = false;
    return true;
  }

  /** Goes to a note's pitch, unless it is {@link #SAME_NOTE}. */
  protected final void playNote(int note) {
    if (note != SAME_NOTE) {
      pitch.play(note);
    }
  }

  /** The note that sounds for a legato to a written one. */
  protected final int legatoNote(int note) {
    int mapped = note + pitch.transposition();
    if (!arpeggioReplacesPitch() || macros.isRelative(MacroTarget.ARPEGGIO)) {
      return mapped;
    }
    int drop = has(Quirk.LEGATO_ARPEGGIO_DROPS_OCTAVE) ? OCTAVE : 0;
    return mapped + macros.value(MacroTarget.ARPEGGIO) - drop;
  }

  /** Sets the volume, and the output too unless a macro holds it, without telling the chip. */
  protected final void takeVolume(int level) {
    volume = level;
    if (!macros.isRunning(MacroTarget.VOLUME)) {
      outVolume = level;
    }
  }

  /** The volume under a step of a macro that has the channel's own scale of whole bits. */
  protected final int scaleOn(VolumeCurve curve, int macroValue) {
    return curve.apply(volume & maxVolume, Math.min(maxVolume, macroValue), maxVolume);
  }

  /** Whether a new note goes back to the channel's volume from where the last macro left it. */
  protected final boolean startsAtChannelVolume() {
    return !macros.isPresent(MacroTarget.VOLUME)
        && (has(Quirk.NOTE_ALWAYS_RESTORES_VOLUME) || !context.has(CompatFlag.BROKEN_OUT_VOL));
  }

  protected final void startMacros() {
    macros.start(instrument());
    pitch.clearMacros();
  }

  protected final void stopMacros() {
    macros.stop();
    pitch.clearMacros();
  }

  final boolean arpeggioReplacesPitch() {
    return macros.isPresent(MacroTarget.ARPEGGIO) && !context.tuning().addsArpeggio();
  }
}
