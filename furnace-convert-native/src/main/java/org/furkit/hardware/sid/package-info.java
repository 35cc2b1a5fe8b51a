/**
 * SID files and programs for the Commodore 64. Both have the same player and memory map:
 *
 * <pre>
 * $0801-$CFFF  the player, the streams and the player's variables, partly under the BASIC ROM
 * $D400        the SIDs, $20 apart
 * $E000-$FFF9  more of the same, under the KERNAL; not in a program, as LOAD cannot get there
 * </pre>
 */
@NullMarked
package org.furkit.hardware.sid;

import org.jspecify.annotations.NullMarked;
