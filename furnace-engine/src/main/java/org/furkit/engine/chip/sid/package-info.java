/** The SID of the Commodore 64, as the 6581 and the 8580. */
@NullMarked
package org.furkit.engine.chip.sid;

import org.jspecify.annotations.NullMarked;
