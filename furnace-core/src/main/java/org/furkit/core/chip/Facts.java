package org.furkit.core.chip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.furkit.core.model.InstrumentType;
import org.jspecify.annotations.Nullable;

/** Collects what a family states about one chip. */
final class Facts {
  final List<ChannelDescription> channels = new ArrayList<>();
  final List<Flag> flags = new ArrayList<>();
  final List<Flag> developmentFlags = new ArrayList<>();
  final List<Flag> ignoredFlags = new ArrayList<>();
  final List<String> effects = new ArrayList<>();
  final int fixedClock;
  final @Nullable ChoiceFlag clockChoice;
  final @Nullable NumberFlag customClock;

  private Facts(double fixedClock, @Nullable ChoiceFlag choice, @Nullable NumberFlag custom) {
    this.fixedClock = (int) fixedClock;
    this.clockChoice = choice;
    this.customClock = custom;
    if (choice != null) {
      flags.add(choice);
    }
    if (custom != null) {
      flags.add(custom);
    }
  }

  /** Starts a chip with a choice of clocks, which a custom one overrides. */
  static Facts clocked(ChoiceFlag choice) {
    return new Facts(0, choice, Clocks.CUSTOM);
  }

  /** Starts a chip with one usual clock, which a custom one overrides. */
  static Facts clocked(double hertz) {
    return clocked(hertz, Clocks.CUSTOM);
  }

  /** Starts a chip whose usual clock another flag than {@link Clocks#CUSTOM} overrides. */
  static Facts clocked(double hertz, NumberFlag custom) {
    return new Facts(hertz, null, custom);
  }

  /** Starts a chip whose clock no flag changes. */
  static Facts fixedClock(double hertz) {
    return new Facts(hertz, null, null);
  }

  Facts channels(int count, ChannelKind kind, int maxVolume, InstrumentType... types) {
    return add(count, new ChannelDescription(kind, maxVolume, List.of(types), false));
  }

  /** Adds sample channels that also take the generic sample instrument. */
  Facts sampleChannels(int count, int maxVolume, InstrumentType type) {
    return add(count, sampleChannel(maxVolume, type, false));
  }

  /** As {@link #sampleChannels}, for channels that are {@link ChannelDescription#banked}. */
  Facts bankedChannels(int count, int maxVolume, InstrumentType type) {
    return add(count, sampleChannel(maxVolume, type, true));
  }

  private static ChannelDescription sampleChannel(int max, InstrumentType type, boolean banked) {
    List<InstrumentType> types =
        type == InstrumentType.SAMPLE ? List.of(type) : List.of(type, InstrumentType.SAMPLE);
    return new ChannelDescription(ChannelKind.SAMPLE, max, types, banked);
  }

  private Facts add(int count, ChannelDescription channel) {
    channels.addAll(Collections.nCopies(count, channel));
    return this;
  }

  Facts flags(Flag... more) {
    Collections.addAll(flags, more);
    return this;
  }

  /** Adds flags that count only in one mode of the chip, although Furnace stores them in all. */
  Facts flagsIf(boolean heeded, Flag... more) {
    Collections.addAll(heeded ? flags : ignoredFlags, more);
    return this;
  }

  /** Notes that Furnace offers a PAL switch for the chip, and does not read it. */
  Facts ignoresPal() {
    return flagsIf(false, ChoiceFlag.of(Clocks.CHOICE_KEY, "clock", "NTSC", "PAL"));
  }

  Facts developmentFlags(Flag... more) {
    Collections.addAll(developmentFlags, more);
    return this;
  }

  /** Adds tables in the notation of {@link EffectTable}. */
  Facts effects(String... tables) {
    Collections.addAll(effects, tables);
    return this;
  }
}
