/** Texas Instruments' SN76489 with its many clones, and the T6W28, which is two of them. */
@NullMarked
package org.furkit.engine.chip.sn76489;

import org.jspecify.annotations.NullMarked;
