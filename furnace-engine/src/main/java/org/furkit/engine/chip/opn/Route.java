package org.furkit.engine.chip.opn;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_SLIDE;
import static org.furkit.engine.voice.Quirk.SLIDE_STOPS_AT_C1;

import java.util.List;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.voice.ForwardingVoice;
import org.furkit.engine.voice.Quirk;

/**
 * One of the song's channels. It passes everything on to a voice, and shows the effects to the
 * chip's controls too: a {@link Voice} that stands for what any channel may set for the whole chip.
 */
class Route extends ForwardingVoice {
  /** The quirks of the FM channels, and of most others. */
  static final List<Quirk> FM_QUIRKS = List.of();

  static final List<Quirk> OTHER_QUIRKS = List.of(NOTE_OFF_ENDS_ARPEGGIO);

  private static final int NOTE_C1 = 12;

  private final Voice voice;
  private final Voice controls;
  private final List<Quirk> quirks;

  /** The sequencer heeds the route's quirks of note off and slides, not those of its voice. */
  Route(Voice voice, Voice controls, List<Quirk> quirks) {
    this.voice = voice;
    this.controls = controls;
    this.quirks = quirks;
  }

  @Override
  protected Voice voice() {
    return voice;
  }

  Voice controls() {
    return controls;
  }

  @Override
  public boolean noteOffStopsArpeggio() {
    return quirks.contains(NOTE_OFF_ENDS_ARPEGGIO);
  }

  @Override
  public boolean noteOffStopsSlide() {
    return quirks.contains(NOTE_OFF_ENDS_SLIDE);
  }

  @Override
  public int slideFloor() {
    return quirks.contains(SLIDE_STOPS_AT_C1) ? NOTE_C1 : 0;
  }

  @Override
  public void effectBeforeRow(int code, int value) {
    voice().effectBeforeRow(code, value);
    controls().effectBeforeRow(code, value);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    voice().effectBeforeNote(code, value);
    controls().effectBeforeNote(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    voice().effectAfterNote(code, value);
    controls().effectAfterNote(code, value);
  }

  @Override
  public void setSampleBank(int bank) {
    voice().setSampleBank(bank);
    controls().setSampleBank(bank);
  }

  @Override
  public void setSampleOffset(int frames) {
    voice().setSampleOffset(frames);
    controls().setSampleOffset(frames);
  }
}
