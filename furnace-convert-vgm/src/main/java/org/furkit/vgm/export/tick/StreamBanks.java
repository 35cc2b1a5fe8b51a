package org.furkit.vgm.export.tick;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.furkit.core.model.Sample;
import org.furkit.engine.state.SongSamples;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.SampleBank;
import org.furkit.vgm.file.VgmLog;

/** The song's samples in the file's stream banks. Each is converted when it is first played. */
final class StreamBanks {
  private final VgmLog log;
  private final SongSamples samples;
  private final Map<BankType, Bank> banks = new EnumMap<>(BankType.class);

  StreamBanks(VgmLog log, SongSamples samples) {

    this.log = log;
    this.samples = samples;
  }

  Bank of(BankType type, StreamCoding coding) {
    return banks.computeIfAbsent(type, absent -> new Bank(log.bank(absent), coding));
  }

  /** Puts all samples into every bank, in the song's order, whether they play or not. */
  void fill() {
    for (Bank bank : banks.values()) {
      bank.fill();
    }
  }

  /** One bank, addressed by the song's sample numbers. */
  final class Bank {
    private static final int ABSENT = -1;

    private final SampleBank target;
    private final StreamCoding coding;
    private final int[] entries = new int[samples.count()];

    private Bank(SampleBank target, StreamCoding coding) {
      this.target = target;
      this.coding = coding;
      Arrays.fill(entries, ABSENT);
      if (!coding.hasBytePerFrame()
          && IntStream.range(0, entries.length).anyMatch(n -> samples.get(n).loops())) {
        fill();
      }
    }

    boolean has(int sample) {
      return sample >= 0 && sample < entries.length;
    }

    Sample sample(int sample) {
      return samples.get(sample);
    }

    int entryOf(int sample) {
      if (entries[sample] == ABSENT) {
        entries[sample] = target.add(coding.format().encode(samples.forConversion(sample)));
      }
      return entries[sample];
    }

    int sizeOf(int sample) {
      return target.sample(entryOf(sample)).size();
    }

    /** Where Furnace takes a sample to start, which in a packed bank is some other place. */
    int offsetOf(int sample) {
      if (coding.hasBytePerFrame()) {
        return target.offsetOf(entryOf(sample));
      }
      int offset = 0;
      for (int earlier = 0; earlier < sample; earlier++) {
        offset += lengthOf(earlier);
      }
      return offset;
    }

    int lengthOf(int sample) {
      return coding.assumedLength(samples.get(sample));
    }

    private void fill() {
      for (int sample = 0; sample < entries.length; sample++) {
        entryOf(sample);
      }
    }
  }
}
