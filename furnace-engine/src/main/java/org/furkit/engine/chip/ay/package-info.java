/**
 * General Instrument's AY-3-8910 with its clones, and the AY8930. {@link
 * org.furkit.engine.chip.ay.Ssg} is the AY-3-8910 as a part, which Yamaha's OPN chips contain too.
 */
@NullMarked
package org.furkit.engine.chip.ay;

import org.jspecify.annotations.NullMarked;
