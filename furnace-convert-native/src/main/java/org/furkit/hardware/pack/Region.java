package org.furkit.hardware.pack;

/**
 * A stretch of memory for streams. A call never leaves its region.
 *
 * @param bank the number that tells the player what to map; anything on a machine without banks
 * @param start the address of the first byte, as the processor sees it
 * @param size the bytes that it can hold
 */
public record Region(int bank, int start, int size) {}
