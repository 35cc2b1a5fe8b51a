/** The SNES's sound processor: its instructions, its player of packed streams, and an emulator. */
@NullMarked
package org.furkit.hardware.spc700;

import org.jspecify.annotations.NullMarked;
