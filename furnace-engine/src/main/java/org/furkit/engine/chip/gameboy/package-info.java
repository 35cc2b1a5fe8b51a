/** The Game Boy, and the same four channels in the Game Boy Color and Advance. */
@NullMarked
package org.furkit.engine.chip.gameboy;

import org.jspecify.annotations.NullMarked;
