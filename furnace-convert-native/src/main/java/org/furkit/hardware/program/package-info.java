/**
 * The way from a song to a file that holds a player, shared by NSF, GBS, SID and SPC.
 *
 * <ol>
 *   <li>{@link org.furkit.hardware.program.Recorder} plays each subsong through a machine's {@link
 *       org.furkit.hardware.program.Wiring}, which sorts the writes into lanes. The result is a
 *       {@link org.furkit.hardware.program.Take}.
 *   <li>The machine adds the length of each tick, as writes to its timer or its player.
 *   <li>{@link org.furkit.hardware.program.Fitter} packs the takes, has the {@link
 *       org.furkit.hardware.program.Linker} join them with the player, and runs the result on an
 *       emulated processor. It packs again if memory or time is short.
 * </ol>
 *
 * <p>A take's tick 0 sets the chips up, and is played when the track is chosen. The song's own
 * ticks follow: the first pass, and then the first repeat, which is what loops. So notes and
 * effects that ring on into the repeat are heard as in Furnace. Where the two passes agree, the
 * second costs one call.
 */
@NullMarked
package org.furkit.hardware.program;

import org.jspecify.annotations.NullMarked;
