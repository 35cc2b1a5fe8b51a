package org.furkit.vgm.chip;

import java.util.HashSet;
import java.util.Set;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Song;
import org.furkit.vgm.chip.bus.Bus;
import org.furkit.vgm.chip.bus.Output;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.playback.Rules;
import org.furkit.vgm.playback.TickClock;
import org.furkit.vgm.playback.pitch.Tuning;

/** What a driver knows of the song and of the export, and its way into the file. */
public final class ChipContext {
  private static final int MIN_CUSTOM_CLOCK = 100_000;
  private static final int MAX_CUSTOM_CLOCK = 40_000_000;

  private final Session session;
  private final Output output;
  private final Rules rules;
  private final int index;
  private final Chip chip;
  private final VolumeCurve linear;
  private final LegacyBank legacyBank;

  /** A driver may report one of these in every tick, and its warning is worded only once. */
  private final Set<String> unstreamedFeatures = new HashSet<>();

  ChipContext(Session session, int index) {
    this.session = session;
    this.output = session.output();
    this.rules = session.score().rules();
    this.index = index;
    this.chip = session.song().chips().get(index);
    this.linear = VolumeCurve.linear(rules);
    this.legacyBank = new LegacyBank(session.samples());
  }

  public Song song() {
    return session.song();
  }

  /** The chip's place among the song's chips, from 0. */
  public int index() {
    return index;
  }

  public ChipType type() {
    return chip.type();
  }

  /** The chip's clock, model and quirks. */
  public Flags flags() {
    return chip.flags();
  }

  public boolean has(CompatFlag flag) {
    return rules.has(flag);
  }

  public Tuning tuning() {
    return session.tuning();
  }

  public TickClock ticks() {
    return session.clock();
  }

  /** Whether the song is being played unheard, during which a {@link Bus} drops its writes. */
  public boolean isSeeking() {
    return output.isSeeking();
  }

  /**
   * The clock in hertz: the custom one if the chip has one, or else the preset that its {@code
   * clockSel} flag picks. The first preset also stands for a number out of range.
   */
  public int clock(double... presets) {
    double preset = presets[pick("clockSel", presets.length)];
    return customClock(preset, MIN_CUSTOM_CLOCK, MAX_CUSTOM_CLOCK);
  }

  /** The choice that a numeric flag picks. The first also stands for a number out of range. */
  public <E> E choice(String flag, E[] choices) {
    return choices[pick(flag, choices.length)];
  }

  private int pick(String flag, int count) {
    int choice = flags().getInt(flag, 0);
    return choice >= 0 && choice < count ? choice : 0;
  }

  /** The chip's custom clock held to a range, or {@code usual} if it has none. */
  public int customClock(double usual, int min, int max) {
    int custom = flags().getInt("customClock", 0);
    return custom > 0 ? Numbers.clamp(custom, min, max) : (int) usual;
  }

  /** The curve for a chip that has always been scaled linearly. */
  public VolumeCurve linearVolume() {
    return linear;
  }

  /** The curve for a linear chip, which old songs scale as if it were logarithmic. */
  public VolumeCurve linearVolumeUnlessOld() {
    return has(CompatFlag.NEW_VOLUME_SCALING) ? linear : VolumeCurve.LOGARITHMIC;
  }

  /** The curve for a logarithmic chip, which old songs scale as if it were linear. */
  public VolumeCurve logVolumeUnlessOld() {
    return has(CompatFlag.NEW_VOLUME_SCALING) ? VolumeCurve.LOGARITHMIC : linear;
  }

  public SongSamples samples() {
    return session.samples();
  }

  /** The bank that the chip's channels share in the legacy sample mode. */
  public LegacyBank legacyBank() {
    return legacyBank;
  }

  /** The file, for a driver that shares its chip with another. */
  public VgmLog log() {
    return session.log();
  }

  /**
   * Adds the chip to the file, and lists its volume.
   *
   * @param gain the factor that makes the chip as loud in VGM players as it is in Furnace
   * @throws NoRoomException if the file holds as many of that kind as it can
   */
  public Bus connect(VgmChip kind, int clock, double gain) {
    Bus bus = connect(kind, clock);
    listVolume(kind, bus.port().isSecond(), false, gain);
    return bus;
  }

  /** Adds the chip to the file without listing a volume. */
  public Bus connect(VgmChip kind, int clock) {
    if (!log().hasRoomFor(kind)) {
      throw new NoRoomException(kind);
    }
    return output.openBus(log().addChip(kind, clock));
  }

  /** Opens another bus to a chip that is already in the file. */
  public Bus share(VgmChip kind, boolean second) {
    return output.openBus(log().chips(kind).get(second ? 1 : 0));
  }

  /** Lists the chip's volume, or with {@code ssg} that of its built-in SSG, under any kind. */
  public void listVolume(VgmChip kind, boolean second, boolean ssg, double gain) {
    double level =
        Math.min(Math.abs(chip.volume()) * (double) Session.UNITY_VOLUME * gain, ChipVolume.MAX);
    log().addChipVolume(new ChipVolume(kind, second, ssg, (int) level));
    session.countVolume((int) (level / gain));
  }

  /** How samples reach the chips that have no sample memory. */
  public Session.Pcm pcm() {
    return session.pcm();
  }

  /** Whether samples are to be plain writes, which {@link ChipDriver#render} makes. */
  public boolean rendersPcm() {
    return session.pcm() == Session.Pcm.WRITES;
  }

  /**
   * Says that the song is now using something that only plain writes can play. Where the choice is
   * automatic, the export starts again with them; where streams were asked for, the user is warned.
   */
  public void needsRendering(String feature) {
    if (session.pcm() == Session.Pcm.STREAMS_IF_LOSSLESS) {
      throw new NeedsRenderingException();
    }
    if (session.pcm() == Session.Pcm.STREAMS && unstreamedFeatures.add(feature)) {
      warn("streams cannot play " + feature + "; use --pcm writes");
    }
  }

  /** Warns that the song uses something that Furnace plays but does not export. */
  public void warnUnexported(String feature) {
    warn(feature + " are left out, as in Furnace's own export");
  }

  /** Warns of a fault, given as the rest of a sentence that starts with the sample's name. */
  public void warnOfSample(int number, String fault) {
    String name = samples().get(number).name();
    warn("sample " + number + (name.isEmpty() ? " " : " \"" + name + "\" ") + fault);
  }

  /** Warns of something that is dropped or approximated. A repeated warning is given once. */
  public void warn(String message) {
    session.warn(title() + ": " + message);
  }

  String title() {
    return "chip " + (index + 1) + " (" + type().displayName() + ")";
  }
}
