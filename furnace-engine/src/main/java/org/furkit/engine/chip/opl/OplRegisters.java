package org.furkit.engine.chip.opl;

import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.RegisterCache;

/**
 * The FM registers of the OPL family. The OPL3 repeats those of operators and channels from 100.
 *
 * <pre>
 * 01      00w00000   OPL2: waveforms on
 * 08      cn000000   speech mode, keyboard split
 * 20-35   tvskmmmm   operator: tremolo, vibrato, sustain, key scale rate, multiplier
 * 40-55   kkllllll   level scaling, attenuation
 * 60-75   aaaadddd   attack and decay rate
 * 80-95   ssssrrrr   sustain level, release rate
 * E0-F5   00000www   waveform
 * A0-A8   ffffffff   channel: F-number
 * B0-B8   00kbbbff   key, block, top of the F-number
 * C0-C8   dcrlfffa   the OPL3's four outputs, feedback, operators in parallel
 * BD      tvrkstch   deep tremolo, deep vibrato, rhythm mode, and the keys of its drums
 * 104     00pppppp   OPL3: pairs of channels that make one of four operators
 * 105     00000043   the features of the OPL4 and of the OPL3 on
 * </pre>
 */
final class OplRegisters {
  static final int CHANNELS_PER_BANK = 9;
  static final int BANK = 0x100;

  private static final int TEST = 0x01;
  private static final int KEYBOARD = 0x08;
  private static final int CHARACTER = 0x20;
  private static final int LEVEL = 0x40;
  private static final int ATTACK_DECAY = 0x60;
  private static final int SUSTAIN_RELEASE = 0x80;
  private static final int WAVEFORM_SELECT = 0xE0;
  private static final int PITCH_LOW = 0xA0;
  private static final int PITCH_HIGH = 0xB0;
  private static final int CONNECTION = 0xC0;
  private static final int RHYTHM = 0xBD;
  private static final int PAIRS = 0x104;
  private static final int FEATURES = 0x105;

  private static final int WAVEFORMS_ON = 0x20;
  private static final int OPL3_ON = 0x01;
  private static final int OPL4_ON = 0x02;
  private static final int KEY = 0x20;
  private static final int FASTEST_RELEASE = 0x0F;

  /** The frames of output that the fastest release is given, less one for each write. */
  private static final int DAMPING_TIME = 128;

  private final Bus bus;
  private final OplModel model;
  private final RegisterCache cache;
  private int damped;

  /** Also clears the registers that no note sets. */
  OplRegisters(ChipContext context, Bus bus, OplModel model) {
    this.bus = bus;
    this.model = model;
    cache = new RegisterCache(context, bus, 2 * BANK);
    cache.write(TEST, 0);
    cache.write(KEYBOARD, 0);
  }

  /** The offset of a channel's registers, for a channel from 0 to 17. */
  static int channelOffset(int channel) {
    return channel / CHANNELS_PER_BANK * BANK + channel % CHANNELS_PER_BANK;
  }

  /** The offset of the registers of a channel's first or second operator. */
  static int operatorOffset(int channel, int operator) {
    int inBank = channel % CHANNELS_PER_BANK;
    return channel / CHANNELS_PER_BANK * BANK + inBank / 3 * 8 + inBank % 3 + 3 * operator;
  }

  /** Switches the model's features on, and silences all channels. */
  void reset() {
    cache.clear();
    if (model == OplModel.YM3812) {
      cache.write(TEST, WAVEFORMS_ON);
    } else if (model.isOpl3()) {
      cache.write(FEATURES, model == OplModel.YMF278B ? OPL4_ON | OPL3_ON : OPL3_ON);
    }
    for (int channel = 0; channel < (model.isOpl3() ? 2 : 1) * CHANNELS_PER_BANK; channel++) {
      cache.write(SUSTAIN_RELEASE + operatorOffset(channel, 0), FASTEST_RELEASE);
      cache.write(SUSTAIN_RELEASE + operatorOffset(channel, 1), FASTEST_RELEASE);
      pitchLow(channelOffset(channel), 0);
      key(channelOffset(channel), 0, false);
    }
    pairs(0);
  }

  /** Sets the attenuation of the operator at an offset, with the level scaling of a patch's. */
  void level(int offset, LivePatch patch, int index, int attenuation) {
    cache.set(LEVEL + offset, OperatorBytes.withLevelScaling(patch, index, attenuation));
  }

  /** Sets the register that holds one of an operator's other parameters, if the chip has one. */
  void parameter(int offset, LivePatch patch, int index, OperatorParameter changed) {
    switch (changed) {
      case TREMOLO, VIBRATO, SUSTAIN, KEY_SCALE_RATE, MULTIPLIER -> {
        int sustain = patch.get(index, OperatorParameter.SUSTAIN);
        cache.set(CHARACTER + offset, OperatorBytes.character(patch, index, sustain));
      }
      case ATTACK_RATE, DECAY_RATE ->
          cache.set(ATTACK_DECAY + offset, OperatorBytes.attackAndDecay(patch, index));
      case SUSTAIN_LEVEL, RELEASE_RATE ->
          cache.set(SUSTAIN_RELEASE + offset, OperatorBytes.sustainAndRelease(patch, index));
      case WAVEFORM -> {
        if (model.waveforms() > 1) {
          cache.set(WAVEFORM_SELECT + offset, patch.get(index, changed) % model.waveforms());
        }
      }
      default -> {}
    }
  }

  void connection(int channel, int outputs, int feedback, int parallel) {
    cache.set(CONNECTION + channel, outputs << 4 | feedback << 1 | (parallel & 1));
  }

  /** Has a connection written even if it is as before, which it need not be after a loop. */
  void repeatConnection(int channel) {
    cache.repeat(CONNECTION + channel);
  }

  /** Writes the parameters, which have waited for the end of the tick. */
  void flush() {
    cache.flush();
  }

  void pitchLow(int channel, int packed) {
    cache.write(PITCH_LOW + channel, packed);
  }

  void key(int channel, int pitchHigh, boolean down) {
    cache.write(PITCH_HIGH + channel, (down ? KEY : 0) | pitchHigh);
  }

  void rhythm(int bits) {
    cache.write(RHYTHM, bits);
  }

  void pairs(int bits) {
    if (model.isOpl3()) {
      cache.write(PAIRS, bits);
    }
  }

  /** Makes an operator fade as fast as it can, until {@link #endDamping}. */
  void damp(int operator) {
    cache.write(SUSTAIN_RELEASE + operator, FASTEST_RELEASE);
    // Furnace mistakes the first operator of the second bank for that of the first.
    cache.hold(SUSTAIN_RELEASE + (operator == BANK ? 0 : operator));
    damped++;
  }

  /** Waits for any damped operators to fade, and gives them their own release again. */
  void endDamping() {
    if (damped > 0) {
      bus.delay(DAMPING_TIME - damped, model.outputRate(bus.clock()));
      cache.writeHeld();
      damped = 0;
    }
  }
}
