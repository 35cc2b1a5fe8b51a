package org.furkit.vgm.file.read;

import org.furkit.core.FurnaceException;
import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmVersion;

/** A file's header. It ends where the commands or the extra header start, and the rest reads 0. */
final class FileHeader {
  /** The target of an offset field that points at nothing. */
  static final long NOWHERE = 0;

  private static final int FIRST_VERSION = 0x100;
  private static final int CLOCK_ENTRY_SIZE = 5;
  private static final int VOLUME_ENTRY_SIZE = 4;

  private final FileBytes file;
  private final Problems problems;
  private final int version;
  private final int dataStart;
  private final int size;

  /** The offset of the extra header's list of second chips' clocks. */
  private final int clockList;

  FileHeader(FileBytes file, Problems problems) {
    this.file = file;
    this.problems = problems;
    if (!file.has(0, Header.MIN_SIZE)) {
      throw new FurnaceException("the file is cut short within its VGM header");
    }
    version = (int) file.u32(Header.VERSION);
    if (version < FIRST_VERSION || version > VgmVersion.V1_72) {
      problems.add("the version, " + VgmVersion.name(version) + ", is not from 1.00 to 1.72");
    }
    dataStart = findData();
    boolean hasExtraField = dataStart >= Header.EXTRA_OFFSET + Integer.BYTES;
    long extra = hasExtraField ? follow(Header.EXTRA_OFFSET) : NOWHERE;
    size = extra == NOWHERE ? dataStart : (int) Math.min(extra, dataStart);
    checkEnd();
    clockList = findList(extra, 1, CLOCK_ENTRY_SIZE);
    findList(extra, 2, VOLUME_ENTRY_SIZE);
  }

  private int findData() {
    long start = version < VgmVersion.V1_50 ? NOWHERE : follow(Header.DATA_OFFSET);
    if (start == NOWHERE) {
      return Header.MIN_SIZE;
    }
    if (start > file.size()) {
      throw new FurnaceException(
          "the data offset leads to "
              + Problems.hex(start)
              + ", past the end of the file; the file is cut short or damaged");
    }
    if (start < Header.DATA_OFFSET + Integer.BYTES) {
      throw new FurnaceException("the data offset leads into itself; the header is damaged");
    }
    return (int) start;
  }

  private void checkEnd() {
    long stated = follow(Header.END_OFFSET);
    if (stated != file.size()) {
      problems.add(
          "the header gives a size of " + stated + " bytes, but the file has " + file.size());
    }
  }

  /** Returns where a list of the extra header is, given the place of its field, or 0 for none. */
  private int findList(long extra, int place, int entrySize) {
    if (extra == NOWHERE) {
      return 0;
    }
    long field = extra + (long) place * Integer.BYTES;
    if (file.has(extra, Integer.BYTES) && file.u32((int) extra) <= field - extra) {
      return 0;
    }
    if (file.has(field, Integer.BYTES)) {
      long list = follow((int) field);
      if (list == NOWHERE
          || (file.has(list, 1) && file.has(list + 1, (long) entrySize * file.u8((int) list)))) {
        return (int) list;
      }
    }
    problems.add("the extra header reaches past the end of the file");
    return 0;
  }

  int version() {
    return version;
  }

  int dataStart() {
    return dataStart;
  }

  /** Returns a field of 32 bits. */
  long field(int offset) {
    long value = 0;
    for (int at = Math.min(offset + Integer.BYTES, size) - 1; at >= offset; at--) {
      value = value << 8 | file.u8(at);
    }
    return value;
  }

  /** Returns the offset at which a field points, or {@link #NOWHERE}. */
  long follow(int field) {
    long distance = file.u32(field);
    return distance == 0 ? NOWHERE : field + distance;
  }

  /** Returns how many chips of a kind the header names. */
  int count(VgmChip chip) {
    int field = clockField(chip);
    if ((field & Header.CLOCK_MASK) == 0) {
      return 0;
    }
    return (field & Header.CLOCK_DUAL) == 0 ? 1 : chip.maxCount();
  }

  boolean isVariant(VgmChip chip, boolean second) {
    return (clockField(chip, second) & Header.CLOCK_VARIANT) != 0;
  }

  int clock(VgmChip chip, boolean second) {
    return clockField(chip, second) & Header.CLOCK_MASK;
  }

  private int clockField(VgmChip chip, boolean second) {
    int entries = second && clockList != 0 ? file.u8(clockList) : 0;
    for (int entry = 0; entry < entries; entry++) {
      int at = clockList + 1 + entry * CLOCK_ENTRY_SIZE;
      if (file.u8(at) == chip.id()) {
        return (int) file.u32(at + 1);
      }
    }
    return clockField(chip);
  }

  /** Returns whether the version is so old that a chip has the YM2413's clock field, if any. */
  boolean sharesClockField(VgmChip chip) {
    return version < VgmVersion.V1_10
        && (chip == VgmChip.YM2413 || chip == VgmChip.YM2612 || chip == VgmChip.YM2151);
  }

  private int clockField(VgmChip chip) {
    return (int) field((sharesClockField(chip) ? VgmChip.YM2413 : chip).clockOffset());
  }
}
