/** Konami's SCC and SCC+, the wavetable chips of MSX cartridges and arcade boards. */
@NullMarked
package org.furkit.engine.chip.scc;

import org.jspecify.annotations.NullMarked;
