/**
 * Plays a song without knowing any chip.
 *
 * <p>The {@link org.furkit.engine.sequencer.Sequencer} walks the orders tick by tick. Each channel
 * has a {@code Track}, which reads that channel's rows, runs the general effects, and tells a
 * {@link org.furkit.engine.sequencer.Voice} what to play. Voices are the chip drivers' side of the
 * line.
 *
 * <p>Everything here follows Furnace 0.6.8.3, oddities included, because songs were written by ear
 * against them. Old behaviour is chosen by the song's compatibility flags, never by its version.
 */
@NullMarked
package org.furkit.engine.sequencer;

import org.jspecify.annotations.NullMarked;
