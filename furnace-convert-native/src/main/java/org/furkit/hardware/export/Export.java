package org.furkit.hardware.export;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Song;
import org.furkit.engine.PlayOptions;
import org.furkit.hardware.HardwareOptions;

/** One song on its way into one file: the options, checked and resolved against the song. */
public final class Export {
  private final Song song;
  private final Target target;
  private final HardwareOptions options;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final List<Integer> chips;

  /**
   * Chooses the chips, and warns of those that are left out.
   *
   * @throws FurnaceException if there are none, or the options name what the song lacks
   */
  public Export(Song song, Target target, HardwareOptions options, Consumer<String> warnings) {
    this.song = song;
    this.target = target;
    this.options = options;
    this.warnings = warnings;
    checkOptions();
    chips = Sockets.fill(target, song, this::isWanted);
    List<Integer> leftOut =
        IntStream.range(0, song.chips().size())
            .filter(chip -> isWanted(chip) && !chips.contains(chip))
            .boxed()
            .toList();
    if (chips.isEmpty()) {
      Set<String> names = new LinkedHashSet<>();
      leftOut.forEach(chip -> names.add(song.chips().get(chip).type().displayName()));
      throw new FurnaceException(
          "nothing to export, since "
              + target.name()
              + " cannot hold "
              + String.join(" or ", names));
    }
    leftOut.forEach(chip -> warn(chipLabel(chip) + " is left out: " + whyLeftOut(chip)));
    if (chips.stream().map(chip -> Math.abs(song.chips().get(chip).volume())).distinct().count()
        > 1) {
      warn("the chips' mixer volumes are lost, since " + target.name() + " has no mixer");
    }
  }

  /** Returns the song, in the format of Furnace's release. */
  public Song song() {
    return song;
  }

  public HardwareOptions options() {
    return options;
  }

  /** Returns the chips to play, as places in the song's list. There is at least one. */
  public List<Integer> chips() {
    return chips;
  }

  /** Returns the subsongs to play: exactly one, unless the format has tracks. */
  public List<Integer> subsongs() {
    return options.subsong().isEmpty() && target.maxTracks() > 1
        ? IntStream.range(0, song.subsongs().size()).boxed().toList()
        : List.of(options.subsong().orElse(0));
  }

  /** Returns the engine's options for the chosen chips and channels of a subsong. */
  public PlayOptions.Builder playOptions(int subsong) {
    Set<Integer> muted = new HashSet<>();
    if (!options.channels().isEmpty()) {
      IntStream.range(0, song.channelCount()).forEach(muted::add);
      muted.removeAll(options.channels());
    }
    return PlayOptions.builder().subsong(subsong).chips(Set.copyOf(chips)).mutedChannels(muted);
  }

  /** Says that something is left out or approximated, unless that has been said already. */
  public void warn(String text) {
    if (warned.add(text)) {
      warnings.accept(text);
    }
  }

  /** Returns how messages name a chip: {@code chip 2 (Konami VRC6)}. */
  public String chipLabel(int chip) {
    return "chip " + (chip + 1) + " (" + song.chips().get(chip).type().displayName() + ")";
  }

  private void checkOptions() {
    int subsong = options.subsong().orElse(0);
    if (subsong >= song.subsongs().size()) {
      throw new FurnaceException(
          "there is no subsong " + subsong + "; the last is " + (song.subsongs().size() - 1));
    }
    if (subsongs().size() > target.maxTracks()) {
      throw new FurnaceException(
          target.name()
              + " holds at most "
              + target.maxTracks()
              + " tracks; export one subsong at a time");
    }
    int channel = options.channels().stream().max(Integer::compare).orElse(0);
    if (channel >= song.channelCount()) {
      throw new FurnaceException(
          "there is no channel " + (channel + 1) + "; the song has " + song.channelCount());
    }
  }

  private boolean isWanted(int chip) {
    return options.channels().isEmpty()
        || options.channels().stream().anyMatch(channel -> song.chipOfChannel(channel) == chip);
  }

  private String whyLeftOut(int index) {
    Chip chip = song.chips().get(index);
    boolean hasSocket =
        target.accepts(chip)
            && target.sockets().stream().anyMatch(socket -> socket.contains(chip.type()));
    return target.name() + (hasSocket ? " has no room for another" : " cannot hold it");
  }
}
