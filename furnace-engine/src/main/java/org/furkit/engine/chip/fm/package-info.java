/**
 * What all of Yamaha's FM chips share.
 *
 * <p>A note copies its instrument into a {@link org.furkit.engine.chip.fm.LivePatch}, which macros
 * and {@link org.furkit.engine.chip.fm.OperatorEffects} then change. Each family's {@link
 * org.furkit.engine.chip.fm.FmChannel} says which register holds a parameter. Parameters wait in a
 * {@link org.furkit.engine.state.RegisterCache} until the tick ends, so that they reach the chip
 * once, and before the key-on.
 *
 * <p>An operator has two numbers. Its <em>index</em> is its place in a patch and among the
 * registers, where the order is 1, 3, 2, 4. Its <em>position</em> is the one in the algorithm's
 * diagram, which effects and key-on bits use. Both count from 0.
 */
@NullMarked
package org.furkit.engine.chip.fm;

import org.jspecify.annotations.NullMarked;
