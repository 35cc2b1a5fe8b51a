package org.furkit.json.diff;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.SubsongAlignment;
import org.furkit.json.form.SubsongForm;
import org.furkit.json.shape.IntsShape;

/** Compares two revisions of a subsong that number their assets alike. */
final class SubsongDiff {
  /**
   * One revision.
   *
   * @param subsong its content
   * @param place its place
   * @param channelNames the names of its channels
   */
  record Revision(Subsong subsong, Place place, IntFunction<String> channelNames) {
    Channel channel(int index) {
      return subsong.channels().get(index);
    }

    Place channelPlace(int index) {
      return place.channel(index, channelNames.apply(index));
    }

    String order(int index) {
      return IntsShape.boxed(subsong.orders().get(index)).stream()
          .map(Words::hex)
          .collect(Collectors.joining(" "));
    }
  }

  /** From this many changed cells on, an order is shown whole. */
  private static final int MANY_CELLS = 3;

  private final Revision before;
  private final Revision after;
  private final Matching channels;
  private final Findings findings;
  private final SubsongAlignment alignment;
  private final PatternDiff patterns;

  SubsongDiff(Revision before, Revision after, Matching channels, Findings findings) {
    this.before = before;
    this.after = after;
    this.channels = channels;
    this.findings = findings;
    this.alignment = new SubsongAlignment(before.subsong, after.subsong, channels);
    this.patterns = new PatternDiff(findings, after.subsong);
  }

  void compare(ValueDiff values) {
    values.compareMembers(
        after.place,
        SubsongForm.SUBSONG,
        before.subsong,
        after.subsong,
        Set.of("orders", "channels"));
    alignment.orders().walk(this::compareOrders);
    channels.walk(
        (old, now) -> {
          if (old != NONE && now != NONE) {
            values.compareMembers(
                after.channelPlace(now),
                SubsongForm.CHANNEL,
                before.channel(old),
                after.channel(now),
                Set.of("patterns"));
            comparePatterns(old, now);
          } else if (now != NONE && !after.channel(now).patterns().isEmpty()) {
            findings.added(
                after.channelPlace(now),
                Words.count(after.channel(now).patterns().size(), "pattern"));
          } else if (old != NONE && !before.channel(old).patterns().isEmpty()) {
            findings.removed(
                before.channelPlace(old),
                Words.count(before.channel(old).patterns().size(), "pattern"));
          }
        });
  }

  private void compareOrders(int old, int now) {
    if (now == NONE) {
      findings.removed(before.place.order(old), before.order(old));
    } else if (old == NONE) {
      findings.added(after.place.order(now), after.order(now));
    } else {
      Ints oldCells = before.subsong.orders().get(old);
      Ints newCells = after.subsong.orders().get(now);
      List<Integer> changed = new ArrayList<>(channels.survivors());
      changed.removeIf(
          channel ->
              alignment.patterns(channel).follow(oldCells.get(channel))
                  == newCells.get(channels.newIndex(channel)));
      if (changed.size() >= MANY_CELLS) {
        findings.changed(after.place.order(now), before.order(old), after.order(now));
        return;
      }
      for (int channel : changed) {
        int successor = channels.newIndex(channel);
        findings.changed(
            after
                .place
                .order(now)
                .cell(successor, after.channelNames.apply(successor))
                .saying("pattern"),
            Words.hex(alignment.patterns(channel).follow(oldCells.get(channel))),
            Words.hex(newCells.get(successor)));
      }
    }
  }

  private void comparePatterns(int oldChannel, int newChannel) {
    Channel source = before.channel(oldChannel);
    Channel target = after.channel(newChannel);
    alignment
        .patterns(oldChannel)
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
              } else if (was.isEmpty()) {
                patterns.added(place, is, source, old == NONE);
              } else {
                patterns.compare(place, was, is);
              }
            });
  }
}
