/** Namco's 163, a Famicom cartridge chip with up to eight wavetable channels. */
@NullMarked
package org.furkit.engine.chip.namco163;

import org.jspecify.annotations.NullMarked;
