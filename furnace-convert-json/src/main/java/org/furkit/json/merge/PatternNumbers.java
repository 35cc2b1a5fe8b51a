package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Part;
import org.furkit.json.align.SubsongAlignment;

/**
 * Gives each pattern of a merged subsong its number. A pattern keeps the number that it has, unless
 * the other side has put another pattern there.
 */
final class PatternNumbers {
  private final Versions<Subsong> subsongs;
  private final Versions<SubsongAlignment> alignments;
  private final List<Versions<SortedSet<Integer>>> existing = new ArrayList<>();
  private final List<SortedMap<Integer, Slot>> slots = new ArrayList<>();
  private final List<Versions<Map<Integer, Integer>>> numbers = new ArrayList<>();

  /** The numbers that some channel has. A section that must move gets a number that none has. */
  private final Set<Integer> taken = new HashSet<>();

  private final Map<Integer, Integer> replacements = new HashMap<>();
  private final Map<Integer, Boolean> jointSections = new HashMap<>();

  PatternNumbers(Versions<Subsong> subsongs, Versions<SubsongAlignment> alignments) {
    this.subsongs = subsongs;
    this.alignments = alignments;
    for (int i = 0; i < subsongs.base().channels().size(); i++) {
      int channel = i;
      existing.add(subsongs.map(subsong -> new Part(subsong, channel).numbers()));
      Revision.SIDES.forEach(side -> taken.addAll(existing.get(channel).get(side)));
    }
    for (int channel = 0; channel < existing.size(); channel++) {
      SortedMap<Integer, Slot> assigned = assign(channel);
      slots.add(assigned);
      numbers.add(Versions.of(revision -> inverse(assigned, revision)));
    }
  }

  /** The patterns of a channel, by their merged numbers. */
  SortedMap<Integer, Slot> slots(int channel) {
    return slots.get(channel);
  }

  /** The merged number of a revision's pattern; {@link Matching#NONE} if both sides removed it. */
  int number(Revision revision, int channel, int pattern) {
    return numbers.get(channel).get(revision).getOrDefault(pattern, NONE);
  }

  /** The number of one more pattern, which neither side has on its own. */
  int add(int channel, Slot slot) {
    SortedMap<Integer, Slot> numbered = slots.get(channel);
    for (Map.Entry<Integer, Slot> entry : numbered.entrySet()) {
      if (entry.getValue().equals(slot)) {
        return entry.getKey();
      }
    }
    int number = replacement(slot.base(), numbered.keySet());
    numbered.put(number, slot);
    return number;
  }

  private static Map<Integer, Integer> inverse(SortedMap<Integer, Slot> slots, Revision revision) {
    Map<Integer, Integer> merged = new HashMap<>();
    slots.forEach((number, slot) -> merged.put(slot.in(revision), number));
    return merged;
  }

  private SortedMap<Integer, Slot> assign(int channel) {
    Versions<Matching> matchings =
        alignments.map(alignment -> alignment.patterns(channel).numbers());
    List<Slot> all = new ArrayList<>();
    for (int ours : existing.get(channel).ours()) {
      int base = matchings.ours().oldIndex(ours);
      boolean joint =
          base == NONE
              && isAdded(Revision.THEIRS, channel, ours)
              && (haveSameContent(channel, ours)
                  || jointSections.computeIfAbsent(ours, this::isJointSection));
      all.add(new Slot(base, ours, joint ? ours : matchings.theirs().newIndex(base)));
    }
    for (int theirs : existing.get(channel).theirs()) {
      if (all.stream().noneMatch(slot -> slot.theirs() == theirs)) {
        all.add(new Slot(matchings.theirs().oldIndex(theirs), NONE, theirs));
      }
    }
    // What one side removed is rarely kept, so it must not push anything aside.
    all.sort(Comparator.comparing(slot -> slot.base() != NONE && !slot.isShared()));
    SortedMap<Integer, Slot> numbered = new TreeMap<>();
    List<Slot> displaced = new ArrayList<>();
    for (Slot slot : all) {
      if (numbered.putIfAbsent(wanted(slot), slot) != null) {
        displaced.add(slot);
      }
    }
    displaced.forEach(slot -> numbered.put(replacement(wanted(slot), numbered.keySet()), slot));
    return numbered;
  }

  private static int wanted(Slot slot) {
    return slot.isShared() && slot.ours() == slot.base() ? slot.theirs() : slot.in(slot.owner());
  }

  /** Prefers one new number for all channels, so that the order still reads as one section. */
  private int replacement(int wanted, Set<Integer> inChannel) {
    int shared = replacements.computeIfAbsent(wanted, number -> firstFree(taken, number));
    taken.add(shared);
    int number =
        shared == NONE || inChannel.contains(shared) ? firstFree(inChannel, wanted) : shared;
    if (number == NONE) {
      throw new FurnaceException(
          "a channel would have more than " + Channel.MAX_PATTERNS + " patterns");
    }
    return number;
  }

  private static int firstFree(Set<Integer> used, int from) {
    return IntStream.range(from, from + Channel.MAX_PATTERNS)
        .map(number -> number % Channel.MAX_PATTERNS)
        .filter(number -> !used.contains(number))
        .findFirst()
        .orElse(NONE);
  }

  /** Whether both sides began the same new orders with this number, and wrote in other channels. */
  private boolean isJointSection(int number) {
    for (int channel = 0; channel < existing.size(); channel++) {
      if (isAdded(Revision.OURS, channel, number)
          && isAdded(Revision.THEIRS, channel, number)
          && !haveSameContent(channel, number)
          && !pattern(Revision.OURS, channel, number).isEmpty()
          && !pattern(Revision.THEIRS, channel, number).isEmpty()) {
        return false;
      }
    }
    return ordersPlaying(Revision.OURS, number).equals(ordersPlaying(Revision.THEIRS, number));
  }

  /** The orders that play a new pattern of this number, each with the base's order before it. */
  private List<List<Object>> ordersPlaying(Revision side, int number) {
    List<List<Object>> playing = new ArrayList<>();
    List<Ints> orders = subsongs.get(side).orders();
    int place = NONE;
    for (int index = 0; index < orders.size(); index++) {
      Ints order = orders.get(index);
      place = Math.max(place, alignments.get(side).orders().oldIndex(index));
      if (IntStream.range(0, order.size())
          .anyMatch(channel -> order.get(channel) == number && isAdded(side, channel, number))) {
        playing.add(List.of(place, order));
      }
    }
    return playing;
  }

  private boolean isAdded(Revision side, int channel, int number) {
    return existing.get(channel).get(side).contains(number)
        && alignments.get(side).patterns(channel).numbers().oldIndex(number) == NONE;
  }

  private boolean haveSameContent(int channel, int number) {
    return pattern(Revision.OURS, channel, number)
        .equals(pattern(Revision.THEIRS, channel, number));
  }

  private Pattern pattern(Revision revision, int channel, int number) {
    return subsongs.get(revision).channels().get(channel).pattern(number);
  }
}
