/** Philips' SAA1099, the chip of the SAM Coupé and the Game Blaster. */
@NullMarked
package org.furkit.engine.chip.saa1099;

import org.jspecify.annotations.NullMarked;
