/** The Virtual Boy's sound unit, the VSU. */
@NullMarked
package org.furkit.engine.chip.virtualboy;

import org.jspecify.annotations.NullMarked;
