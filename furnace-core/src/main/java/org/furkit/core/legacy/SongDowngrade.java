package org.furkit.core.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.Loss;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/**
 * Brings a development build's song down to the release's format.
 *
 * <p>Every chip keeps its index, so that whatever refers to a chip stays right.
 */
public final class SongDowngrade {
  /** The C-4 rate that samples are tuned against, with and without {@code oldCenterRate}. */
  private static final double OLD_CENTER_RATE = 8363;

  private static final double NEW_CENTER_RATE = 8372;
  private static final String RULES = "compatibility flags";

  private final Song song;
  private final List<Loss> losses;

  private SongDowngrade(Song song, List<Loss> losses) {
    this.song = song;
    this.losses = losses;
  }

  /** Returns a song in format 232, and adds what that cannot express to {@code losses}. */
  public static Song apply(Song song, List<Loss> losses) {
    return new SongDowngrade(song, losses).convert();
  }

  private Song convert() {
    ChannelLayout layout = new ChannelLayout(song, ChipDowngrade.apply(song, losses), losses);
    List<Subsong> subsongs = new ArrayList<>();
    for (int i = 0; i < song.subsongs().size(); i++) {
      Subsong subsong = song.subsongs().get(i);
      List<Channel> channels = withoutColors(i, RowDowngrade.apply(song, i, losses));
      Opl4Mix.apply(song, i, channels, losses);
      subsongs.add(
          layout
              .arrange(subsong, channels)
              .timing(TimingDowngrade.timing(subsong, "subsong " + i, losses))
              .build());
    }
    Folders folders = song.folders();
    return song.toBuilder()
        .formatVersion(FormatVersion.RELEASE)
        .chips(layout.chips())
        .patchbay(layout.patchbay())
        .subsongs(subsongs)
        .grooves(TimingDowngrade.grooves(song.grooves(), losses))
        .compatibility(compatibility())
        .instruments(instruments())
        .wavetables(limit(song.wavetables(), "wavetables"))
        .samples(samples())
        .folders(
            new Folders(
                folders.instruments(), limit(folders.wavetables()), limit(folders.samples())))
        .build();
  }

  private List<Channel> withoutColors(int subsong, List<Channel> channels) {
    boolean colored = false;
    for (int i = 0; i < channels.size(); i++) {
      Channel.View view = channels.get(i).view();
      if (view.color() != 0) {
        colored = true;
        view = new Channel.View(view.shown(), view.shownInScope(), view.collapse(), 0);
        channels.set(i, channels.get(i).withView(view));
      }
    }
    if (colored) {
      losses.add(new Loss("subsong " + subsong, "the channels' colours are dropped", false));
    }
    return channels;
  }

  private Compatibility compatibility() {
    Compatibility rules = song.compatibility();
    if (rules.has(CompatFlag.NO_VOL_SLIDE_RESET)) {
      losses.add(
          new Loss(RULES, "noVolSlideReset is dropped; volume slides end at their limit", true));
    }
    for (String key : rules.unknown().entries().keySet()) {
      losses.add(new Loss(RULES, "the unknown flag " + key + " is dropped", true));
    }
    return rules
        .with(CompatFlag.NO_VOL_SLIDE_RESET, false)
        .with(CompatFlag.OLD_CENTER_RATE, true)
        .withUnknown(Flags.EMPTY);
  }

  private List<Instrument> instruments() {
    List<Instrument> instruments = new ArrayList<>();
    for (Instrument instrument : song.instruments()) {
      String place = "instrument " + Words.hex(instruments.size());
      instruments.add(AssetDowngrade.instrument(instrument, song.formatVersion(), place, losses));
    }
    return instruments;
  }

  private List<Sample> samples() {
    boolean retune = !song.compatibility().has(CompatFlag.OLD_CENTER_RATE);
    List<Sample> samples = new ArrayList<>();
    for (Sample stored : limit(song.samples(), "samples")) {
      Sample sample = AssetDowngrade.sample(stored);
      long retuned = Math.round(sample.centerRate() * OLD_CENTER_RATE / NEW_CENTER_RATE);
      samples.add(retune ? sample.withCenterRate((int) retuned) : sample);
    }
    if (retune && !samples.isEmpty()) {
      losses.add(
          new Loss(RULES, "oldCenterRate is turned on; sample rates are rounded to match", true));
    }
    return samples;
  }

  private <T> List<T> limit(List<T> assets, String kind) {
    if (assets.size() <= Song.MAX_INSTRUMENTS) {
      return assets;
    }
    losses.add(
        new Loss(
            kind + " " + Song.MAX_INSTRUMENTS + " to " + (assets.size() - 1),
            "dropped; the release holds at most " + Song.MAX_INSTRUMENTS,
            true));
    return assets.subList(0, Song.MAX_INSTRUMENTS);
  }

  private static List<Folder> limit(List<Folder> folders) {
    List<Folder> limited = new ArrayList<>();
    for (Folder folder : folders) {
      int[] entries = folder.entries().toArray();
      int kept = 0;
      for (int entry : entries) {
        if (entry < Song.MAX_INSTRUMENTS) {
          entries[kept++] = entry;
        }
      }
      limited.add(new Folder(folder.name(), Ints.of(Arrays.copyOf(entries, kept))));
    }
    return limited;
  }
}
