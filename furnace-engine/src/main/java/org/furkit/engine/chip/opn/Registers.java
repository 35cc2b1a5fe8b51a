package org.furkit.engine.chip.opn;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.fm.FourOpRegisters;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.RegisterCache;

/**
 * The FM registers of the OPN family. Channels are numbered as the key register numbers them: 0 to
 * 2, and 4 to 6 for those whose registers are on the second port, from 100.
 *
 * <pre>
 * 22     ----EFFF  LFO on, its frequency (not YM2203)
 * 24-25            timer A's start, as 8 high and 2 low bits
 * 27     MM-----A  channel 3's mode (1 split, 2 CSM), timer A runs
 * 28     KKKK-CCC  keys of operators 4 to 1, channel
 * 29     S-------  six channels (YM2608)
 * 2A     DDDDDDDD  DAC level (YM2612)
 * 2B     E-------  the DAC replaces channel 6 (YM2612)
 * 2D-2F            a write picks the prescaler (YM2203, YM2608)
 * 30-9F            rows of 16 for the operators: 4 * index + channel
 * A0-A2  FFFFFFFF  F-number; the write also takes in the high byte
 * A4-A6  --BBBFFF  block, F-number
 * A8-AE            the same for operators 3, 1 and 2 of a split channel 3
 * B0-B2  --FFFAAA  feedback, algorithm
 * B4-B6  LRAA-FFF  left, right, tremolo and vibrato sensitivity (not YM2203)
 * </pre>
 */
final class Registers extends FourOpRegisters {
  /** The channel that can be split into its operators. */
  static final int THIRD = 2;

  static final int FOURTH = 4;
  static final int SIXTH = 6;
  static final int DAC_LEVEL = 0x2A;
  static final int LFO_ON = 0x08;
  static final int MAX_TIMER_PERIOD = 1024;

  /** The modes of the third channel. */
  static final int WHOLE = 0x00;

  static final int SPLIT = 0x40;
  static final int CSM = 0x81;

  private static final int SIZE = 0x200;
  private static final int LFO = 0x22;
  private static final int TIMER_HIGH = 0x24;
  private static final int TIMER_LOW = 0x25;
  private static final int MODE = 0x27;
  private static final int KEYS = 0x28;
  private static final int CHANNEL_COUNT = 0x29;
  private static final int DAC_SWITCH = 0x2B;
  private static final int FIRST_PRESCALER = 0x2D;
  private static final int OPERATOR_ROWS = 0x30;
  private static final int F_NUMBER = 0xA0;
  private static final int TO_HIGH_BYTE = 4;
  private static final int CONNECTION = 0xB0;
  private static final int OUTPUTS = 0xB4;
  private static final int[] SPLIT_F_NUMBERS = {0xA9, 0xAA, 0xA8, 0xA2};

  private static final int ON = 0x80;
  private static final int STROBE = 0xFF;

  private final boolean hasLfoAndStereo;
  private int lfo = LFO_ON;

  Registers(ChipContext context, Bus bus, Model model) {
    super(new RegisterCache(context, bus, SIZE), true);
    hasLfoAndStereo = model != Model.YM2203;
  }

  void powerOn(Model model) {
    writeMode(WHOLE);
    for (int i = 0; i < model.channels.size(); i++) {
      keys(model.channels.get(i), 0);
    }
  }

  /** Ends the notes of a model's channels, quickly. */
  void silence(Model model) {
    for (int i = 0; i < model.channels.size(); i++) {
      silence(model.channels.get(i));
    }
  }

  void lfo(int value) {
    lfo = value;
    if (hasLfoAndStereo) {
      cache.set(LFO, value);
    }
  }

  void rewriteLfo() {
    if (hasLfoAndStereo) {
      cache.write(LFO, lfo);
    }
  }

  void writeMode(int mode) {
    cache.write(MODE, mode);
  }

  /** The timer counts up from its start until it overflows. */
  void writeTimer(int period) {
    int start = MAX_TIMER_PERIOD - period;
    cache.write(TIMER_HIGH, start >> 2);
    cache.write(TIMER_LOW, start & 3);
  }

  void writeSixChannels() {
    cache.write(CHANNEL_COUNT, ON);
  }

  /** Picks prescaler 0, 1 or 2. The second only takes effect after the first. */
  void writePrescaler(int choice) {
    cache.write(FIRST_PRESCALER, STROBE);
    cache.write(FIRST_PRESCALER + choice, STROBE);
  }

  /** Switches the DAC by the lowest bit of {@code mode}. */
  void dac(int mode) {
    cache.set(DAC_SWITCH, mode * ON);
  }

  void writeDacOff() {
    cache.write(DAC_SWITCH, 0);
  }

  boolean isDacComingOn() {
    return cache.isDue(DAC_SWITCH) && cache.get(DAC_SWITCH) != 0;
  }

  @Override
  public void algorithm(int channel, LivePatch patch, int sides) {
    cache.set(CONNECTION + offset(channel), patch.feedback() << 3 | (patch.algorithm() & 7));
  }

  @Override
  public void sensitivity(int channel, LivePatch patch, int sides) {
    if (hasLfoAndStereo) {
      cache.set(OUTPUTS + offset(channel), sides << 6 | (patch.ams() & 3) << 4 | (patch.fms() & 7));
    }
  }

  @Override
  public void sides(int channel, LivePatch patch, int sides) {
    sensitivity(channel, patch, sides);
  }

  @Override
  public void frequency(int channel, int value) {
    writePitch(F_NUMBER + offset(channel), value);
  }

  /** Writes the pitch of one operator of the split channel. */
  void splitFrequency(int position, int value) {
    writePitch(SPLIT_F_NUMBERS[position], value);
  }

  @Override
  public void keys(int channel, int operators) {
    cache.write(KEYS, operators << 4 | channel);
  }

  @Override
  protected int address(int row, int channel, int index) {
    return OPERATOR_ROWS + 16 * row + 4 * index + offset(channel);
  }

  private void writePitch(int register, int value) {
    cache.write(register + TO_HIGH_BYTE, value >> 8);
    cache.write(register, value);
  }

  private static int offset(int channel) {
    return (channel >> 2) << 8 | (channel & 3);
  }
}
