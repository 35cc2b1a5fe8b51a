package org.furkit.json.merge;

import java.util.function.IntFunction;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Matching;
import org.furkit.json.align.PatternAlignment;
import org.furkit.json.align.Place;
import org.furkit.json.align.SubsongAlignment;

/**
 * Three revisions of a subsong that agree on their channels, on the numbers of their assets and on
 * the spacing of their rows.
 *
 * @param place the place of the merged subsong
 * @param subsongs the revisions
 * @param alignments how each matches the base
 * @param chipChannelNames the chips' own names for the channels
 */
record SubsongRevisions(
    Place place,
    Versions<Subsong> subsongs,
    Versions<SubsongAlignment> alignments,
    IntFunction<String> chipChannelNames) {

  static SubsongRevisions align(
      Place place, Versions<Subsong> subsongs, IntFunction<String> chipChannelNames) {
    int width = subsongs.base().channels().size();
    Matching channels = Matching.byPosition(width, width);
    return new SubsongRevisions(
        place,
        subsongs,
        subsongs.map(subsong -> new SubsongAlignment(subsongs.base(), subsong, channels)),
        chipChannelNames);
  }

  int width() {
    return subsongs.base().channels().size();
  }

  Matching orders(Revision revision) {
    return alignments.get(revision).orders();
  }

  PatternAlignment patterns(Revision revision, int channel) {
    return alignments.get(revision).patterns(channel);
  }

  /** The number of the pattern that a revision plays in one of its orders. */
  int cell(Revision revision, int order, int channel) {
    return subsongs.get(revision).orders().get(order).get(channel);
  }

  Pattern pattern(Revision revision, int channel, int number) {
    return subsongs.get(revision).channels().get(channel).pattern(number);
  }

  int longestPatternLength() {
    return Math.max(subsongs.ours().patternLength(), subsongs.theirs().patternLength());
  }

  Place channelPlace(int channel) {
    return place.channel(channel, channelName(channel));
  }

  String channelName(int channel) {
    String own = subsongs.ours().channels().get(channel).name();
    return own.isEmpty() ? chipChannelNames.apply(channel) : own;
  }
}
