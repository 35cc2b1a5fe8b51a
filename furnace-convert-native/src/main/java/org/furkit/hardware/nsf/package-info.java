/**
 * NSF, for the NES and the Famicom's expansion chips. Every file switches banks, of 4 KiB:
 *
 * <pre>
 * $8000-$AFFF  the streams, from the banks after the samples
 * $B000-$BFFF  the player, at the end of bank 0
 * $C000-$FFFF  DPCM samples, from bank 1 on
 * </pre>
 *
 * <p>With the FDS, most of this is RAM, which writes to a VRC6 or VRC7 would damage. The streams
 * then keep to $8000-$8FFF.
 */
@NullMarked
package org.furkit.hardware.nsf;

import org.jspecify.annotations.NullMarked;
