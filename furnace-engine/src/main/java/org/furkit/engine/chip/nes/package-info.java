/** The NES, the Famicom Disk System, and the MMC5, whose pulses are the NES's. */
@NullMarked
package org.furkit.engine.chip.nes;

import org.jspecify.annotations.NullMarked;
