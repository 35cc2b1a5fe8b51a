/**
 * From notes to the numbers in a chip's frequency registers.
 *
 * <p>A voice's {@link org.furkit.engine.pitch.Pitch} collects note, slide, detune and macros. The
 * chip's {@link org.furkit.engine.pitch.PitchScale} turns that into a register value, by the song's
 * {@link org.furkit.engine.pitch.Tuning}.
 */
@NullMarked
package org.furkit.engine.pitch;

import org.jspecify.annotations.NullMarked;
