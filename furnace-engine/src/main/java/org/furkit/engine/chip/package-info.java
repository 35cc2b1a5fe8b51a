/**
 * The chip drivers. {@link org.furkit.engine.chip.Drivers} lists them.
 *
 * <p>The subpackages {@code sample}, {@code wave}, {@code fm} and {@code adpcm} hold parts that
 * several families share. Each of the others is one family.
 */
@NullMarked
package org.furkit.engine.chip;

import org.jspecify.annotations.NullMarked;
