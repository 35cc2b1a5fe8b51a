package org.furkit.engine.voice;

/**
 * A small way in which the channels of some chips depart from the usual behaviour. None comes from
 * the hardware: each is how Furnace plays those chips, and songs rely on it. A voice {@linkplain
 * VoiceState#addQuirks adds} its quirks in its constructor.
 */
public enum Quirk {
  /** The first note after a note off cancels the arpeggio effect. */
  NOTE_OFF_ENDS_ARPEGGIO,

  /** A note off ends a portamento. */
  NOTE_OFF_ENDS_SLIDE,

  /**
   * The chip starts and releases notes by a key. A note off lets it go while the macros run on, as
   * does a note release, and the phase reset macro strikes it again.
   */
  HAS_KEY,

  /**
   * In old songs, the note off of a channel that {@linkplain #HAS_KEY has a key} ends its macros
   * too.
   */
  OLD_NOTE_OFF_ENDS_MACROS,

  /** A note without a volume macro starts at the pattern's volume, even in old songs. */
  NOTE_ALWAYS_RESTORES_VOLUME,

  /** A note that goes back to the pattern's volume also tells the chip. */
  NOTE_WRITES_VOLUME,

  /** A volume reaches the chip even if it is the same as before, or a macro holds it. */
  VOLUME_ALWAYS_WRITES,

  /** In old songs, the sequencer does not send a volume that equals the current one. */
  OLD_VOLUME_SKIPS_REPEATS,

  /** A volume slide goes on from the pattern's volume, never from the last step of a macro. */
  VOLUME_SLIDE_IGNORES_MACRO,

  /** In songs that limit slides, they stop at C-1 rather than C-0. */
  SLIDE_STOPS_AT_C1,

  /** In songs that limit slides, they stop at C-2 rather than C-0. */
  SLIDE_STOPS_AT_C2,

  /** A slide starts from where the arpeggio macro has left the pitch. */
  SLIDE_STARTS_FROM_ARPEGGIO,

  /** A slide starts from the plain note, even in songs where others start from the arpeggio. */
  SLIDE_ALWAYS_STARTS_FROM_NOTE,

  /** During a slide, the steps of an arpeggio macro do not even have the pitch written again. */
  SLIDE_IGNORES_ARPEGGIO,

  /** A portamento does not restart the macros, even in songs that ask for it. */
  PORTAMENTO_KEEPS_MACROS,

  /** A sample offset strikes the note again only while one is sounding. */
  OFFSET_NEEDS_NOTE,

  /** An arpeggio macro puts a legato note an octave lower, a relic of macros centred on 12. */
  LEGATO_ARPEGGIO_DROPS_OCTAVE;

  /** The quirks that the channels of Yamaha's and OKI's chips share. */
  public static Quirk[] keyed() {
    return new Quirk[] {
      HAS_KEY, NOTE_ALWAYS_RESTORES_VOLUME, VOLUME_ALWAYS_WRITES, VOLUME_SLIDE_IGNORES_MACRO
    };
  }

  /** The quirk's place in a set of bits, which is quicker to ask in each tick than an EnumSet. */
  @SuppressWarnings("EnumOrdinal")
  final int bit = 1 << ordinal();
}
