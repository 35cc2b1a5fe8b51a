package org.furkit.json.merge;

import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that each revision has.
 *
 * @param base the common ancestor's
 * @param ours ours
 * @param theirs theirs
 * @param <T> its type
 */
record Versions<T>(T base, T ours, T theirs) {
  static <T> Versions<T> of(Function<Revision, T> each) {
    return new Versions<>(
        each.apply(Revision.BASE), each.apply(Revision.OURS), each.apply(Revision.THEIRS));
  }

  T get(Revision revision) {
    return switch (revision) {
      case BASE -> base;
      case OURS -> ours;
      case THEIRS -> theirs;
    };
  }

  <R> Versions<R> map(Function<T, R> function) {
    return of(revision -> function.apply(get(revision)));
  }

  /** The side that has all the changes there are, or null if the two changed it differently. */
  @Nullable Revision leader(BiPredicate<T, T> same) {
    if (same.test(base, theirs) || same.test(ours, theirs)) {
      return Revision.OURS;
    }
    return same.test(base, ours) ? Revision.THEIRS : null;
  }
}
