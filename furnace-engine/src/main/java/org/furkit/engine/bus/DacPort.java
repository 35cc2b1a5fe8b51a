package org.furkit.engine.bus;

import org.furkit.engine.DacFormat;

/**
 * A register that software feeds with samples.
 *
 * @param channel the channel that plays them, among those of its chip
 */
public record DacPort(int channel, int register, DacFormat format) {}
