package org.furkit.web.jdk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code java.util.concurrent.atomic.AtomicReferenceArray}. */
public final class AtomicReferenceArray<E> {
  private final List<@Nullable E> elements;

  public AtomicReferenceArray(int length) {
    elements = new ArrayList<>(Collections.nCopies(length, null));
  }

  public @Nullable E get(int index) {
    return elements.get(index);
  }

  public void set(int index, @Nullable E value) {
    elements.set(index, value);
  }

  public @Nullable E getAndSet(int index, @Nullable E value) {
    return elements.set(index, value);
  }
}
