/**
 * GBS files, for the Game Boy. The memory map:
 *
 * <pre>
 * below $4000  the player
 * $4000-$7FFF  one of up to 255 banks of streams, chosen by a write to $2000
 * $C000-$DFFF  the lanes' variables, the queue of writes, and the stack at the top
 * $FF10-$FF3F  the sound chip
 * $FF80        the player's own variables
 * </pre>
 */
@NullMarked
package org.furkit.hardware.gbs;

import org.jspecify.annotations.NullMarked;
