/**
 * What the wavetable chips share. A {@link org.furkit.engine.chip.wave.WaveVoice} knows which
 * waveform is due and when; its driver knows how to load one into the chip.
 */
@NullMarked
package org.furkit.engine.chip.wave;

import org.jspecify.annotations.NullMarked;
