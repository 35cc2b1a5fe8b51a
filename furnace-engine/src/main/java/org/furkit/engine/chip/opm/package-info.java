/** The YM2151 (OPM): eight four-operator channels, an LFO and noise. */
@NullMarked
package org.furkit.engine.chip.opm;

import org.jspecify.annotations.NullMarked;
