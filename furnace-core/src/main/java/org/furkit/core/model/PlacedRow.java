package org.furkit.core.model;

/**
 * A row, and where in a song it stands. Everything counts from 0.
 *
 * @param subsong the subsong
 * @param channel the channel, over all chips
 * @param pattern the number of the pattern in that channel
 * @param number the number of the row in that pattern
 * @param row what it holds
 */
public record PlacedRow(int subsong, int channel, int pattern, int number, Row row) {}
