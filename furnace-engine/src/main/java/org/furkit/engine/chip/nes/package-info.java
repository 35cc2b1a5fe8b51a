/** The NES and the Famicom Disk System. */
@NullMarked
package org.furkit.engine.chip.nes;

import org.jspecify.annotations.NullMarked;
