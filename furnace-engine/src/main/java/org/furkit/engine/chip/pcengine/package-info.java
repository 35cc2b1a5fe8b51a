/** The PC Engine's HuC6280. */
@NullMarked
package org.furkit.engine.chip.pcengine;

import org.jspecify.annotations.NullMarked;
