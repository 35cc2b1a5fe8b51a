package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.CommandLayout;

/** Picks the filter for a chip. A chip that is not listed here keeps all its writes. */
final class Filters {
  private Filters() {}

  /**
   * Returns a new filter.
   *
   * @param thorough whether to drop even a write that makes the chip act, where the chip's state is
   *     such that the action does nothing
   */
  static WriteFilter forChip(ChipPort port, Cursor cursor, boolean thorough) {
    return switch (port.chip()) {
      case SN76489 -> new Sn76489Filter(cursor);
      case AY8910 -> new AyFilter(cursor, port.settings(), thorough);
      case GAME_BOY -> new GameBoyFilter(cursor, thorough);
      case NES -> new NesFilter(cursor, thorough);
      case HUC6280 -> new ChannelSelectFilter.Huc6280(cursor);
      case RF5C68, RF5C164 -> new ChannelSelectFilter.Rf5c68(cursor);
      case SCC -> new SccFilter(cursor);
      case VSU -> new VsuFilter(cursor, thorough);
      case YM2151 -> new OpmFilter(cursor);
      case YM2203, YM2608, YM2610, YM2612 -> new OpnFilter(cursor, port.chip(), thorough);
      case YM3526, YM3812, Y8950, YMF262, YMF278B -> new OplFilter(cursor);
      default -> plain(port, cursor);
    };
  }

  private static PlainFilter plain(ChipPort port, Cursor cursor) {
    return switch (port.chip()) {
      // Drum keys, channel keys, and the test register.
      case YM2413 ->
          new PlainFilter(cursor, 0x40)
              .toggling(0x0E, 0x3F)
              .togglingPerVoice(9, 1, 0x20, 0x10)
              .acting(0x0F);
      // Channel keys and their master switch, and access to memory.
      case YMZ280B ->
          new PlainFilter(cursor, 0x100)
              .togglingPerVoice(8, 4, 0x01, 0x80)
              .toggling(0xFF, 0xFF)
              .acting(0x84, 0x85, 0x86, 0x87);
      // Channel keys, and the master switch.
      case K053260 -> new PlainFilter(cursor, 0x30).toggling(0x28, 0x0F).toggling(0x2F, 0xFF);
      // Loop and play addresses, and the key that the chip clears at a sample's end.
      case SEGA_PCM -> new PlainFilter(cursor, 0x100).actingPerVoice(16, 8, 4, 5, 0x84, 0x85, 0x86);
      // Commands and data. The clock registers after the panning all act too.
      case MSM6258 -> new PlainFilter(cursor, 0x03).acting(0x00, 0x01);
      // Commands, the clock's last byte, and the rate pin.
      case MSM6295 -> new PlainFilter(cursor, 0x14).acting(0x00, 0x0B, 0x0C);
      // The strobes start at the first register past these.
      case POKEY -> new PlainFilter(cursor, 0x09);
      // Play addresses and phases, ADPCM keys, and commands to the DSP.
      case QSOUND ->
          new PlainFilter(cursor, 0x100)
              .actingPerVoice(16, 8, 1, 3)
              .acting(0xD6, 0xD7, 0xD8, 0xE2, 0xE3);
      // The period that the sweep moves, the sweep's timer, and the noise reset.
      case WONDERSWAN ->
          new PlainFilter(cursor, CommandLayout.RAM_START + 0x40).acting(0x04, 0x05, 0x0D, 0x0E);
      // Envelopes, and the reset.
      case SAA1099 -> new PlainFilter(cursor, 0x20).acting(0x18, 0x19, 0x1C);
      // The keys of these three, which the chip clears at a sample's end.
      case X1_010 -> new PlainFilter(cursor, 0x2000).actingPerVoice(16, 8, 0);
      case GA20 -> new PlainFilter(cursor, 0x20).actingPerVoice(4, 8, 6);
      case C140 -> new PlainFilter(cursor, 0x200).actingPerVoice(24, 16, 5);
      // What the chip moves itself: output, shift register, control and counter.
      case MIKEY -> new PlainFilter(cursor, 0x80).actingPerVoice(8, 8, 2, 3, 5, 6, 7);
      default -> new PlainFilter(cursor, 0);
    };
  }
}
