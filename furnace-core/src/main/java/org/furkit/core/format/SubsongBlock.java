package org.furkit.core.format;

import org.furkit.core.model.Channel;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;

/**
 * A subsong: SONG before format 240, then SNG2. INFO holds the first subsong itself, in the same
 * groups of fields but with others between them.
 */
public final class SubsongBlock {
  private static final String TAG = "SONG";
  private static final String NEW_TAG = "SNG2";
  private static final int VIRTUAL_TEMPO_SINCE = 96;
  static final int GROOVES_SINCE = 139;
  private static final int SCOPE_FLAG_SINCE = 189;
  private static final int SHOWN = 1;
  private static final int SHOWN_IN_SCOPE = 2;

  private SubsongBlock() {}

  /** Reads the block and adds its subsong to the module. */
  public static void read(BlockReader at, ModuleDraft module) {
    boolean modern = module.version >= FormatVersion.INF2;
    BlockReader in = at.unsizedBlock(modern ? NEW_TAG : TAG);
    SubsongDraft subsong = new SubsongDraft(module.channelCount());
    if (modern) {
      subsong.timing =
          Timing.DEFAULT
              .withTickRate(in.finiteOr(Timing.DEFAULT.tickRate(), "the tick rate"))
              .withArpeggioSpeed(in.u8())
              .withEffectDivider(in.u8());
    } else {
      readOldTiming(in, subsong);
    }
    readShape(in, subsong);
    readVirtualTempo(in, subsong, module);
    if (modern) {
      readSpeeds(in, subsong, module);
    }
    readNames(in, subsong);
    readOrders(in, subsong);
    readViews(in, subsong, module.version);
    if (!modern && module.version >= GROOVES_SINCE) {
      readSpeeds(in, subsong, module);
    }
    module.subsongs.add(subsong);
  }

  static void write(BlockWriter out, Subsong subsong, int version) {
    boolean modern = version >= FormatVersion.INF2;
    Timing timing = subsong.timing();
    int mark = out.beginBlock(modern ? NEW_TAG : TAG);
    if (modern) {
      out.f32(timing.tickRate());
      out.u8(timing.arpeggioSpeed());
      out.u8(timing.effectDivider());
    } else {
      writeOldTiming(out, timing);
    }
    writeShape(out, subsong);
    writeVirtualTempo(out, timing);
    if (modern) {
      GrooveBlock.writeFields(out, timing.speeds(), version);
    }
    writeNames(out, subsong);
    writeOrders(out, subsong);
    writeViews(out, subsong, version);
    if (!modern) {
      GrooveBlock.writeFields(out, timing.speeds(), version);
    }
    out.endBlock(mark);
  }

  static void readOldTiming(BlockReader in, SubsongDraft subsong) {
    subsong.timing =
        Timing.DEFAULT
            .withTimeBase(in.u8())
            .withSpeeds(Groove.of(in.u8(), in.u8()))
            .withArpeggioSpeed(in.u8())
            .withTickRate(in.finiteOr(Timing.DEFAULT.tickRate(), "the tick rate"));
  }

  static void writeOldTiming(BlockWriter out, Timing timing) {
    Ints speeds = timing.speeds().speeds();
    out.u8(timing.timeBase());
    out.u8(speeds.get(0));
    out.u8(speeds.get(1 % speeds.size()));
    out.u8(timing.arpeggioSpeed());
    out.f32(timing.tickRate());
  }

  /** Furnace checks the first subsong's counts before it reads anything, but no other's. */
  static void requireShape(BlockReader at) {
    BlockReader in = at.fork(at.name());
    in.inRange(in.s16(), 0, Pattern.MAX_ROWS, "the pattern length");
    in.inRange(in.s16(), 0, Subsong.MAX_ORDERS, "the number of orders");
  }

  static void readShape(BlockReader in, SubsongDraft subsong) {
    subsong.storedRows = readCount(in);
    subsong.storedOrders = readCount(in);
    subsong.patternLength = in.clamp(subsong.storedRows, 1, Pattern.MAX_ROWS, "the pattern length");
    subsong.orderCount =
        in.clamp(subsong.storedOrders, 1, Subsong.MAX_ORDERS, "the number of orders");
    subsong.rowsPerBeat = in.u8();
    subsong.rowsPerBar = in.u8();
  }

  /** To Furnace a count is signed, and a negative one is none. */
  private static int readCount(BlockReader in) {
    return Math.max(0, in.s16());
  }

