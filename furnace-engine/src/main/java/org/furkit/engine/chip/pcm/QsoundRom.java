package org.furkit.engine.chip.pcm;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/** The QSound's one ROM, which holds each sample as PCM and then, from a new bank, as ADPCM. */
final class QsoundRom {
  static final int BANK = 1 << 16;

  /** The silence after each sample, on which one that has ended loops. */
  static final int GAP = 16;

  private static final int MEMORY = 256 * BANK;

  /** PCM addresses are signed, so a bank is filled from its middle and never wraps at 8000. */
  private static final int SIGN = BANK / 2;

  private final SampleRom pcm;
  private final SampleRom adpcm;

  QsoundRom(ChipContext context, Bus bus) {
    pcm = new SampleRom(context, "ROM", MEMORY);
    store(context, pcm, 0, SampleDepth.PCM_8, BANK - GAP);
    int adpcmStart = Numbers.roundUp(pcm.position(), BANK);
    adpcm = new SampleRom(context, "ROM", MEMORY);
    adpcm.moveTo(adpcmStart);
    store(context, adpcm, 1, SampleDepth.QSOUND_ADPCM, BANK);
    bus.load(pcmImage(Math.min(adpcmStart, MEMORY)));
    int used = Math.max(0, Math.min(adpcm.position(), MEMORY) - adpcmStart);
    bus.load(
        new MemoryImage(
            1, MEMORY, adpcmStart, adpcm.contents(adpcmStart, used), adpcm.placements()));
  }

  int pcmAddress(int sample) {
    int address = pcm.play(sample);
    return pcm.holds(sample) ? address ^ SIGN : 0;
  }

  int adpcmAddress(int sample) {
    return adpcm.play(sample);
  }

  private MemoryImage pcmImage(int size) {
    byte[] image = new byte[size];
    Bytes frames = pcm.contents();
    for (int address = 0; address < frames.size(); address++) {
      image[address ^ SIGN] = frames.get(address);
    }
    List<MemoryImage.Placement> placed = new ArrayList<>();
    for (MemoryImage.Placement at : pcm.placements()) {
      placed.add(new MemoryImage.Placement(at.sample(), at.address() ^ SIGN, at.length()));
    }
    return new MemoryImage(0, MEMORY, 0, Bytes.of(image), placed);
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
