package org.furkit.cli.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.furkit.cli.io.Input;

/** Runs numbered pieces of work on several threads, the caller's among them. */
final class Workers {
  /** The heap that a thread should have to itself, for a large song and its output. */
  private static final long HEAP_PER_THREAD = 96 << 20;

  private Workers() {}

  /** Returns one thread for each core, or fewer if the heap could not hold their songs at once. */
  static int suitableCount() {
    Runtime runtime = Runtime.getRuntime();
    long fitting = Math.max(1, runtime.maxMemory() / HEAP_PER_THREAD);
    return (int) Math.min(runtime.availableProcessors(), fitting);
  }

  /** Returns the inputs' numbers from 0 up. */
  static int[] inOrder(List<Input> inputs) {
    int[] order = new int[inputs.size()];
    Arrays.setAll(order, index -> index);
    return order;
  }

  /** Returns the inputs' numbers by size, so that no core is left alone with a long last song. */
  static int[] largestFirst(List<Input> inputs) {
    long[] sizes = inputs.stream().mapToLong(Input::size).toArray();
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingLong(index -> -sizes[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Starts {@code work} on each of the numbers in turn. The first exception ends it all. */
  static void run(int[] order, int threads, IntConsumer work) {
    int count = order.length;
    AtomicInteger next = new AtomicInteger();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              work.accept(order[i]);
            }
          } catch (RuntimeException e) {
            failure.set(e);
            next.set(count);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread thread = new Thread(worker, "furkit-" + i);
      thread.start();
      others.add(thread);
    }
    worker.run();
    join(others);
    RuntimeException thrown = failure.get();
    if (thrown != null) {
      throw thrown;
    }
  }

  private static void join(List<Thread> threads) {
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for a batch", e);
    }
  }
}
