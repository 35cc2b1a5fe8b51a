package org.furkit.json.diff;

import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Subsong;
import org.jspecify.annotations.Nullable;

/** The old and the new revision of something that can be drawn. Null stands for a missing one. */
public sealed interface Picture {
  /**
   * Two patterns.
   *
   * @param before the old one
   * @param after the new one
   * @param subsong the subsong of the new one, for its length and highlights
   */
  record Patterns(@Nullable Pattern before, @Nullable Pattern after, Subsong subsong)
      implements Picture {}

  /**
   * Two runs of values, such as a macro's ticks or a wavetable's steps.
   *
   * @param title what they are of
   * @param before the old run
   * @param after the new run
   */
  record Curves(String title, @Nullable Curve before, @Nullable Curve after) implements Picture {}

  /**
   * Two samples.
   *
   * @param before the old one
   * @param after the new one
   */
  record Samples(@Nullable Sample before, @Nullable Sample after) implements Picture {}
}
