/** Mikey, the sound of the Atari Lynx. */
@NullMarked
package org.furkit.engine.chip.lynx;

import org.jspecify.annotations.NullMarked;
