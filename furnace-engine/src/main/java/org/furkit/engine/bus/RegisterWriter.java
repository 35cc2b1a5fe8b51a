package org.furkit.engine.bus;

/** Takes register writes on their way to a {@link Bus}, to bank or renumber them. */
@FunctionalInterface
public interface RegisterWriter {
  void write(int register, int value);
}