  static void writeShape(BlockWriter out, Subsong subsong) {
    out.u16(subsong.patternLength());
    out.u16(subsong.orders().size());
    out.u8(subsong.rowsPerBeat());
    out.u8(subsong.rowsPerBar());
  }

  static void readVirtualTempo(BlockReader in, SubsongDraft subsong, ModuleDraft module) {
    int numerator = in.u16();
    int denominator = in.u16();
    if (module.version >= VIRTUAL_TEMPO_SINCE) {
      subsong.timing =
          subsong.timing.withVirtualTempo(
              in.clamp(numerator, 0, Short.MAX_VALUE, "the virtual tempo"),
              in.clamp(denominator, 0, Short.MAX_VALUE, "the virtual tempo's divisor"));
    }
  }

  static void writeVirtualTempo(BlockWriter out, Timing timing) {
    out.s16(timing.tempoNumerator());
    out.s16(timing.tempoDenominator());
  }

  static void readSpeeds(BlockReader in, SubsongDraft subsong, ModuleDraft module) {
    subsong.timing = subsong.timing.withSpeeds(GrooveBlock.readFields(in, module));
  }

  static void readNames(BlockReader in, SubsongDraft subsong) {
    subsong.name = in.text();
    subsong.comment = in.text();
  }

  static void writeNames(BlockWriter out, Subsong subsong) {
    out.text(subsong.name());
    out.text(subsong.comment());
  }

  /** Reads the orders, stored channel by channel, and then the numbers of effect columns. */
  static void readOrders(BlockReader in, SubsongDraft subsong) {
    byte[] stored = in.bytes((long) subsong.channelCount * subsong.storedOrders);
    int[] numbers = new int[subsong.channelCount];
    for (int order = 0; order < subsong.orderCount; order++) {
      for (int channel = 0; channel < numbers.length; channel++) {
        numbers[channel] =
            stored.length == 0 ? 0 : stored[channel * subsong.storedOrders + order] & 0xFF;
      }
      subsong.orders.add(Ints.of(numbers));
    }
    for (int channel = 0; channel < subsong.channelCount; channel++) {
      subsong.storedEffectColumns[channel] = in.u8();
      int columns =
          in.clamp(
              subsong.storedEffectColumns[channel],
              1,
              Row.MAX_EFFECTS,
              "a number of effect columns");
      subsong.channels.add(Channel.EMPTY.withEffectColumns(columns));
    }
  }

  static void writeOrders(BlockWriter out, Subsong subsong) {
    for (int channel = 0; channel < subsong.channels().size(); channel++) {
      for (Ints order : subsong.orders()) {
        out.u8(order.get(channel));
      }
    }
    for (Channel channel : subsong.channels()) {
      out.u8(channel.effectColumns());
    }
  }

  static void readViews(BlockReader in, SubsongDraft subsong, int version) {
    int count = subsong.channelCount;
    byte[] shown = in.bytes(count);
    byte[] collapse = in.bytes(count);
    String[] names = new String[2 * count];
    for (int i = 0; i < names.length; i++) {
      names[i] = in.text();
    }
    for (int i = 0; i < count; i++) {
      int bits = version < SCOPE_FLAG_SINCE && shown[i] != 0 ? SHOWN | SHOWN_IN_SCOPE : shown[i];
      int color = version >= FormatVersion.INF2 ? in.s32() : 0;
      Channel.View view =
          new Channel.View(
              (bits & SHOWN) != 0, (bits & SHOWN_IN_SCOPE) != 0, collapse[i] & 0xFF, color);
      subsong.channels.set(
          i, subsong.channels.get(i).withNames(names[i], names[count + i]).withView(view));
    }
  }

  static void writeViews(BlockWriter out, Subsong subsong, int version) {
    for (Channel channel : subsong.channels()) {
      Channel.View view = channel.view();
      out.u8((view.shown() ? SHOWN : 0) | (view.shownInScope() ? SHOWN_IN_SCOPE : 0));
    }
    for (Channel channel : subsong.channels()) {
      out.u8(channel.view().collapse());
    }
    for (Channel channel : subsong.channels()) {
      out.text(channel.name());
    }
    for (Channel channel : subsong.channels()) {
      out.text(channel.shortName());
    }
    if (version >= FormatVersion.INF2) {
      for (Channel channel : subsong.channels()) {
        out.s32(channel.view().color());
      }
    }
  }
}
