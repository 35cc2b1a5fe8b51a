package org.furkit.json.diff;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.Jumps;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.Stretch;
import org.furkit.json.align.SubsongAlignment;
import org.furkit.json.form.SubsongForm;
import org.furkit.json.shape.IntsShape;

/** Compares two revisions of a subsong. */
final class SubsongDiff {
  /**
   * One revision.
   *
   * @param song its song
   * @param index its number there
   * @param place its place
   */
  record Revision(Song song, int index, Place place) {
    Subsong subsong() {
      return song.subsongs().get(index);
    }

    Channel channel(int channel) {
      return subsong().channels().get(channel);
    }

    String channelName(int channel) {
      return song.channelName(index, channel);
    }

    Place channelPlace(int channel) {
      return place.channel(channel, channelName(channel));
    }

    String order(int order) {
      return IntsShape.boxed(subsong().orders().get(order)).stream()
          .map(Words::hex)
          .collect(Collectors.joining(" "));
    }
  }

  /** From this many changed cells on, an order is shown whole. */
  private static final int MANY_CELLS = 3;

  private final Revision before;
  private final Revision after;
  private final Matching channels;
  private final Matching chipChannels;
  private final Stretch stretch;
  private final SubsongAlignment alignment;
  private final Findings findings;

  SubsongDiff(Revision before, Revision after, Alignment songs, Findings findings) {
    this.before = before;
    this.after = after;
    this.channels = songs.channels(before.index);
    this.chipChannels = songs.chips().channels();
    this.stretch = songs.stretch(before.index);
    this.alignment = songs.music(before.index);
    this.findings = findings;
  }

  void compare(ValueDiff values) {
    values.compareMembers(
        after.place,
        SubsongForm.SUBSONG,
        before.subsong(),
        after.subsong(),
        Set.of("orders", "channels"));
    if (!stretch.isIdentity()) {
      findings.moved(after.place.detail(MovedRows.describe(stretch), "channels"), "", "");
    }
    Set<Integer> moved = alignment.orders().moved();
    alignment.orders().walk((old, now) -> compareOrders(old, now, moved.contains(old)));
    channels.walk((old, now) -> compareChannels(old, now, values));
  }

  private void compareChannels(int old, int now, ValueDiff values) {
    if (old != NONE && now != NONE) {
      if (chipChannels.newIndex(old) != now) {
        findings.moved(
            after.channelPlace(now), Integer.toString(old + 1), Integer.toString(now + 1));
      }
      values.compareMembers(
          after.channelPlace(now),
          SubsongForm.CHANNEL,
          before.channel(old),
          after.channel(now),
          Set.of("patterns"));
      comparePatterns(old, now);
    } else if (now != NONE && !after.channel(now).patterns().isEmpty()) {
      findings.added(
          after.channelPlace(now), Words.count(after.channel(now).patterns().size(), "pattern"));
    } else if (old != NONE && !before.channel(old).patterns().isEmpty()) {
      findings.removed(
          before.channelPlace(old), Words.count(before.channel(old).patterns().size(), "pattern"));
    }
  }

  private void compareOrders(int old, int now, boolean moved) {
    if (now == NONE) {
      findings.removed(before.place.order(old), before.order(old));
    } else if (old == NONE) {
      findings.added(after.place.order(now), after.order(now));
    } else {
      if (moved) {
        findings.moved(after.place.order(now), Words.hex(old), Words.hex(now));
      }
      compareCells(old, now);
    }
  }

  private void compareCells(int old, int now) {
    Ints oldCells = before.subsong().orders().get(old);
    Ints newCells = after.subsong().orders().get(now);
    IntUnaryOperator expected =
        channel -> alignment.patterns(channel).numbers().follow(oldCells.get(channel));
    List<Integer> changed = new ArrayList<>(channels.survivors());
    changed.removeIf(
        channel -> expected.applyAsInt(channel) == newCells.get(channels.newIndex(channel)));
    if (changed.size() >= MANY_CELLS) {
      findings.changed(after.place.order(now), before.order(old), after.order(now));
      return;
    }
    for (int channel : changed) {
      int successor = channels.newIndex(channel);
      findings.changed(
          after.place.order(now).cell(successor, after.channelName(successor)).saying("pattern"),
          Words.hex(expected.applyAsInt(channel)),
          Words.hex(newCells.get(successor)));
    }
  }

  private void comparePatterns(int oldChannel, int newChannel) {
    Channel source = alignment.before().channels().get(oldChannel);
    Channel target = after.channel(newChannel);
    ChipType chip = after.song.chips().get(after.song.chipOfChannel(newChannel)).type();
    PatternDiff patterns = new PatternDiff(findings, after.subsong(), ChipDescription.of(chip));
    alignment
        .patterns(oldChannel)
        .numbers()
        .walk(
            (old, now) -> {
              Pattern was = source.pattern(old);
              Pattern is = target.pattern(now);
              if (was.isEmpty() && is.isEmpty()) {
                return;
              }
              if (now == NONE) {
                patterns.removed(before.channelPlace(oldChannel).pattern(old, was.name()), was);
                return;
              }
              Place place = after.channelPlace(newChannel).pattern(now, is.name());
              if (old != NONE && old != now) {
                findings.moved(place, Words.hex(old), Words.hex(now));
              }
              if (was.isEmpty()) {
                patterns.added(place, is, source, old == NONE);
              } else {
                patterns.compare(place, withJumpsThatFollowed(was, is), is);
              }
            });
  }

  /** A jump that was corrected after its order had moved is part of that move. */
  private Pattern withJumpsThatFollowed(Pattern old, Pattern now) {
    Set<Integer> targets = Jumps.targets(now);
    return Jumps.retarget(
        old,
        order -> {
          int moved = alignment.orders().follow(order);
          return targets.contains(moved) && !targets.contains(order) ? moved : order;
        });
  }
}
