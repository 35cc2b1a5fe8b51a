package org.furkit.engine.sequencer;

import java.util.Random;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Row;

/** Plays one channel's rows on a voice: instrument, note and volume, and the general effects. */
final class Track {
  private static final int SAMPLE_OFFSET_BYTES = 3;
  private static final int OLD_SAMPLE_OFFSET_UNIT = 256;

  final int channel;

  private final Voice voice;
  private final Rules rules;
  private final Tempo tempo;
  private final BusyTracks busyTracks;
  private final Key key = new Key();
  private final Volume volume;
  private final Panning panning;
  private final Vibrato vibrato;
  private final Slide slide;
  private final SlideEffects slideEffects;
  private final Arpeggio arpeggio;
  private final Schedule schedule;
  private int instrument = Row.NONE;
  private boolean legato;
  private int sampleOffset;
  private boolean sampleOffsetChanged;
  private int notesStruck;

  private boolean busy;

  Track(int channel, Voice voice, Rules rules, Tempo tempo, Random noise, BusyTracks busyTracks) {
    this.channel = channel;
    this.busyTracks = busyTracks;
    this.voice = voice;
    this.rules = rules;
    this.tempo = tempo;
    volume = new Volume(voice, rules);
    panning = new Panning(voice);
    vibrato = new Vibrato(voice, rules, noise);
    slide = new Slide(voice, rules, key);
    slideEffects = new SlideEffects(slide, voice, rules, key);
    arpeggio = new Arpeggio(voice, rules);
    schedule = new Schedule(voice, rules, key, slide, volume);
  }

  int notesStruck() {
    return notesStruck;
  }

  /** Lets the voice see a row before any channel plays it. */
  void preview(Cell cell) {
    for (int i = 0; i < cell.codes.length; i++) {
      voice.effectBeforeRow(cell.codes[i], cell.values[i]);
    }
  }

  boolean retriggers() {
    return schedule.retriggers();
  }

  void endRetrigger() {
    schedule.endRetrigger();
  }

  void restartArpeggio() {
    arpeggio.restart();
  }

  void play(Cell cell) {
    if (voice == Voice.SILENT) {
      return;
    }
    endRetrigger();
    boolean newInstrument = selectInstrument(cell.instrument);
    readNote(cell);
    volume.column(cell);
    slideEffects.beginRow();
    if (cell.codes.length > 0) {
      runEffects(cell);
    }
    if (newInstrument
        && rules.has(CompatFlag.NEW_INS_TRIGGERS_IN_PORTA)
        && slideEffects.rowGlides()) {
      voice.noteOn(Voice.SAME_NOTE);
    }
    if (key.hasPendingNote()) {
      playNote();
    }
    if (cell.codes.length > 0) {
      runLateEffects(cell);
      if (hasRunningEffect()) {
        becomeBusy();
      }
    }
  }

  /** Whether {@link #prepareFor} has anything to do. */
  boolean looksAhead() {
    return voice.preparesForNotes() || rules.has(CompatFlag.ONE_TICK_CUT);
  }

  /**
   * Looks at the next row. If it strikes a note, tells a voice that wants to know, or else, in
   * songs that ask for it, cuts the sounding note one tick before.
   */
  void prepareFor(Cell next, int ticksUntilRow) {
    if (!next.note.isPitch() || legato || !looksAhead()) {
      return;
    }
    boolean prepares = voice.preparesForNotes();
    boolean heedsTies = !prepares || !rules.has(CompatFlag.PRE_NOTE_NO_EFFECT);
    int delay = 0;
    for (int i = 0; i < next.codes.length && delay == 0; i++) {
      if (heedsTies && next.values[i] != 0 && Effects.tiesNotes(next.codes[i])) {
        return;
      }
      delay = next.codes[i] == Effects.NOTE_DELAY ? next.values[i] : 0;
    }
    if (prepares) {
      voice.prepareForNote(ticksUntilRow + delay);
    } else {
      becomeBusy();
      schedule.cutUnlessDue(ticksUntilRow + delay);
    }
  }

  void cancelCut() {
    schedule.cancelCut();
  }

