/**
 * Writes SPC files: the 64 KiB of the SNES's sound processor, with a player in them.
 *
 * <p>A song is played twice. The {@link org.furkit.hardware.spc.Survey} finds what it uses, which
 * decides where everything goes; then the {@link org.furkit.hardware.spc.SpcWiring} records it.
 *
 * <pre>
 * 0000  a copy of the DSP's registers, and the player's variables
 * 0200  the sample directory, the wavetables and the samples
 *       the player, its streams, and more variables
 *       free memory
 *       the echo buffer, which ends with the memory
 * </pre>
 */
@NullMarked
package org.furkit.hardware.spc;

import org.jspecify.annotations.NullMarked;
