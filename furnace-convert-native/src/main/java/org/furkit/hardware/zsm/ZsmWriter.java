package org.furkit.hardware.zsm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.HardwareFile.Part;
import org.furkit.hardware.zsm.Command.Device;
import org.furkit.hardware.zsm.Log.Step;

/**
 * Makes the bytes of a file: a header, the commands, and the table of samples if there are any.
 *
 * <pre>
 * header    "zm", version, the loop's offset, the table's offset, a bit for each FM channel in
 *           use, one for each tone in use, ticks a second, two unused bytes
 * 00-3F v   writes a register of the tones
 * 40 cn ..  n bytes for the device c, as pairs of a register and a value
 * 41-7F ..  1 to 63 such pairs for the YM2151
 * 80        the end, from which a player jumps to the loop
 * 81-FF     waits for 1 to 127 ticks
 * </pre>
 */
final class ZsmWriter {
  private static final int VERSION = 1;
  private static final int HEADER_SIZE = 16;
  private static final int EXTENSION = 0x40;
  private static final int FOR_PCM = 0x00;
  private static final int FOR_SYNC = 0x80;
  private static final int MAX_EXTENSION_PAIRS = 31;
  private static final int FM_WRITES = 0x40;
  private static final int MAX_FM_PAIRS = 63;
  private static final int END = 0x80;
  private static final int WAIT = 0x80;
  private static final int MAX_WAIT = 127;

  private final ByteSink stream = new ByteSink();
  private long ticksDue;
  private int tonesUsed;

  private ZsmWriter() {}

  /** Returns the file of a song that was recorded at {@code rate} ticks a second. */
  static HardwareFile write(Log log, SampleTable samples, int fmChannelsUsed, int rate) {
    ZsmWriter writer = new ZsmWriter();
    writer.add(log.intro());
    int loopOffset = log.loop().isEmpty() ? 0 : HEADER_SIZE + writer.stream.size();
    writer.add(log.loop());
    int tableOffset = HEADER_SIZE + writer.stream.u8(END).size();

    ByteSink file = new ByteSink();
    file.ascii("zm").u8(VERSION).offset(loopOffset).offset(samples.isEmpty() ? 0 : tableOffset);
    file.u8(fmChannelsUsed).u16(writer.tonesUsed).u16(rate).u16(0);
    file.bytes(writer.stream.toByteArray());
    if (!samples.isEmpty()) {
      samples.writeTo(file);
    }
    List<Part> parts =
        List.of(
            new Part("header", HEADER_SIZE),
            new Part("writes", writer.stream.size()),
            new Part("samples", file.size() - tableOffset));
    return new HardwareFile(
        Bytes.of(file.toByteArray()), parts, OptionalInt.empty(), Optional.empty());
  }

  private void add(List<Step> steps) {
    for (Step step : steps) {
      if (!step.commands.isEmpty()) {
        addWaits();
        for (Device device : Device.values()) {
          add(device, step.commands.stream().filter(each -> each.device() == device).toList());
        }
      }
      ticksDue += step.ticks;
    }
    addWaits();
  }

  private void add(Device device, List<Command> commands) {
    int group = device == Device.FM ? MAX_FM_PAIRS : MAX_EXTENSION_PAIRS;
    for (int i = 0; i < commands.size(); i++) {
      if (i % group == 0) {
        startGroup(device, Math.min(group, commands.size() - i));
      }
      Command command = commands.get(i);
      stream.u8(command.register()).u8(command.value());
      if (device == Device.PSG) {
        tonesUsed |= 1 << (command.register() / Psg.PER_CHANNEL);
      }
    }
  }

  private void startGroup(Device device, int pairs) {
    switch (device) {
      case PSG -> {}
      case FM -> stream.u8(FM_WRITES + pairs);
      case PCM -> stream.u8(EXTENSION).u8(FOR_PCM + 2 * pairs);
      case SYNC -> stream.u8(EXTENSION).u8(FOR_SYNC + 2 * pairs);
    }
  }

  private void addWaits() {
    while (ticksDue > 0) {
      int ticks = (int) Math.min(ticksDue, MAX_WAIT);
      stream.u8(WAIT + ticks);
      ticksDue -= ticks;
    }
  }
}
