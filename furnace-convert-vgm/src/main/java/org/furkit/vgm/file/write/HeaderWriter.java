package org.furkit.vgm.file.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;

/** Writes the header and the extra header, with only the fields that the version has. */
final class HeaderWriter {
  private static final int EXTRA_HEADER_SIZE = 12;
  private static final int PAIRED_CHIP = 0x80;
  private static final int RELATIVE_VOLUME = 0x8000;

  private final ByteSink out;
  private final VgmLog log;
  private final int version;

  HeaderWriter(ByteSink out, VgmLog log, int version) {
    this.out = out;
    this.log = log;
    this.version = version;
  }

  /** Writes every field but those that point past the header, or that measure time. */
  void write(Consumer<String> warnings) {
    out.reserve(size());
    out.patch32(0, Header.MAGIC);
    out.patch32(Header.VERSION, version);
    out.patch32(Header.FRAME_RATE, log.frameRate());
    for (ChipPort port : log.chips()) {
      if (!port.isSecond()) {
        describe(port);
      } else if (differsInPatches(port) && !hasOwnPatches(port)) {
        warnings.accept("a YM2413 beside a VRC7 needs VGM 1.70, so players take both for a VRC7");
      } else if (differsFromFirst(port)) {
        warnings.accept(
            "the second "
                + port.chip().title()
                + " plays as the same model as the first; VGM has one setting for both");
      }
    }
    if (version < VgmVersion.V1_51) {
      out.patch(Header.SN76489_FLAGS, 1, 0);
    }
    if (version >= VgmVersion.V1_60) {
      out.patch(Header.VOLUME, 1, log.volume());
    }
    if (version >= VgmVersion.V1_70) {
      writeExtraHeader();
    } else {
      for (ChipPort port : chipsWithOwnClock()) {
        warnings.accept(
            "the second "
                + port.chip().title()
                + " gets the clock of the first and is out of tune; its own clock needs VGM 1.70");
      }
    }
    out.pointHere(Header.DATA_OFFSET);
  }

  private int size() {
    if (version < VgmVersion.V1_51) {
      return Header.MIN_SIZE;
    }
    return version < VgmVersion.V1_61 ? Header.MIDDLE_SIZE : Header.FULL_SIZE;
  }

  private void describe(ChipPort first) {
    VgmChip chip = first.chip();
    int field = first.clock();
    for (ChipPort port : log.chips(chip)) {
      field |= port.isSecond() ? Header.CLOCK_DUAL : 0;
      field |= port.isVariant() && !hasOwnPatches(port) ? Header.CLOCK_VARIANT : 0;
    }
    out.patch32(chip.clockOffset(), field);
    out.patch(chip.settingsOffset(), chip.settingsSize(), first.settings());
  }

  /** The second half of a T6W28, which is a variant, has no settings of its own. */
  private boolean differsFromFirst(ChipPort second) {
    ChipPort first = log.chips(second.chip()).get(0);
    return !first.isVariant() && second.settings() != first.settings();
  }

  /** A VRC7 beside a YM2413 needs its own clock field, whose top bit tells the two apart. */
  private boolean hasOwnPatches(ChipPort port) {
    return version >= VgmVersion.V1_70 && differsInPatches(port);
  }

  private boolean differsInPatches(ChipPort port) {
    return port.chip() == VgmChip.YM2413
        && port.isVariant() != log.chips(port.chip()).get(0).isVariant();
  }

  private List<ChipPort> chipsWithOwnClock() {
    List<ChipPort> found = new ArrayList<>();
    for (ChipPort port : log.chips()) {
      if (port.clock() != log.chips(port.chip()).get(0).clock() || hasOwnPatches(port)) {
        found.add(port);
      }
    }
    return found;
  }

  private void writeExtraHeader() {
    out.pointHere(Header.EXTRA_OFFSET);
    out.put32(EXTRA_HEADER_SIZE);
    int clocksField = out.reserve(Integer.BYTES);
    int volumesField = out.reserve(Integer.BYTES);

    List<ChipPort> ownClocks = chipsWithOwnClock();
    if (!ownClocks.isEmpty()) {
      out.pointHere(clocksField);
      out.put(ownClocks.size());
      for (ChipPort port : ownClocks) {
        out.put(port.chip().id());
        out.put32(port.isVariant() ? port.clock() | Header.CLOCK_VARIANT : port.clock());
      }
    }

    out.pointHere(volumesField);
    out.put(log.chipVolumes().size());
    for (ChipVolume entry : log.chipVolumes()) {
      out.put(entry.chip().id() | (entry.paired() ? PAIRED_CHIP : 0), entry.second() ? 1 : 0);
      out.put16(entry.volume() | RELATIVE_VOLUME);
    }
  }
}
