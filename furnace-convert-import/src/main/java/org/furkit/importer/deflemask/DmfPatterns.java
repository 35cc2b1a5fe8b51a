package org.furkit.importer.deflemask;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.furkit.core.common.Words;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.importer.source.Names;

/** The music of a module. The file repeats a pattern for every order that plays it. */
final class DmfPatterns {
  private static final int MAX_EFFECT_COLUMNS = 4;
  private static final int FM_CHANNELS_OF_YMU759 = 16;

  private final DmfInput dmf;
  private final DmfHeader header;
  private final List<Column> columns = new ArrayList<>();

  /**
   * What the orders say about one channel.
   *
   * @param numbers the pattern of each order
   * @param names the names of patterns 0, 1 and so on, if the file has any
   * @param instrument what the channel plays, in files whose rows cannot say
   */
  private record Column(Ints numbers, List<String> names, int instrument) {}

  DmfPatterns(DmfInput dmf, DmfHeader header) {
    this.dmf = dmf;
    this.header = header;
  }

  void readOrders() {
    BlockReader in = dmf.in();
    for (int channel = 0; channel < dmf.system().channelCount(); channel++) {
      int[] numbers = new int[header.orderCount()];
      List<String> names = new ArrayList<>();
      for (int order = 0; order < numbers.length; order++) {
        numbers[order] = in.u8();
        if (dmf.has(DmfChange.PATTERN_NAMES)) {
          names.add(Names.counted(in));
        }
      }
      columns.add(new Column(Ints.of(numbers), names, readFixedInstrument(channel)));
    }
  }

  private int readFixedInstrument(int channel) {
    if (dmf.has(DmfChange.INSTRUMENT_LIST) || channel >= FM_CHANNELS_OF_YMU759) {
      return Row.NONE;
    }
    // The version that brought the arpeggio speed also let a channel choose.
    return dmf.has(DmfChange.ARPEGGIO_SPEED) ? dmf.in().u8() : channel;
  }

  Subsong readSubsong() {
    List<Channel> channels = new ArrayList<>();
    for (int channel = 0; channel < columns.size(); channel++) {
      channels.add(readChannel(channel));
    }
    List<Ints> orders = new ArrayList<>();
    for (int i = 0; i < header.orderCount(); i++) {
      int order = i;
      orders.add(Ints.of(columns.stream().mapToInt(it -> it.numbers.get(order)).toArray()));
    }
    return Subsong.builder(channels.size())
        .timing(header.timing())
        .patternLength(header.patternLength())
        .highlights(header.rowsPerBeat(), header.rowsPerBar())
        .orders(orders)
        .channels(channels)
        .build();
  }

  private Channel readChannel(int channel) {
    BlockReader in = dmf.in();
    int effects = dmf.has(DmfChange.EFFECT_COLUMNS) ? in.u8() : 1;
    in.inRange(effects, 1, MAX_EFFECT_COLUMNS, "a channel's number of effect columns");
    DmfRows rows = new DmfRows(dmf, channel, effects);
    Column column = columns.get(channel);
    SortedMap<Integer, Pattern> patterns = new TreeMap<>();
    for (int order = 0; order < header.orderCount(); order++) {
      int number = column.numbers.get(order);
      Pattern pattern = readPattern(rows, column.instrument);
      Pattern earlier = patterns.put(number, pattern);
      if (earlier != null && !earlier.equals(pattern)) {
        String place = "channel " + (channel + 1) + ", pattern " + Words.hex(number);
        dmf.source().warn(place + ": its copies differ; kept the last");
      }
    }
    for (int number = 0; number < column.names.size(); number++) {
      Pattern pattern = patterns.getOrDefault(number, Pattern.EMPTY);
      patterns.put(number, pattern.withName(column.names.get(number)));
    }
    return Channel.EMPTY.withEffectColumns(effects).withPatterns(patterns);
  }

  private Pattern readPattern(DmfRows rows, int instrument) {
    Pattern.Builder pattern = Pattern.builder();
    for (int number = 0; number < header.patternLength(); number++) {
      Row row = rows.read();
      boolean selects = number == 0 && instrument != Row.NONE;
      pattern.row(number, selects ? row.withInstrument(instrument) : row);
    }
    return pattern.build();
  }
}
