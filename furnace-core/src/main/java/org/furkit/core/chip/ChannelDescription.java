package org.furkit.core.chip;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentType;

/**
 * One channel of a chip. Its name is {@link ChipType#channelName}.
 *
 * @param kind how it makes its sound
 * @param maxVolume the top of its volume column; see {@link ChipDescription#maxVolume}
 * @param instrumentTypes the instruments that are meant for it, the usual one first
 * @param banked whether a note without a sample instrument plays a sample of the bank that effect
 *     EBxx picks
 */
public record ChannelDescription(
    ChannelKind kind, int maxVolume, List<InstrumentType> instrumentTypes, boolean banked) {}
