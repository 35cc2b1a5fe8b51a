/** Plays songs tick by tick, for programs that want notes or register writes rather than a file. */
@NullMarked
package org.furkit.engine;

import org.jspecify.annotations.NullMarked;
