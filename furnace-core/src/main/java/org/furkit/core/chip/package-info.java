/**
 * What is true of each chip, stated once: its channels, clock, flags and effects.
 *
 * <p>Start at {@link org.furkit.core.chip.ChipDescription#of}. The facts themselves are in one
 * class for each family, such as {@link org.furkit.core.chip.PsgChips}, whose public constants are
 * the flags that code reads by name. A description is built when it is first asked for.
 *
 * <p>The facts are those of Furnace 0.6.8.3. What only development builds have is marked so.
 */
@NullMarked
package org.furkit.core.chip;

import org.jspecify.annotations.NullMarked;
