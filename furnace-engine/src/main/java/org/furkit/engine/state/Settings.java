package org.furkit.engine.state;

import java.util.Set;

/**
 * How a song is played.
 *
 * @param sampleRate the samples in a second by which the length of a tick is measured
 * @param rendersPcm whether the drivers that can do so play samples and timer effects by writes
 *     between the ticks, in place of streams
 * @param asFurnaceExports whether drivers do what Furnace does only when it exports, where that
 *     differs from what it plays
 * @param mutedChannels the song's channels that get no notes
 */
public record Settings(
    int sampleRate, boolean rendersPcm, boolean asFurnaceExports, Set<Integer> mutedChannels) {}
