package org.furkit.vgm.export.tick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RunSorterProperties {
  @Property(tries = 300)
  void sortsTheFirstKeysAndLeavesTheRest(@ForAll long[] keys, @ForAll @IntRange(max = 3) int rest) {
    int count = Math.max(0, keys.length - rest);
    long[] expected = keys.clone();
    Arrays.sort(expected, 0, count);
    new RunSorter().sort(keys, count);
    assertArrayEquals(expected, keys);
  }
}
