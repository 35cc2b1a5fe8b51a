package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Events;

/**
 * Takes back verdicts that would upset the Game Boy's converters, such as GB Studio and vgm2data.
 *
 * <p>These turn a channel's writes of one tick into a packet, and discard a packet without the
 * channel's last register, NRx4. They fill what a wave lacks with zeros. So a packet is dropped
 * only as a whole, and only if it does no more than repeat the period, and waves are never dropped.
 */
final class GameBoyPackets {
  private static final int CHANNELS = 4;
  private static final int REGISTERS_PER_CHANNEL = 5;
  private static final int PERIOD_LOW = 3;
  private static final int WAVE = 0x20;

  private GameBoyPackets() {}

  static void keepWhole(ChipPort port, Events events, boolean[] dropped) {
    for (int from = 0; from < events.size(); ) {
      int to = from;
      int neededChannels = 0;
      for (; to < events.size() && !Events.isWait(events.get(to)); to++) {
        int register = registerAt(port, events, to);
        if (!dropped[to] || register % REGISTERS_PER_CHANNEL < PERIOD_LOW) {
          neededChannels |= channelBit(register);
        }
      }
      for (int position = from; position < to; position++) {
        int register = registerAt(port, events, position);
        if (register >= WAVE || (neededChannels & channelBit(register)) != 0) {
          dropped[position] = false;
        }
      }
      from = to + 1;
    }
  }

  /** Returns -1 for an event that is not a write to this chip. */
  private static int registerAt(ChipPort port, Events events, int position) {
    int event = events.get(position);
    return Events.port(event) == port.number() ? port.registerOf(event) : -1;
  }

  private static int channelBit(int register) {
    boolean ofChannel = register >= 0 && register < CHANNELS * REGISTERS_PER_CHANNEL;
    return ofChannel ? 1 << (register / REGISTERS_PER_CHANNEL) : 0;
  }
}
