/**
 * The processor of the NES and the C64: its instruction table, the stream player that NSF and SID
 * files share ({@code streams.s}), and an emulator that counts the player's cycles.
 */
@NullMarked
package org.furkit.hardware.mos6502;

import org.jspecify.annotations.NullMarked;
