package org.furkit.core.model;

/**
 * Where in a song a pattern stands. Everything counts from 0.
 *
 * @param subsong the subsong
 * @param channel the channel, over all chips
 * @param pattern the number of the pattern in that channel
 */
public record PatternPlace(int subsong, int channel, int pattern) {}
