package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Sample;
import org.furkit.json.align.Place;
import org.furkit.json.io.Quoting;
import org.furkit.json.shape.Composite;
import org.furkit.json.shape.Member;
import org.furkit.json.shape.Shape;

/** Merges any value by its shape: member by member, down to those that cannot be divided. */
final class ValueMerge {
  private final MergeLog log;

  ValueMerge(MergeLog log) {
    this.log = log;
  }

  <T> T merge(Place place, Shape<T> shape, Versions<T> values) {
    Revision leader = values.leader(shape::same);
    if (leader != null) {
      return values.get(leader);
    }
    if (shape instanceof Composite<T> composite && isDivisible(values)) {
      int conflicts = log.conflicts.size();
      try {
        return mergeMembers(place, composite, values, Map.of());
      } catch (FurnaceException misfit) {
        log.rollBack(conflicts);
        return values.get(
            log.conflict(
                place,
                "the two edits do not fit together: "
                    + Quoting.printable(String.valueOf(misfit.getMessage()))));
      }
    }
    return values.get(log.conflict(place, values.map(shape::show)));
  }

  /**
   * Merges the members of a record, apart from those that the caller has {@code settled}.
   *
   * @throws FurnaceException if the merged members do not fit together
   */
  <T> T mergeMembers(Place place, Composite<T> shape, Versions<T> values, Map<String, ?> settled) {
    Versions<Map<Object, Member<?>>> members =
        values.map(value -> Member.byKey(shape.members(value)));
    Map<Object, Member<?>> all = new LinkedHashMap<>(members.ours());
    members.theirs().forEach(all::putIfAbsent);
    members.base().forEach(all::putIfAbsent);
    List<Member<?>> merged = new ArrayList<>();
    for (Member<?> member : all.values()) {
      Object given = member.key() instanceof String key ? settled.get(key) : null;
      if (given != null) {
        merged.add(member.holding(given));
      } else {
        Optional<Member<?>> blank = Optional.ofNullable(shape.blank(member));
        Versions<Optional<Member<?>>> versions =
            members.map(
                each -> Optional.<Member<?>>ofNullable(each.get(member.key())).or(() -> blank));
        mergeMember(place.member(shape, member), member, versions).ifPresent(merged::add);
      }
    }
    return shape.assemble(merged);
  }

  private <V> Optional<Member<V>> mergeMember(
      Place place, Member<V> member, Versions<Optional<Member<?>>> versions) {
    Versions<Optional<V>> values = versions.map(version -> version.map(member::valueOf));
    if (values.base().isPresent() && values.ours().isPresent() && values.theirs().isPresent()) {
      return Optional.of(member.with(merge(place, member.shape(), values.map(Optional::get))));
    }
    Revision winner =
        values.leader(
            (a, b) ->
                (a.isPresent() && b.isPresent())
                    ? member.shape().same(a.get(), b.get())
                    : a.isEmpty() && b.isEmpty());
    if (winner == null) {
      winner =
          log.conflict(place, values.map(value -> value.map(member.shape()::show).orElse("none")));
    }
    return values.get(winner).map(member::with);
  }

  /** Whether a member of one revision still means the same beside the members of another. */
  private static <T> boolean isDivisible(Versions<T> values) {
    if (values.base() instanceof List<?>) {
      Versions<Integer> sizes = values.map(list -> ((List<?>) list).size());
      return sizes.base().equals(sizes.ours()) && sizes.base().equals(sizes.theirs());
    }
    if (values.base() instanceof Sample) {
      // Loop points that were set for one length may lie anywhere in another.
      Versions<Sample> samples = values.map(Sample.class::cast);
      return samples.map(each -> List.of(each.frames(), each.loop())).leader(List::equals) != null
          || samples.map(Sample::frames).equals(Versions.of(any -> samples.base().frames()));
    }
    return true;
  }
}
