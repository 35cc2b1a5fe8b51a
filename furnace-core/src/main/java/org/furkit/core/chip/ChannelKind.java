package org.furkit.core.chip;

/** How a channel makes its sound, unless an instrument or an effect tells it otherwise. */
public enum ChannelKind {
  /** Frequency modulation. */
  FM,
  /** One operator of an FM channel that is split into four. */
  OPERATOR,
  /** A square or pulse wave. */
  PULSE,
  /** Another built-in waveform, or a choice of them. */
  TONE,
  /** Noise. */
  NOISE,
  /** One of the song's wavetables. */
  WAVETABLE,
  /** One of the song's samples. */
  SAMPLE,
  /** A drum that is built into the chip. */
  DRUM,
  /** No sound of its own: the CSM timer, which keys another channel. */
  TIMER
}
