package org.furkit.importer.deflemask;

/** What changed in the layout or the meaning of a module, and the first version that has it. */
enum DmfChange {
  ARPEGGIO_SPEED(4),
  /** Before this there were 16 nameless instruments, and a channel kept to one of them. */
  INSTRUMENT_LIST(6),
  SECOND_SPEED(8),
  /** Before this every song was for the YMU759, with bytes for cells and ADPCM for samples. */
  SYSTEMS(9),
  /** It also narrowed the volumes from a whole byte to the chips' own ranges. */
  EFFECT_COLUMNS(10),
  /** It also brought custom tick rates, and a rate, pitch and volume for each sample. */
  STANDARD_INSTRUMENTS(11),
  WAVETABLES(12),
  HIGHLIGHTS(13),
  /** Macros and waves went from bytes to 32 bits, and the SN76489's notes down an octave. */
  WIDE_VALUES(14),
  /** It also dropped the credits that the YMU759's ringtones had. */
  FIXED_ARPEGGIOS(16),
  /** Operators lost their KSR, and the C64's "volume is cutoff" became a byte. */
  SHORTER_INSTRUMENTS(17),
  /** It also changed the Game Boy's ranges, and made volume spare an FM voice's modulators. */
  GAME_BOY_ENVELOPES(18),
  /** FM instruments lost the YMU759's parameters. */
  OPN_OPERATORS(19),
  /** E5xx got four times as fine, and the header lost the arpeggio speed. */
  FINER_PITCH(20),
  SAMPLE_DEPTHS(22),
  SAMPLE_NAMES(23),
  LONG_PATTERNS(24),
  /** DefleMask 1.1, which also changed volume slides and the Game Boy's wave channel. */
  PATTERN_NAMES(25),
  SIX_BIT_FDS_WAVES(26),
  SAMPLE_TRIMMING(27);

  /** The newest version that is known. */
  static final int NEWEST = 27;

  private final int version;

  DmfChange(int version) {
    this.version = version;
  }

  boolean isIn(int fileVersion) {
    return fileVersion >= version;
  }
}
