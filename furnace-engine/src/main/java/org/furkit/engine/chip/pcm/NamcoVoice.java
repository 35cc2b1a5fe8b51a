package org.furkit.engine.chip.pcm;

import static org.furkit.engine.voice.Quirk.NOTE_WRITES_VOLUME;
import static org.furkit.engine.voice.Quirk.VOLUME_ALWAYS_WRITES;

import java.util.Arrays;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/**
 * A channel of Namco's C140 or C219, with sixteen registers.
 *
 * <pre>
 * 0              right volume
 * 1              left volume
 * 2-3            frequency, high byte first
 * 4              bank (C140)
 * 5    k--l----  key, loop; the other bits are each chip's own
 * 6-7            start address
 * 8-9            end address
 * A-B            loop address
 * </pre>
 */
abstract class NamcoVoice extends PcmVoice {
  static final int BANK = 4;
  static final int LOOPING = 0x10;
  static final int MAX_ADDRESS = 0xFFFF;

  private static final int RIGHT = 0;
  private static final int LEFT = 1;
  private static final int FREQUENCY = 2;
  private static final int CONTROL = 5;
  private static final int START = 6;
  private static final int END = 8;
  private static final int LOOP = 10;
  private static final int KEY = 0x80;
  private static final int PER_CHANNEL = 16;
  private static final int MAX_FREQUENCY = 0xFFFF;
  private static final int MAX_VOLUME = 255;
  private static final int GENERIC_PAN_RANGE = 127;

  private final Bus bus;
  private final int first;
  private final int[] sides = {MAX_VOLUME, MAX_VOLUME};
  private final boolean[] sideChanged = new boolean[2];

  /** Whether the control register is to be written with the next change of pitch or key. */
  boolean controlDue;

  NamcoVoice(ChipContext context, PitchScale scale, Bus bus, int index) {
    super(context, scale, MAX_VOLUME);
    addQuirks(NOTE_WRITES_VOLUME, VOLUME_ALWAYS_WRITES);
    this.bus = bus;
    first = PER_CHANNEL * index;
    writeControl(0);
  }

  @Override
  public void setPanning(int left, int right) {
    pan(LEFT, left);
    pan(RIGHT, right);
  }

  @Override
  public void refresh() {
    super.refresh();
    outVolumeChanged();
  }

  @Override
  protected int volumeForMacro() {
    return volume;
  }

  @Override
  protected void outVolumeChanged() {
    Arrays.fill(sideChanged, true);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    followPanning(LEFT, MacroTarget.PAN_LEFT);
    followPanning(RIGHT, MacroTarget.PAN_RIGHT);
  }

  @Override
  protected void writeChanges() {
    for (int side = RIGHT; side <= LEFT; side++) {
      if (sideChanged[side]) {
        sideChanged[side] = false;
        write(side, outVolume * sides[side] / MAX_VOLUME);
      }
    }
    super.writeChanges();
  }

  @Override
  protected void writePitch() {
    writeWord(FREQUENCY, Numbers.clamp(frequency(), 0, MAX_FREQUENCY));
  }

  @Override
  protected final void start(int offset) {
    writeControl(0);
    writePlace(Math.min(offset, choice.sample().frames()) / 2);
    startAtVolume();
    controlDue = true;
  }

  @Override
  protected void stop() {
    controlDue = true;
  }

  @Override
  protected void finishChanges() {
    if (controlDue) {
      controlDue = false;
      writeControl(control());
    }
  }

  /** Writes the bank and the addresses of the sample, of which some words are skipped. */
  abstract void writePlace(int skipped);

  /** The control register's bits for the sample's format and the chip's modes. */
  abstract int modeBits();

  final int control() {
    return (active ? KEY : 0) | (choice.sample().loops() ? LOOPING : 0) | modeBits();
  }

  final void writeControl(int bits) {
    write(CONTROL, bits);
  }

  final void writeAddresses(int start, int end, int loop) {
    writeWord(START, Math.min(start, MAX_ADDRESS));
    writeWord(END, Math.min(end, MAX_ADDRESS));
    writeWord(LOOP, Math.min(loop, MAX_ADDRESS));
  }

  final void write(int register, int value) {
    bus.write(first + register, value);
  }

  private void writeWord(int register, int value) {
    write(register, value >> 8);
    write(register + 1, value);
  }

  private void followPanning(int side, MacroTarget macro) {
    if (macros.stepped(macro)) {
      int range = macroRange.isGeneric() ? GENERIC_PAN_RANGE : MAX_VOLUME;
      pan(side, MAX_VOLUME * (macros.value(macro) & MAX_VOLUME) / range);
    }
  }

  private void pan(int side, int level) {
    sides[side] = level;
    sideChanged[side] = true;
  }
}
