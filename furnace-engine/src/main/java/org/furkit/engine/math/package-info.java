/** Arithmetic that drivers share: clocks, effect digits, panning and volume curves. */
@NullMarked
package org.furkit.engine.math;

import org.jspecify.annotations.NullMarked;
