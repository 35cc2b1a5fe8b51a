/** Atari's POKEY. */
@NullMarked
package org.furkit.engine.chip.pokey;

import org.jspecify.annotations.NullMarked;
