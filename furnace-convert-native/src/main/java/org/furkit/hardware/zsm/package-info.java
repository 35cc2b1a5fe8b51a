/**
 * ZSM, the Commander X16's music format: a log of writes to VERA's tones and the YM2151, with sync
 * events and a table of samples for VERA's PCM channel. The machine's own player replays it.
 *
 * <p>A {@link org.furkit.hardware.zsm.Recorder} plays the song into a {@link
 * org.furkit.hardware.zsm.Log}, the {@link org.furkit.hardware.zsm.Optimiser} drops what cannot be
 * heard, and the {@link org.furkit.hardware.zsm.ZsmWriter} makes the bytes.
 */
@NullMarked
package org.furkit.hardware.zsm;

import org.jspecify.annotations.NullMarked;
