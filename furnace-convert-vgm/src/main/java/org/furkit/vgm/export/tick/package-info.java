/**
 * Turns one tick's writes and stream calls into events of the log. The {@link
 * org.furkit.vgm.export.tick.TickBuffer} collects them until the tick's length is known, and then
 * logs them in the order of time.
 */
@NullMarked
package org.furkit.vgm.export.tick;

import org.jspecify.annotations.NullMarked;
