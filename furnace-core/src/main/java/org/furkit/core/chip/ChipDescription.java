package org.furkit.core.chip;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.furkit.core.chip.EffectDescription.Operand;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Song;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one type of chip.
 *
 * <pre>{@code
 * ChipDescription description = ChipDescription.of(chip.type());
 * int hertz = description.clock(chip.flags());
 * ChannelKind kind = description.channel(2).kind();
 * }</pre>
 */
public final class ChipDescription {
  private static final Map<ChipType, ChipDescription> BUILT = new ConcurrentHashMap<>();

  private final ChipType type;
  private final List<ChannelDescription> channels;
  private final int fixedClock;
  private final @Nullable ChoiceFlag clockChoice;
  private final @Nullable NumberFlag customClock;
  private final List<Flag> flags;
  private final List<Flag> developmentFlags;
  private final List<Flag> ignoredFlags;
  private final List<String> effectLines;
  private @Nullable EffectTable effectTable;

  private ChipDescription(ChipType type, Facts facts) {
    this.type = type;
    channels = List.copyOf(facts.channels);
    fixedClock = facts.fixedClock;
    clockChoice = facts.clockChoice;
    customClock = facts.customClock;
    flags = List.copyOf(facts.flags);
    developmentFlags = List.copyOf(facts.developmentFlags);
    ignoredFlags = List.copyOf(facts.ignoredFlags);
    effectLines = List.copyOf(facts.effects);
  }

  /** Returns the description of a type of chip. */
  public static ChipDescription of(ChipType type) {
    ChipDescription description = BUILT.get(type);
    if (description == null) {
      description = new ChipDescription(type, Families.factsOf(type));
      BUILT.put(type, description);
    }
    return description;
  }

  /** Returns the description of one of a song's channels, counted over all its chips. */
  public static ChannelDescription channelOf(Song song, int channel) {
    int chip = song.chipOfChannel(channel);
    return of(song.chips().get(chip).type()).channel(channel - song.firstChannel(chip));
  }

  /** Returns the type that is described. */
  public ChipType type() {
    return type;
  }

  /** Returns its usual channels. */
  public List<ChannelDescription> channels() {
    return channels;
  }

  /** Returns a channel, from 0. Those that a development build adds are like the last one. */
  public ChannelDescription channel(int index) {
    return channels.get(Math.min(index, channels.size() - 1));
  }

  /** Tells whether one of its channels is of a kind. */
  public boolean has(ChannelKind kind) {
    for (ChannelDescription channel : channels) {
      if (channel.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Returns the top of a channel's volume column, which on two chips is a setting. */
  public int maxVolume(Flags settings, int channel) {
    if (type == ChipType.PCM_DAC) {
      return ComputerPcmChips.DAC_MAX_VOLUME.get(settings);
    }
    boolean likeAmiga =
        type == ChipType.ES5506 && ComputerPcmChips.ES5506_AMIGA_VOLUME.get(settings);
    return likeAmiga ? ComputerPcmChips.AMIGA_MAX_VOLUME : channel(channel).maxVolume();
  }

  /** Returns the clock in hertz. For the two software mixers that is their sample rate. */
  public int clock(Flags settings) {
    int custom = customClock == null ? 0 : customClock.get(settings);
    if (customClock != null && custom > 0) {
      return Numbers.clamp(custom, customClock.min(), customClock.max());
    }
    return clockChoice == null ? fixedClock : clockChoice.choice(settings).hertz();
  }

  /** Returns how many of the song's first wavetables the chip holds in ROM; usually none. */
  public int wavetablesInRom(Flags settings) {
    boolean rom = heeds(WavetableChips.ROM_MODE) && WavetableChips.ROM_MODE.get(settings);
    return rom ? WavetableChips.romSlots(type) : 0;
  }

  /** Returns the flags that Furnace 0.6.8.3 reads. */
  public List<Flag> flags() {
    return flags;
  }

  /** Returns the flags that only development builds read. */
  public List<Flag> developmentFlags() {
    return developmentFlags;
  }

  /** Tells whether some build of Furnace reads a flag on this chip. */
  public boolean heeds(Flag flag) {
    return has(flags, flag) || has(developmentFlags, flag);
  }

  /** Compares the keys, because the first use of a record's equals slows the start. */
  private static boolean has(List<Flag> group, Flag wanted) {
    return find(group, wanted.key()).isPresent();
  }

  private static Optional<Flag> find(List<Flag> group, String key) {
    for (Flag flag : group) {
      if (flag.key().equals(key)) {
        return Optional.of(flag);
      }
    }
    return Optional.empty();
  }

  /** Finds a flag by its key, also among those that Furnace stores for this chip to no effect. */
  public Optional<Flag> flag(String key) {
    for (List<Flag> group : List.of(flags, developmentFlags, ignoredFlags)) {
      Optional<Flag> flag = find(group, key);
      if (flag.isPresent()) {
        return flag;
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether a stored flag means the same as no flag. Furnace stores all of a chip's flags
   * when one is changed, so most stored ones do.
   */
  public boolean statesDefault(String key, String stored) {
    Optional<Flag> flag = flag(key);
    if (flag.isEmpty()) {
      // Furnace's settings window has stored these two for chips that have no use for them.
      return stored.equals("0")
          && (key.equals(Clocks.CHOICE_KEY) || key.equals(Clocks.CUSTOM.key()));
    }
    return flag.get().isDefault(stored) && !hasVaryingDefault(key);
  }

  /** One default changed with format 240, and two flags stand in for each other. */
  private boolean hasVaryingDefault(String key) {
    return type == ChipType.N163
        ? key.equals(NesChips.N163_CHANNELS.key())
        : heeds(OpnChips.LADDER_EFFECT)
            && (key.equals(OpnChips.LADDER_EFFECT.key()) || key.equals(OpnChips.MODEL.key()));
  }

  /** Returns the effects that it has beyond the {@link CommonEffects}, by their codes. */
  public List<EffectDescription> effects() {
    return effectTable().list();
  }

  /** Finds an effect, the chip's own or a common one. */
  public Optional<EffectDescription> effect(int code) {
    EffectDescription own = effectTable().find(code);
    return Optional.ofNullable(own != null ? own : CommonEffects.find(code));
  }

  /** Returns what the value of an effect stands for. That of an unknown effect is a number. */
  public Operand operand(int code) {
    Optional<EffectDescription> effect = effect(code);
    return effect.isPresent() ? effect.get().operand() : Operand.NUMBER;
  }

  /** Returns its first own effect whose value stands for {@code operand}, if it has one. */
  public Optional<EffectDescription> firstEffect(Operand operand) {
    for (EffectDescription effect : effects()) {
      if (effect.operand() == operand) {
        return Optional.of(effect);
      }
    }
    return Optional.empty();
  }

  private EffectTable effectTable() {
    EffectTable table = effectTable;
    if (table == null) {
      table = new EffectTable(effectLines);
      effectTable = table;
    }
    return table;
  }
}
