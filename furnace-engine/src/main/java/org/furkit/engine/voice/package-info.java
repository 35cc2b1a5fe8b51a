/**
 * What all chip drivers are built from.
 *
 * <p>A {@link org.furkit.engine.voice.ChipDriver} stands for one of the song's chips. It has a
 * {@link org.furkit.engine.voice.ChipVoice} for each channel, which names its {@link
 * org.furkit.engine.voice.Quirk}s and overrides what is special to its chip. No sound is
 * synthesised: a driver keeps only the state that decides its next write. A {@link
 * org.furkit.engine.voice.ChipSet} holds the drivers of one playback.
 */
@NullMarked
package org.furkit.engine.voice;

import org.jspecify.annotations.NullMarked;
