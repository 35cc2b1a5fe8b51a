/** The SNES's DSP, which plays BRR samples from the audio RAM. */
@NullMarked
package org.furkit.engine.chip.snes;

import org.jspecify.annotations.NullMarked;
