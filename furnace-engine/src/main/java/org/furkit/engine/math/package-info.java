/** Arithmetic that drivers share: effect digits, panning and volume curves. */
@NullMarked
package org.furkit.engine.math;

import org.jspecify.annotations.NullMarked;
