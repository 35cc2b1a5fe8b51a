package org.furkit.engine.chip.oki;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/**
 * The MSM6295's ROM, which starts with a table of each phrase's first and last address.
 *
 * <p>With the NMK112 banking chip, each channel sees a 64 KiB bank of its own and a quarter of the
 * table. So every bank has its 32 phrases listed four times, once at each channel's addresses.
 */
final class PhraseRom {
  static final int CHANNELS = 4;

  private static final int ENTRY_SIZE = 8;
  private static final int TABLE_SIZE = 128 * ENTRY_SIZE;
  private static final int MAX_PLAIN_PHRASES = 127;
  private static final int PHRASES_PER_BANK = 32;
  private static final int BANK = 1 << 16;

  private final ChipContext context;
  private final SampleRom rom;
  private final boolean banked;
  private final int[] phrases;
  private final int[] lengths;

  PhraseRom(ChipContext context, Bus bus, boolean banked) {
    this.context = context;
    this.banked = banked;
    rom = new SampleRom(context, "ROM", (banked ? 256 : CHANNELS) * BANK);
    phrases = new int[context.samples().count()];
    lengths = new int[phrases.length];
    rom.moveTo(TABLE_SIZE);
    if (banked) {
      fillBanks();
    } else {
      fillPlain();
    }
    rom.loadInto(bus);
  }

  /** The phrase with which a channel is about to play a sample. */
  int play(int sample, int channel) {
    rom.play(sample);
    return phrase(sample, channel);
  }

  private int phrase(int sample, int channel) {
    return banked ? channel * PHRASES_PER_BANK + phrases[sample] : sample;
  }

  int bank(int sample) {
    return rom.addressOf(sample) / BANK;
  }

  private void fillPlain() {
    for (int sample : rom.samplesIn(0)) {
      if (sample < MAX_PLAIN_PHRASES) {
        SampleData vox = SampleData.of(context.samples().get(sample), SampleDepth.VOX);
        rom.add(sample, vox.toArray(), vox.size());
      } else {
        context.warnOfSample(
            sample, "is left out: without banks there is room for " + MAX_PLAIN_PHRASES);
      }
    }
    for (int sample = 0; sample < Math.min(phrases.length, MAX_PLAIN_PHRASES); sample++) {
      int start = rom.addressOf(sample);
      list(
          sample * ENTRY_SIZE,
          start,
          start + SampleDepth.VOX.sizeOf(context.samples().get(sample).frames()));
    }
  }

  private void fillBanks() {
    int phrase = 0;
    for (int sample : rom.samplesIn(0)) {
      SampleData vox = SampleData.of(context.samples().get(sample), SampleDepth.VOX);
      lengths[sample] = rom.limit(sample, vox.size(), BANK - TABLE_SIZE);
      if (phrase == PHRASES_PER_BANK || rom.reachesBankEnd(lengths[sample], BANK)) {
        rom.moveTo(Numbers.roundUp(rom.position(), BANK) + TABLE_SIZE);
        phrase = 0;
      }
      phrases[sample] = phrase++;
      rom.add(sample, vox.toArray(), lengths[sample]);
    }
    for (int sample = 0; sample < phrases.length; sample++) {
      int start = rom.addressOf(sample) % BANK;
      int end = (start + lengths[sample]) % BANK;
      for (int channel = 0; channel < CHANNELS; channel++) {
        list(
            bank(sample) * BANK + phrase(sample, channel) * ENTRY_SIZE,
            channel * BANK + start,
            channel * BANK + end);
      }
    }
  }

  private void list(int entry, int start, int end) {
    for (int i = 0; i < 3; i++) {
      rom.put(entry + i, start >> (16 - 8 * i));
      rom.put(entry + 3 + i, end >> (16 - 8 * i));
    }
  }
}
