package org.furkit.core.chip;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The effects that the sequencer plays on every chip. */
public final class CommonEffects {
  /** The code of the effect that picks a groove. */
  public static final int SELECT_GROOVE = 0x09;

  /** The line of every chip whose effect 10xx picks one of the song's wavetables. */
  static final String WAVETABLE = "10 wavetable <wavetable>";

  /** The line of the chips whose tone channels could play samples before sample instruments. */
  static final String SAMPLE_MODE = "17 old sample mode <sample-mode>";

  /** The line of the chips that can play a sample backwards. */
  static final String SAMPLE_DIRECTION = "DF sample direction";

  private static final EffectTable TABLE =
      new EffectTable(
          List.of(
              """
              00 arpeggio
              01 pitch slide up
              02 pitch slide down
              03 portamento
              04 vibrato
              05 volume slide with vibrato
              06 volume slide with portamento
              07 tremolo
              08 left and right level
              09 groove or first speed <groove>
              0A volume slide
              0B jump to order
              0C retrigger
              0D jump to next order
              0F speed
              80 panning
              81 left level
              82 right level
              83 panning slide
              84 panbrello
              88 rear left and right level
              89 rear left level
              8A rear right level
              90-92 sample offset, byte #
              C0-C3 tick rate in hertz
              D3 slide to volume
              D4 fast slide to volume
              DC mute after ticks
              E0 arpeggio speed
              E1 slide up by semitones
              E2 slide down by semitones
              E3 vibrato shape
              E4 vibrato range
              E5 fine pitch
              E6 delayed legato
              E7 macro release after ticks
              E8 delayed legato up
              E9 delayed legato down
              EA legato
              EB old sample bank <sample-bank>
              EC note cut after ticks
              ED note delay
              EE marker for the player
              F0 tick rate in beats per minute
              F1 one pitch step up
              F2 one pitch step down
              F3 slow volume slide up
              F4 slow volume slide down
              F5 macro off
              F6 macro on
              F7 macro restart
              F8 one volume step up
              F9 one volume step down
              FA fast volume slide
              FC note release after ticks
              FD virtual tempo numerator
              FE virtual tempo denominator
              FF stop
              """));

  private CommonEffects() {}

  /** Returns them in the order of their codes. */
  public static List<EffectDescription> all() {
    return TABLE.list();
  }

  static @Nullable EffectDescription find(int code) {
    return TABLE.find(code);
  }
}
