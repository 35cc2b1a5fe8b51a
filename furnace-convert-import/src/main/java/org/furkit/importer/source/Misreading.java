package org.furkit.importer.source;

/** What Furnace gets wrong in other programs' files, and furkit only if it is asked to. */
public enum Misreading {
  DETUNE("an operator's detune is misread"),
  LFO_DEPTHS("a patch's vibrato and tremolo depths are left out"),

  DRUM_TYPE("a patch's drum type is misread"),
  FEEDBACK("the feedback is taken from the wrong pair of operators"),
  NAME_ORDER("a voice has the name of another"),
  DRUM_SET("the bank's drums are left out"),
  ARPEGGIO("an arpeggio is misread"),
  JAPANESE_NAME("a name in Shift-JIS is kept as bytes");

  private final String effect;

  Misreading(String effect) {
    this.effect = effect;
  }

  String warning() {
    return effect + ", as in Furnace";
  }
}
