/**
 * The Game Boy's processor: its instruction table, the stream reader ({@code streams.s}), and an
 * emulator that counts the player's cycles.
 */
@NullMarked
package org.furkit.hardware.sm83;

import org.jspecify.annotations.NullMarked;
