package org.furkit.vgm;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;

/** What to export, and for what kind of player. Immutable; made with a {@link #builder}. */
public final class VgmOptions {
  /** The lowest {@link #playerRate}. */
  public static final int MIN_PLAYER_RATE = 8_000;

  /** The highest {@link #playerRate}. */
  public static final int MAX_PLAYER_RATE = 96_000;

  /** The lowest of the {@link #clocks}. */
  public static final int MIN_CLOCK = 10_000;

  /** The highest of the {@link #clocks}. */
  public static final int MAX_CLOCK = 100_000_000;

  /** The first subsong on all chips, looping and optimised. */
  public static final VgmOptions DEFAULT = builder().build();

  private final Builder values;

  private VgmOptions(Builder values) {
    this.values = values;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the subsong to export, counted from 0. */
  public int subsong() {
    return values.subsong;
  }

  /** Returns whether the file loops, as it does by default; otherwise it plays the song once. */
  public boolean loop() {
    return values.loop;
  }

  /** Returns how far a looping file plays into the repeat. */
  public Trail trail() {
    return values.trail;
  }

  /** Returns how samples reach a DAC. */
  public PcmMode pcm() {
    return values.pcm;
  }

  /** Returns whether to leave out what changes nothing, as is done by default. */
  public boolean optimize() {
    return values.optimize;
  }

  /**
   * Returns whether an {@linkplain #optimize optimised} file is for general players alone, and as
   * small as they allow. Converters and game drivers may then play it wrongly.
   */
  public boolean smallest() {
    return values.smallest;
  }

  /**
   * Returns whether to keep the faults of Furnace's own export. Otherwise the file follows what
   * Furnace plays.
   */
  public boolean asFurnace() {
    return values.asFurnace;
  }

  /**
   * Returns the tool that the file is for. It picks the options that are not set, and what will not
   * work in it gets a warning.
   */
  public Optional<VgmTarget> target() {
    return values.target;
  }

  /**
   * Returns the frames a second on which every write is to lie, or nothing for the song's times.
   */
  public OptionalInt frames() {
    return values.frames;
  }

  /** Returns whether to avoid the commands from 0x70 to 0x8F, for minimal players. */
  public boolean plainWaits() {
    return values.plainWaits;
  }

  /** Returns whether to mark each change of order with a data block, as Furnace can. */
  public boolean patternHints() {
    return values.patternHints;
  }

  /** Returns the samples that the player really counts in a second, 44,100 by default. */
  public int playerRate() {
    return values.playerRate;
  }

  /** Returns whether to compress the file, which makes it a .vgz. */
  public boolean gzip() {
    return values.gzip;
  }

  /** Returns the kind of RAM from which a YM2608 plays its samples. */
  public AdpcmRam adpcmRam() {
    return values.adpcmRam;
  }

  /**
   * Returns whether to store each NES DPCM bank once and switch by copying, which few players can.
   */
  public boolean copyDpcm() {
    return values.copyDpcm;
  }

  /** Returns the chips to export, as places in the song's list from 0. Empty stands for all. */
  public Set<Integer> chips() {
    return values.chips;
  }

  /** Returns the channels to export, counted through all chips from 0. Empty stands for all. */
  public Set<Integer> channels() {
    return values.channels;
  }

  /** Returns the clocks in hertz to which chips are retuned, by their places in the song's list. */
  public Map<Integer, Integer> clocks() {
    return Collections.unmodifiableMap(values.clocks);
  }

  /** Returns the VGM version, such as {@code 0x171}, or nothing for 1.71 or what the chips need. */
  public OptionalInt version() {
    return values.version;
  }

  /** Returns the text that replaces the song's own in a tag. */
  public Optional<String> tag(VgmTag tag) {
    return Optional.ofNullable(values.tags.get(tag));
  }

  /** Collects options. A value out of range is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final Map<VgmTag, String> tags = new EnumMap<>(VgmTag.class);
    private final Map<Integer, Integer> clocks = new TreeMap<>();
    private Set<Integer> chips = Set.of();
    private Set<Integer> channels = Set.of();
    private Optional<VgmTarget> target = Optional.empty();
    private OptionalInt frames = OptionalInt.empty();
    private OptionalInt version = OptionalInt.empty();
    private int subsong;
    private boolean loop = true;
    private Trail trail = Trail.AUTO;
    private PcmMode pcm = PcmMode.AUTO;
    private boolean optimize = true;
    private boolean smallest;
    private boolean asFurnace;
    private boolean plainWaits;
    private boolean patternHints;
    private int playerRate = VgmLog.SAMPLE_RATE;
    private boolean gzip;
    private AdpcmRam adpcmRam = AdpcmRam.AS_RECORDED;
    private boolean copyDpcm;

    private Builder() {}

    /** Sets {@link VgmOptions#subsong}. */
    public Builder subsong(int value) {
      require(value >= 0, "subsong", value);
      subsong = value;
      return this;
    }

    /** Sets {@link VgmOptions#loop}. */
    public Builder loop(boolean value) {
      loop = value;
      return this;
    }

    /** Sets {@link VgmOptions#trail}. */
    public Builder trail(Trail value) {
      trail = value;
      return this;
    }

    /** Sets {@link VgmOptions#pcm}. */
    public Builder pcm(PcmMode value) {
      pcm = value;
      return this;
    }

    /** Sets {@link VgmOptions#optimize}. */
    public Builder optimize(boolean value) {
      optimize = value;
      return this;
    }

    /** Sets {@link VgmOptions#smallest}. */
    public Builder smallest(boolean value) {
      smallest = value;
      return this;
    }

    /** Sets {@link VgmOptions#asFurnace}. */
    public Builder asFurnace(boolean value) {
      asFurnace = value;
      return this;
    }

    /** Sets {@link VgmOptions#target}. */
    public Builder target(VgmTarget value) {
      target = Optional.of(value);
      return this;
    }

    /** Sets {@link VgmOptions#frames} to 50 or 60. */
    public Builder frames(int value) {
      require(value == 50 || value == 60, "frames", value);
      frames = OptionalInt.of(value);
      return this;
    }

    /** Sets {@link VgmOptions#plainWaits}. */
    public Builder plainWaits(boolean value) {
      plainWaits = value;
      return this;
    }

    /** Sets {@link VgmOptions#patternHints}. */
    public Builder patternHints(boolean value) {
      patternHints = value;
      return this;
    }

    /** Sets {@link VgmOptions#playerRate}. */
    public Builder playerRate(int value) {
      require(value >= MIN_PLAYER_RATE && value <= MAX_PLAYER_RATE, "player rate", value);
      playerRate = value;
      return this;
    }

    /** Sets {@link VgmOptions#gzip}. */
    public Builder gzip(boolean value) {
      gzip = value;
      return this;
    }

    /** Sets {@link VgmOptions#adpcmRam}. */
    public Builder adpcmRam(AdpcmRam value) {
      adpcmRam = value;
      return this;
    }

    /** Sets {@link VgmOptions#copyDpcm}. */
    public Builder copyDpcm(boolean value) {
      copyDpcm = value;
      return this;
    }

    /** Sets {@link VgmOptions#chips}. */
    public Builder chips(Set<Integer> value) {
      for (int chip : value) {
        require(chip >= 0, "chip", chip);
      }
      chips = Set.copyOf(value);
      return this;
    }

    /** Sets {@link VgmOptions#channels}. */
    public Builder channels(Set<Integer> value) {
      for (int channel : value) {
        require(channel >= 0, "channel", channel);
      }
      channels = Set.copyOf(value);
      return this;
    }

    /** Has a chip, counted from 0, play in tune at the clock that the file's header is to give. */
    public Builder clock(int chip, int hertz) {
      require(chip >= 0, "chip", chip);
      require(hertz >= MIN_CLOCK && hertz <= MAX_CLOCK, "clock", hertz);
      clocks.put(chip, hertz);
      return this;
    }

    /** Sets the VGM version, from {@code 0x150} for 1.50 to {@code 0x172}. */
    public Builder version(int value) {
      require(value >= VgmVersion.V1_50 && value <= VgmVersion.V1_72, "version", value);
      version = OptionalInt.of(value);
      return this;
    }

    /** Replaces the song's text in a tag. */
    public Builder tag(VgmTag tag, String text) {
      tags.put(tag, text);
      return this;
    }

    /** Returns the options as they are now. */
    public VgmOptions build() {
      return new VgmOptions(copy());
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.tags.putAll(tags);
      copy.clocks.putAll(clocks);
      copy.chips = chips;
      copy.channels = channels;
      copy.target = target;
      copy.frames = frames;
      copy.asFurnace = asFurnace;
      copy.version = version;
      copy.subsong = subsong;
      copy.loop = loop;
      copy.trail = trail;
      copy.pcm = pcm;
      copy.optimize = optimize;
      copy.smallest = smallest;
      copy.plainWaits = plainWaits;
      copy.patternHints = patternHints;
      copy.playerRate = playerRate;
      copy.gzip = gzip;
      copy.adpcmRam = adpcmRam;
      copy.copyDpcm = copyDpcm;
      return copy;
    }

    private static void require(boolean valid, String name, int value) {
      if (!valid) {
        throw new IllegalArgumentException(name + " out of range: " + value);
      }
    }
  }
}
