package org.furkit.vgm.file;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;

/**
 * Everything that goes into one VGM file, recorded in the order it happens.
 *
 * <pre>{@code
 * VgmLog log = new VgmLog();
 * ChipPort psg = log.addChip(VgmChip.SN76489, 3_579_545);
 * psg.write(0, 0x90);
 * log.waitSamples(735);
 * }</pre>
 *
 * <p>Recording past one of the {@link VgmLimits} throws a {@link FurnaceException}.
 */
public final class VgmLog {
  /** The rate at which VGM counts time, in hertz. */
  public static final int SAMPLE_RATE = 44_100;

  private static final int VOLUME_STEPS_PER_DOUBLING = 32;
  private static final int MIN_VOLUME = -63;
  private static final int MAX_VOLUME = 192;
  private static final int ORDER_CHANGE_HINT = 1;

  private final Events events = new Events();
  private final List<ChipPort> ports = new ArrayList<>();
  private final List<DacStream> streams = new ArrayList<>();
  private final List<ChipVolume> chipVolumes = new ArrayList<>();
  private final List<SampleBank> banks = new ArrayList<>();
  private List<String> texts = Collections.nCopies(Header.GD3_TEXTS, "");
  private int time;
  private int volume;
  private int frameRate;

  /** Creates a log with no chips, at time 0. */
  public VgmLog() {}

  /** Returns how long some samples last. */
  public static Duration duration(long samples) {
    long rest = samples % SAMPLE_RATE;
    return Duration.ofSeconds(samples / SAMPLE_RATE, rest * 1_000_000_000 / SAMPLE_RATE);
  }

  /** Returns whether the file can take one more chip of a kind. */
  public boolean hasRoomFor(VgmChip chip) {
    return chips(chip).size() < chip.maxCount();
  }

  /** Adds a chip, as the second of its kind if there is one already. See {@link #hasRoomFor}. */
  public ChipPort addChip(VgmChip chip, int clock) {
    if (!hasRoomFor(chip)) {
      throw new IllegalStateException("no room for another " + chip.title());
    }
    if (clock <= 0 || clock > Header.CLOCK_MASK) {
      throw new FurnaceException("VGM cannot hold a " + chip.title() + " at " + clock + " Hz");
    }
    ChipPort port = new ChipPort(this, ports.size(), chip, !chips(chip).isEmpty(), clock);
    ports.add(port);
    return port;
  }

  /** Returns all chips, in the order they were added. */
  public List<ChipPort> chips() {
    return Collections.unmodifiableList(ports);
  }

  /** Returns the chips of one kind: none, the first, or the first and the second. */
  public List<ChipPort> chips(VgmChip chip) {
    List<ChipPort> found = new ArrayList<>(2);
    for (ChipPort port : ports) {
      if (port.chip() == chip) {
        found.add(port);
      }
    }
    return found;
  }

  /** Returns the bank of a type, which is empty at first. */
  public SampleBank bank(BankType type) {
    for (SampleBank bank : banks) {
      if (bank.type() == type) {
        return bank;
      }
    }
    SampleBank bank = new SampleBank(type);
    banks.add(bank);
    return bank;
  }

  /** Returns all streams, in the order they were added. */
  public List<DacStream> streams() {
    return Collections.unmodifiableList(streams);
  }

  DacStream addStream(ChipPort port, int register, SampleBank bank) {
    DacStream stream = new DacStream(events, streams.size(), port, register, bank);
    streams.add(stream);
    return stream;
  }

  /** Lets time pass up to the end of a tick. */
  public void waitSamples(int samples) {
    pass(samples, true);
  }

  /** Lets time pass, up to the end of a tick or to a later event of the same one. */
  public void pass(int samples, boolean endsTick) {
    if (samples < 0) {
      throw new IllegalArgumentException("a wait of " + samples + " samples");
    }
    if (samples > VgmLimits.MAX_SAMPLES - time) {
      throw VgmLimits.exceeded(VgmLimits.MAX_SAMPLES / SAMPLE_RATE / 3600 + " hours");
    }
    events.addWait(samples, endsTick);
    time += samples;
  }

  /** Returns the present time, in samples from the start. */
  public int time() {
    return time;
  }

  /** Returns the position of the next event, to be kept for {@link #loopFrom}. */
  public int position() {
    return events.size();
  }

  /** Makes the file jump from its end to an earlier {@link #position}. */
  public void loopFrom(int position) {
    events.loopFrom(position);
  }

  /** Notes that an order starts at a row, with the pattern that each exported channel plays. */
  public void addPatternHint(int order, int row, int... patterns) {
    byte[] hint = new byte[3 + patterns.length];
    hint[0] = ORDER_CHANGE_HINT;
    hint[1] = (byte) order;
    hint[2] = (byte) row;
    for (int channel = 0; channel < patterns.length; channel++) {
      hint[3 + channel] = (byte) patterns[channel];
    }
    events.add(new Command.Hint(Bytes.of(hint)));
  }

  /** Sets the volume of the whole, in 32nds of a doubling. It is held to the range -63 to 192. */
  public void setVolume(int steps) {
    volume = Numbers.clamp(steps, MIN_VOLUME, MAX_VOLUME);
  }

  /** Converts a factor to the steps of {@link #setVolume}. */
  public static double volumeSteps(double factor) {
    return VOLUME_STEPS_PER_DOUBLING * (StrictMath.log(factor) / StrictMath.log(2));
  }

  /** Returns the volume of the whole. */
  public int volume() {
    return volume;
  }

  /** Adds an entry to the extra header's list of volumes. */
  public void addChipVolume(ChipVolume entry) {
    chipVolumes.add(entry);
  }

  /** Replaces each entry of the list of volumes. */
  public void changeChipVolumes(UnaryOperator<ChipVolume> change) {
    chipVolumes.replaceAll(change);
  }

  /** Returns the list of volumes. */
  public List<ChipVolume> chipVolumes() {
    return Collections.unmodifiableList(chipVolumes);
  }

  /** Sets the rate in hertz at which the song was written, from which players may rescale it. */
  public void setFrameRate(int hertz) {
    frameRate = hertz;
  }

  /** Returns the frame rate, or 0 if none was set. */
  public int frameRate() {
    return frameRate;
  }

  /** Sets all texts of the GD3 tag, in its order. */
  public void setTexts(List<String> all) {
    if (all.size() != Header.GD3_TEXTS) {
      throw new IllegalArgumentException("a tag of " + all.size() + " texts");
    }
    texts = List.copyOf(all);
  }

  /** Returns the texts of the GD3 tag, which are empty unless they were set. */
  public List<String> texts() {
    return texts;
  }

  /** Returns what was recorded. */
  public Events events() {
    return events;
  }
}
