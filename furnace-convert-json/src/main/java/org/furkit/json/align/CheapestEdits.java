package org.furkit.json.align;

/** All the cheapest ways to turn one list into another by adding, removing and changing items. */
final class CheapestEdits {
  private static final double ROUNDING = 1e-9;

  private final double[][] costs;
  private final double gap;
  private final int oldSize;
  private final int newSize;

  /** The least cost for the first i old items and the first j new ones. */
  private final double[][] heads;

  /** The least cost for the last i old items and the last j new ones. */
  private final double[][] tails;

  /**
   * Solves the problem for lists that are not empty.
   *
   * @param costs the cost of changing each old item into each new one
   * @param gap the cost of adding or removing an item
   */
  CheapestEdits(double[][] costs, double gap) {
    this.costs = costs;
    this.gap = gap;
    oldSize = costs.length;
    newSize = costs[0].length;
    heads = leastCosts((i, j) -> costs[i][j]);
    tails = leastCosts((i, j) -> costs[oldSize - 1 - i][newSize - 1 - j]);
  }

  /** Whether one of the cheapest ways changes this old item into this new one. */
  boolean canPair(int old, int now) {
    return heads[old][now] + costs[old][now] + rest(old + 1, now + 1) <= rest(0, 0) + ROUNDING;
  }

  /** The cheapest way that pairs items as early as it can. */
  Matching earliest() {
    Matching matching = new Matching(oldSize, newSize);
    for (int i = 0, j = 0; i < oldSize && j < newSize; ) {
      if (costs[i][j] + rest(i + 1, j + 1) <= rest(i, j) + ROUNDING) {
        matching.pair(i++, j++);
      } else if (rest(i + 1, j) <= rest(i, j + 1)) {
        i++;
      } else {
        j++;
      }
    }
    return matching;
  }

  private double rest(int old, int now) {
    return tails[oldSize - old][newSize - now];
  }

  private double[][] leastCosts(Matching.Score cost) {
    double[][] least = new double[oldSize + 1][newSize + 1];
    for (int i = 0; i <= oldSize; i++) {
      for (int j = 0; j <= newSize; j++) {
        least[i][j] =
            i == 0 || j == 0
                ? gap * (i + j)
                : Math.min(
                    least[i - 1][j - 1] + cost.of(i - 1, j - 1),
                    gap + Math.min(least[i - 1][j], least[i][j - 1]));
      }
    }
    return least;
  }
}
