/**
 * The way out of a driver.
 *
 * <p>A driver writes registers to its {@link org.furkit.engine.bus.Bus}, loads sample memory
 * through it, and opens a {@link org.furkit.engine.bus.SampleStream} for each DAC that software
 * must feed. All of it arrives at a {@link org.furkit.engine.bus.ChipSink}, which is a format's
 * side of the line.
 */
@NullMarked
package org.furkit.engine.bus;

import org.jspecify.annotations.NullMarked;
