/**
 * Yamaha's ADPCM-B unit, which the Y8950, the YM2608 and the YM2610 each have one of.
 *
 * <p>A driver makes one {@link org.furkit.engine.chip.adpcm.AdpcmUnit}, which loads the samples,
 * and at each reset a voice that plays it: a {@link org.furkit.engine.chip.adpcm.StereoAdpcmVoice}
 * on the OPN chips.
 */
@NullMarked
package org.furkit.engine.chip.adpcm;

import org.jspecify.annotations.NullMarked;
