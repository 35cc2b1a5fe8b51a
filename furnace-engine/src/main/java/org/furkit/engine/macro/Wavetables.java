package org.furkit.engine.macro;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Wavetable;

/** A song's wavetables, scaled to a chip's height and stretched to its width. */
public final class Wavetables {
  private static final int DEFAULT_WIDTH = 32;

  private final List<Wavetable> tables;
  private final int height;

  /** Those that have been fitted so far, since a macro may select one in every tick. */
  private final int[][] fitted;

  /** Wavetables whose values are to run from 0 to {@code height}. */
  public Wavetables(List<Wavetable> tables, int height) {
    this.tables = tables;
    this.height = height;
    fitted = new int[Math.max(1, tables.size())][];
  }

  /**
   * Puts the wavetable that {@link #pick} gives into the first {@code width} places of an array.
   */
  public void fit(int number, int[] target, int width) {
    int slot = number >= 0 && number < fitted.length ? number : 0;
    if (fitted[slot] == null || fitted[slot].length != width) {
      Wavetable table = pick(tables, slot);
      fitted[slot] = new int[width];
      for (int i = 0; i < width; i++) {
        fitted[slot][i] = level(table, i * table.values().size() / width, height);
      }
    }
    System.arraycopy(fitted[slot], 0, target, 0, width);
  }

  /** A step of a wavetable, scaled to run from 0 to {@code height}. A blank one is all 0. */
  public static int level(Wavetable table, int step, int height) {
    int value = isBlank(table) ? 0 : table.values().get(step) * height / table.max();
    return Numbers.clamp(value, 0, height);
  }

  /** Whether a wavetable has no steps or no height. */
  public static boolean isBlank(Wavetable table) {
    return table.max() == 0 || table.values().isEmpty();
  }

  /** One of a song's wavetables. A number that it lacks gives its first, or else a rising saw. */
  public static Wavetable pick(List<Wavetable> wavetables, int number) {
    if (wavetables.isEmpty()) {
      int[] saw = new int[DEFAULT_WIDTH];
      Arrays.setAll(saw, step -> step);
      return Wavetable.of(DEFAULT_WIDTH - 1, saw);
    }
    return wavetables.get(number >= 0 && number < wavetables.size() ? number : 0);
  }
}
