package org.furkit.engine.chip.opm;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.fm.FourOpRegisters;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.RegisterCache;

/**
 * The YM2151's registers.
 *
 * <pre>
 * 01     ------H-  hold the LFO at its start
 * 08     -KKKKCCC  keys of operators 4 to 1, channel
 * 0F     E--FFFFF  noise on channel 8, its frequency
 * 14     C-------  CSM, and the timers' bits
 * 18     FFFFFFFF  LFO frequency
 * 19     PDDDDDDD  depth of the vibrato (P) or else of the tremolo
 * 1B     ------WW  LFO waveform
 * 20-27  RLFFFAAA  right, left, feedback, algorithm
 * 28-2F  -OOONNNN  octave, note
 * 30-37  FFFFFF--  64ths of a semitone
 * 38-3F  -FFF--AA  vibrato and tremolo sensitivity
 * 40-FF            rows of 32 for the operators: 8 * index + channel
 * </pre>
 */
final class Registers extends FourOpRegisters {
  static final int CHANNELS = 8;
  static final int MAX_DEPTH = 0x7F;
  static final int MAX_NOISE = 32;

  private static final int SIZE = 0x100;
  private static final int TEST = 0x01;
  private static final int KEYS = 0x08;
  private static final int NOISE = 0x0F;
  private static final int TIMERS = 0x14;
  private static final int LFO_FREQUENCY = 0x18;
  private static final int LFO_DEPTH = 0x19;
  private static final int LFO_WAVEFORM = 0x1B;
  private static final int CONNECTION = 0x20;
  private static final int KEY_CODE = 0x28;
  private static final int KEY_FRACTION = 0x30;
  private static final int SENSITIVITY = 0x38;
  private static final int OPERATOR_ROWS = 0x40;

  private static final int HOLD_LFO = 0x02;
  private static final int NOISE_ON = 0x80;
  private static final int VIBRATO = 0x80;
  private static final int LEFT_ON = 0x40;
  private static final int RIGHT_ON = 0x80;
  private static final int FRACTION_BITS = 0xFC;

  private int tremoloDepth = MAX_DEPTH;
  private int vibratoDepth = MAX_DEPTH;

  Registers(ChipContext context, Bus bus) {
    super(new RegisterCache(context, bus, SIZE), false);
  }

  /** Clears what a song would not otherwise set. */
  void powerOn() {
    cache.write(NOISE, 0);
    cache.write(TIMERS, 0);
    cache.write(LFO_WAVEFORM, 0);
  }

  void reset() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      silence(channel);
    }
    cache.write(TEST, HOLD_LFO);
    cache.write(LFO_FREQUENCY, 0);
    rewriteDepths();
  }

  /** Sets the noise to a frequency from 1 up, or switches it off. */
  void noise(int frequency) {
    cache.set(NOISE, frequency > 0 ? NOISE_ON | (frequency - 1) : 0);
  }

  /** Sets the LFO's frequency, and holds it at its start for 0. */
  void lfo(int frequency) {
    cache.set(TEST, frequency == 0 ? HOLD_LFO : 0);
    cache.set(LFO_FREQUENCY, frequency);
  }

  void writeLfoFrequency(int frequency) {
    cache.write(LFO_FREQUENCY, frequency);
  }

  void releaseLfo() {
    cache.write(TEST, 0);
  }

  void lfoWaveform(int waveform) {
    cache.set(LFO_WAVEFORM, waveform & 3);
  }

  void writeTremoloDepth(int depth) {
    tremoloDepth = depth;
    cache.write(LFO_DEPTH, depth);
  }

  void writeVibratoDepth(int depth) {
    vibratoDepth = depth;
    cache.write(LFO_DEPTH, VIBRATO | depth);
  }

  void rewriteDepths() {
    writeTremoloDepth(tremoloDepth);
    writeVibratoDepth(vibratoDepth);
  }

  @Override
  public void algorithm(int channel, LivePatch patch, int sides) {
    int outputs = ((sides & LEFT) == 0 ? 0 : LEFT_ON) | ((sides & RIGHT) == 0 ? 0 : RIGHT_ON);
    cache.set(CONNECTION + channel, outputs | patch.feedback() << 3 | (patch.algorithm() & 7));
  }

  @Override
  public void sides(int channel, LivePatch patch, int sides) {
    algorithm(channel, patch, sides);
  }

  @Override
  public void sensitivity(int channel, LivePatch patch, int sides) {
    cache.set(SENSITIVITY + channel, (patch.fms() & 7) << 4 | (patch.ams() & 3));
  }

  /** Takes fine steps from the lowest note. The chip's note numbers skip every fourth. */
  @Override
  public void frequency(int channel, int steps) {
    int semitones = steps / Tuning.STEPS_PER_SEMITONE;
    cache.write(KEY_CODE + channel, semitones + semitones / 3);
    cache.write(KEY_FRACTION + channel, steps << 1 & FRACTION_BITS);
  }

  @Override
  public void keys(int channel, int operators) {
    cache.write(KEYS, operators << 3 | channel);
  }

  @Override
  protected int address(int row, int channel, int index) {
    return OPERATOR_ROWS + 32 * row + CHANNELS * index + channel;
  }
}
