/** The sound of the Commander X16's VERA: sixteen simple tones, and one PCM channel. */
@NullMarked
package org.furkit.engine.chip.vera;

import org.jspecify.annotations.NullMarked;
