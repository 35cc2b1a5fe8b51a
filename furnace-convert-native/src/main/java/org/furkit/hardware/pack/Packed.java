package org.furkit.hardware.pack;

import java.util.List;
import org.furkit.core.model.Bytes;

/**
 * The streams of a file.
 *
 * @param contents what is in each region, up to the last that is used; the last of all regions
 *     takes whatever is left, so its contents can be too large
 * @param directories where each track starts
 * @param lanes each lane, in the order in which the player serves them
 * @param freeBytes the room after the streams, which is negative if they do not fit
 */
public record Packed(
    List<Bytes> contents, List<Place> directories, List<Stream> lanes, int freeBytes) {
  /** An address in a bank. */
  public record Place(int bank, int address) {}

  /**
   * What a lane takes, over all tracks.
   *
   * @param size the bytes of its streams
   * @param frames the entries that its stack needs
   */
  public record Stream(Lane lane, int size, int frames) {}

  /** Returns the entries of all stacks together: at most {@link Packer#MAX_FRAMES}. */
  public int frames() {
    return lanes.stream().mapToInt(Stream::frames).sum();
  }
}
