/**
 * What VGM makes of each chip: its kind, gain and header fields, the numbers of its registers, its
 * data blocks and its streams. Each {@link org.furkit.vgm.export.chip.ChipAdapter} is the sink of
 * one driver, and {@link org.furkit.vgm.export.chip.Adapters} lists them.
 */
@NullMarked
package org.furkit.vgm.export.chip;

import org.jspecify.annotations.NullMarked;
