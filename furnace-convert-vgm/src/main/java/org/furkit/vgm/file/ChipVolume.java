package org.furkit.vgm.file;

/**
 * One entry of the extra header's list of volumes.
 *
 * @param chip the chip under which the entry is listed
 * @param second whether it is for the second chip of that kind
 * @param paired whether it is for the chip's SSG or the YMF278B's FM, which players mix apart
 * @param volume from 0 to 0x7FFF, as a factor of the player's own level in which 0x100 is 1
 */
public record ChipVolume(VgmChip chip, boolean second, boolean paired, int volume) {
  /** The volume that changes nothing. */
  public static final int UNITY = 0x100;

  /** The highest volume. */
  public static final int MAX = 0x7FFF;

  /** Checks the range of the volume. */
  public ChipVolume {
    if (volume < 0 || volume > MAX) {
      throw new IllegalArgumentException("chip volume " + volume);
    }
  }

  /** Returns this entry so many times as loud, as far as that goes. */
  public ChipVolume times(int factor) {
    return new ChipVolume(chip, second, paired, Math.min(MAX, volume * factor));
  }
}
