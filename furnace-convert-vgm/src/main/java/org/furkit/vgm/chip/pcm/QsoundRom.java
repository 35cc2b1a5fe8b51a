package org.furkit.vgm.chip.pcm;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.vgm.chip.ChipContext;
import org.furkit.vgm.chip.bus.Bus;
import org.furkit.vgm.chip.sample.SampleRom;
import org.furkit.vgm.file.SampleMemory;

/** The QSound's one ROM, which holds each sample as PCM and then, from a new bank, as ADPCM. */
final class QsoundRom {
  static final int BANK = 1 << 16;

  /** The silence after each sample, on which one that has ended loops. */
  static final int GAP = 16;

  private static final int MEMORY = 256 * BANK;
  private static final int SPARE = 256;

  /** PCM addresses are signed, so a bank is filled from its middle and never wraps at 8000. */
  private static final int SIGN = BANK / 2;

  private final SampleRom pcm;
  private final SampleRom adpcm;
  private final int size;

  QsoundRom(ChipContext context, Bus bus) {
    pcm = new SampleRom(context, "ROM", MEMORY);
    store(context, pcm, 0, SampleDepth.PCM_8, BANK - GAP);
    int adpcmStart = Numbers.roundUp(pcm.position(), BANK);
    adpcm = new SampleRom(context, "ROM", MEMORY);
    adpcm.moveTo(adpcmStart);
    store(context, adpcm, 1, SampleDepth.QSOUND_ADPCM, BANK);
    // Furnace adds up the two parts without the room between them, which can cut off the last bank.
    int used = pcm.position() + adpcm.position() - adpcmStart + 2 * SPARE;
    size = Math.min(Numbers.roundUp(used, BANK), MEMORY);
    byte[] image = adpcm.contents(0, size).toArray();
    Bytes frames = pcm.contents();
    for (int address = 0; address < frames.size(); address++) {
      image[address ^ SIGN] = frames.get(address);
    }
    bus.port().loadRom(SampleMemory.QSOUND, MEMORY, Bytes.of(image));
  }

  int pcmAddress(int sample) {
    return pcm.holds(sample) ? pcm.addressOf(sample) ^ SIGN : 0;
  }

  int adpcmAddress(int sample) {
    return adpcm.addressOf(sample);
  }

  boolean lacksAdpcm(int sample) {
    return adpcm.addressOf(sample) + adpcm.lengthOf(sample) > size;
  }

  private static void store(
      ChipContext context, SampleRom rom, int memory, SampleDepth depth, int maxLength) {
    for (int sample : rom.samplesIn(memory)) {
      SampleData data = SampleData.of(context.samples().get(sample), depth);
      int length = rom.limit(sample, data.size(), maxLength);
      rom.keepInBank(length, BANK);
      rom.add(sample, data.toArray(), length);
      rom.moveTo(rom.position() + GAP);
    }
  }
}