  /** Runs the effects, and returns whether the track is still busy. */
  boolean tick(boolean startsRow) {
    boolean slidesRun = !startsRow || !rules.has(CompatFlag.NO_SLIDES_ON_FIRST_TICK);
    boolean scheduled = !schedule.isIdle();
    if (scheduled) {
      schedule.tickRetrigger();
    }
    if (slidesRun && !volume.isIdle()) {
      volume.tick();
    }
    if (!panning.isIdle()) {
      panning.tick();
    }
    if (!vibrato.isIdle()) {
      vibrato.tick();
    }
    if (scheduled) {
      schedule.tickLegato();
    }
    if (slidesRun && slide.isMoving()) {
      slide.tick();
    }
    if (scheduled) {
      schedule.tickEndings();
    }
    if (!arpeggio.isIdle()) {
      arpeggio.tick(key.note(), slide.isMoving(), tempo.arpeggioSpeed());
    }
    busy = hasRunningEffect();
    return busy;
  }

  private boolean hasRunningEffect() {
    return !vibrato.isIdle()
        || slide.isMoving()
        || !volume.isIdle()
        || !arpeggio.isIdle()
        || !panning.isIdle()
        || !schedule.isIdle();
  }

  private void becomeBusy() {
    if (!busy && voice != Voice.SILENT) {
      busy = true;
      busyTracks.add(this);
    }
  }

  private boolean selectInstrument(int written) {
    if (written == Row.NONE || written == instrument) {
      return false;
    }
    instrument = written;
    voice.selectInstrument(written);
    volume.instrumentChanged();
    return true;
  }

  private void readNote(Cell cell) {
    if (cell.note.isPitch()) {
      key.write(cell.note.value());
      arpeggio.noteWritten(key.isDown());
      return;
    }
    Ending ending = Ending.of(cell.note);
    if (ending != null) {
      if (ending.liftsKey()) {
        key.lift();
        slide.noteOff();
      }
      ending.applyTo(voice);
    }
  }

  private void runEffects(Cell cell) {
    for (int i = 0; i < cell.codes.length; i++) {
      int code = cell.codes[i];
      int value = cell.values[i];
      voice.effectBeforeNote(code, value);
      slideEffects.beforeNote(code, value);
      vibrato.effect(code, value);
      volume.effect(code, value, cell.volume);
      panning.effect(code, value);
      schedule.effect(code, value, tempo.nextSpeed());
      effect(code, value);
    }
    if (sampleOffsetChanged) {
      sampleOffsetChanged = false;
      voice.setSampleOffset(sampleOffset);
    }
    panning.send();
  }

  private void effect(int code, int value) {
    switch (code) {
      case Effects.ARPEGGIO -> arpeggio.set(value);
      case Effects.LEGATO -> legato = value != 0;
      case Effects.SAMPLE_BANK -> voice.setSampleBank(value);
      case Effects.DISABLE_MACRO -> voice.enableMacro(value, false);
      case Effects.ENABLE_MACRO -> voice.enableMacro(value, true);
      case Effects.RESTART_MACRO -> voice.restartMacro(value);
      default -> {
        if (code >= Effects.SAMPLE_OFFSET_FIRST && code <= Effects.SAMPLE_OFFSET_LAST) {
          setSampleOffset(code - Effects.SAMPLE_OFFSET_FIRST, value);
        }
      }
    }
  }

  /** The code's last digit picks the byte to set; in old songs it was part of the offset. */
  private void setSampleOffset(int digit, int value) {
    if (rules.has(CompatFlag.OLD_SAMPLE_OFFSET)) {
      voice.setSampleOffset((digit << 8 | value) * OLD_SAMPLE_OFFSET_UNIT);
    } else if (digit < SAMPLE_OFFSET_BYTES) {
      int shift = digit * Byte.SIZE;
      sampleOffset = (sampleOffset & ~(0xFF << shift)) | value << shift;
      sampleOffsetChanged = true;
    }
  }

  private void playNote() {
    vibrato.startNote();
    if (legato && (!slide.isGliding() || rules.has(CompatFlag.BROKEN_PORTA_LEGATO))) {
      voice.legato(key.note());
    } else if (!slideEffects.absorbNote()) {
      voice.noteOn(key.note());
      notesStruck++;
      if (rules.has(CompatFlag.RESET_ARP_PHASE_ON_NEW_NOTE)) {
        arpeggio.restart();
      }
    }
    if (!key.isDown()) {
      slide.keyPressed();
      volume.limitToMax();
    }
    key.press();
  }

  private void runLateEffects(Cell cell) {
    for (int i = 0; i < cell.codes.length; i++) {
      voice.effectAfterNote(cell.codes[i], cell.values[i]);
      slideEffects.afterNote(cell.codes[i], cell.values[i]);
    }
  }
}
