/**
 * Plays songs tick by tick, for programs that want notes or register writes rather than a file.
 * Start at {@link org.furkit.engine.Player}.
 *
 * <p>A tick is the step in which a tracker reads rows and runs effects and macros, usually 50 or 60
 * times a second. No sound is synthesised: a tick gives what each channel plays, and what a sound
 * driver would write to the chips.
 */
@NullMarked
package org.furkit.engine;

import org.jspecify.annotations.NullMarked;
