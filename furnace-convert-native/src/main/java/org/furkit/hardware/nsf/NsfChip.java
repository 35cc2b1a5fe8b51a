package org.furkit.hardware.nsf;

import static org.furkit.hardware.program.LaneMap.range;

import java.util.stream.IntStream;
import org.furkit.core.model.ChipType;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.program.LaneMap;

/** The chips of an NSF file, and how each one's registers divide into lanes. */
enum NsfChip {
  APU(ChipType.NES, 0, 0) {
    @Override
    void divide(LaneMap map) {
      // A length counter loads only while $4015 enables its channel, so this lane comes first.
      map.ordered("DPCM", 0x4010, 0x4011, DPCM_ADDRESS, DPCM_LENGTH, APU_ENABLE, FRAME_COUNTER);
      pulse(map, "pulse 1", 0x4000);
      pulse(map, "pulse 2", 0x4004);
      pulse(map, "triangle", 0x4008);
      map.value("noise", 0x400C);
      map.value("noise", 0x400E);
      map.ordered("noise", 0x400F);
      map.absent(0x400D);
    }

    @Override
    void silence(LaneMap map, Recording recording) {
      map.write(recording, APU_ENABLE, 0);
    }
  },

  VRC6(ChipType.VRC6, 0x01, 0) {
    @Override
    void divide(LaneMap map) {
      map.value("VRC6", 0x9003);
      for (int channel = 0; channel < 3; channel++) {
        String name = channel < 2 ? "VRC6 pulse " + (channel + 1) : "VRC6 saw";
        int first = 0x9000 + 0x1000 * channel;
        map.value(name, first);
        // Clearing the period's top bit resets the phase.
        map.ordered(name, first + 1, first + 2);
      }
    }
  },

  VRC7(ChipType.VRC7, 0x02, 0xD000) {
    @Override
    void divide(LaneMap map) {
      map.ordered("VRC7 patch", range(0x00, 0x0F));
      for (int channel = 0; channel < 6; channel++) {
        map.ordered("VRC7 FM " + (channel + 1), 0x10 + channel, 0x20 + channel, 0x30 + channel);
      }
      // Its relative, the YM2413, has three more channels.
      map.absent(0x16, 0x17, 0x18, 0x26, 0x27, 0x28, 0x36, 0x37, 0x38);
    }
  },

  FDS(ChipType.FDS, 0x04, 0) {
    @Override
    void divide(LaneMap map) {
      // The wave and the modulation table take writes only while other registers allow it.
      IntStream wave = IntStream.concat(IntStream.of(0x4023), IntStream.range(0x4040, FDS_VOLUME));
      map.ordered(
          "FDS wave and modulator",
          IntStream.concat(wave, IntStream.rangeClosed(0x4084, 0x408A)).toArray());
      map.ordered("FDS", FDS_VOLUME);
      map.ordered("FDS", 0x4082, 0x4083);
    }

    @Override
    void silence(LaneMap map, Recording recording) {
      map.write(recording, FDS_VOLUME, FDS_FIXED_VOLUME);
    }
  },

  MMC5(ChipType.MMC5, 0x08, 0) {
    @Override
    void divide(LaneMap map) {
      map.ordered("MMC5", 0x5010, 0x5011, 0x5015);
      pulse(map, "MMC5 pulse 1", 0x5000);
      pulse(map, "MMC5 pulse 2", 0x5004);
    }
  },

  NAMCO(ChipType.N163, 0x10, 0xF800) {
    @Override
    void divide(LaneMap map) {
      map.table("Namco 163 waves", range(0x00, 0x3F));
      // A channel's eight bytes hold more of the waves while it is switched off.
      for (int channel = 0; channel < 8; channel++) {
        String name = "Namco 163 channel " + (channel + 1);
        int first = 0x78 - 8 * channel;
        map.table(name, range(first, first + 6));
        map.value(name, first + 7);
      }
    }
  },

  SUNSOFT(ChipType.AY8910, 0x20, 0xC000) {
    @Override
    void divide(LaneMap map) {
      for (int channel = 0; channel < 3; channel++) {
        map.word("5B channel " + (channel + 1), 2 * channel);
        map.value("5B channel " + (channel + 1), 8 + channel);
      }
      map.value("5B noise", 6);
      map.value("5B mixer", 7);
      map.word("5B envelope", 11);
      map.ordered("5B envelope", 13);
      // The AY-3-8910's I/O ports.
      map.absent(14, 15);
    }
  };

  static final int DPCM_ADDRESS = 0x4012;
  static final int DPCM_LENGTH = 0x4013;
  static final int FRAME_COUNTER = 0x4017;

  private static final int APU_ENABLE = 0x4015;
  private static final int FDS_VOLUME = 0x4080;
  private static final int FDS_FIXED_VOLUME = 0x80;

  private final ChipType type;
  private final int headerBit;
  private final int page;

  NsfChip(ChipType type, int headerBit, int page) {
    this.type = type;
    this.headerBit = headerBit;
    this.page = page;
  }

  static NsfChip of(ChipType type) {
    for (NsfChip chip : values()) {
      if (chip.type == type) {
        return chip;
      }
    }
    throw new IllegalArgumentException("NSF has no " + type);
  }

  ChipType type() {
    return type;
  }

  int headerBit() {
    return headerBit;
  }

  /**
   * Returns the made-up address of register 0 for a chip behind an address port, and 0 for one
   * whose registers are the processor's own addresses.
   */
  int page() {
    return page;
  }

  abstract void divide(LaneMap map);

  void silence(LaneMap map, Recording recording) {
    map.clear(recording);
  }

  /** A sweep moves the period, and a write of the period's high bits restarts the note. */
  private static void pulse(LaneMap map, String name, int first) {
    map.value(name, first);
    map.ordered(name, first + 1);
    map.ordered(name, first + 2, first + 3);
  }
}
