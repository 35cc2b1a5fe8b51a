package org.furkit.engine;

/** What a tick does to a channel's note. */
public enum Key {
  /** Nothing. The pitch and the volume may still change. */
  NONE,
  /** A note is struck. One that a portamento or a legato goes to is not. */
  ON,
  /** The same note is struck again, as by effect 0Cxx. */
  RETRIGGER,
  /** The note OFF, or a cut. */
  OFF,
  /** The note === or REL, or an effect that does the same. */
  RELEASE
}
