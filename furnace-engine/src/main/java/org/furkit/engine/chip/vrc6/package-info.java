/** Konami's VRC6, a Famicom cartridge chip with two pulses and a sawtooth. */
@NullMarked
package org.furkit.engine.chip.vrc6;

import org.jspecify.annotations.NullMarked;
