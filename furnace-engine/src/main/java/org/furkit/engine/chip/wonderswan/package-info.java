/** Bandai's WonderSwan. */
@NullMarked
package org.furkit.engine.chip.wonderswan;

import org.jspecify.annotations.NullMarked;
