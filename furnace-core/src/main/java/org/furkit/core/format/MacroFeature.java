package org.furkit.core.format;

import java.util.List;
import org.furkit.core.common.Words;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroSet;
import org.jspecify.annotations.Nullable;

/** A list of macros: an instrument's (MA) or one operator's (O1 to O4). */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
public final class MacroFeature {
  private static final int HEADER_SIZE = 8;
  private static final int END = 0xFF;
  private static final int OPEN_BIT = 0;
  private static final int KIND_SHIFT = 1;
  private static final int ACTIVE_RELEASE_BIT = 3;
  private static final int WORD_SHIFT = 6;

  private static final int UNSIGNED_8 = 0;
  private static final int SIGNED_8 = 1;
  private static final int SIGNED_16 = 2;
  private static final int SIGNED_32 = 3;

  private static final List<Macro.Kind> KINDS = List.of(Macro.Kind.values());

  private MacroFeature() {}

  /** Returns the kind of macro that a flags byte names, or null for the unused fourth. */
  public static Macro.@Nullable Kind kind(int flags) {
    int code = Bits.field(flags, KIND_SHIFT, 2);
    return code < KINDS.size() ? KINDS.get(code) : null;
  }

  /** Returns what Furnace plays for a macro of the unused kind: a steady 0. */
  public static Macro ofUnknownKind(BlockReader in, Ints values) {
    if (values.isEmpty()) {
      return Macro.NONE;
    }
    in.warn("replaced a macro of an unknown kind by a steady 0, which is what Furnace plays");
    return Macro.sequence(0).withLoop(0);
  }

  /** Returns whether a flags byte says that the editor shows the macro unfolded. */
  public static boolean isOpen(int flags) {
    return Bits.isSet(flags, OPEN_BIT);
  }

  /**
   * Reads macros into a set.
   *
   * @param activeRelease whether to honour that flag, which Furnace drops from operator macros
   */
  static <T extends Enum<T>> MacroSet<T> read(
      BlockReader in, int length, MacroSet<T> into, boolean activeRelease) {
    int end = in.position() + length;
    int headerSize = in.u16();
    if (headerSize == 0) {
      if (in.position() < end && in.u8() != END) {
        in.warn("dropped macros whose headers have a size of 0, as Furnace does");
      }
      return into;
    }
    MacroSet<T> macros = into;
    List<T> targets = macros.targets();
    T target = targets.get(0);
    while (in.position() < end) {
      int code = in.u8();
      if (code == END) {
        break;
      }
      if (code < targets.size()) {
        target = targets.get(code);
      } else {
        in.warn(
            "took the unknown macro "
                + code
                + " for the "
                + Words.of(target)
                + " macro, as Furnace does");
      }
      macros = macros.with(target, readMacro(in, headerSize, activeRelease));
    }
    return macros;
  }

  private static Macro readMacro(BlockReader in, int headerSize, boolean activeRelease) {
    // A header may claim more or less than these fields take. The values start where it says.
    BlockReader header = in.fork(in.name());
    int[] values = new int[header.u8()];
    int loop = header.u8();
    int release = header.u8();
    int mode = header.u8();
    int flags = header.u8();
    int delay = header.u8();
    int speed = header.u8();
    // Furnace ignores a size that leads out of the file.
    in.skip((headerSize - 1 <= in.remaining() ? headerSize : HEADER_SIZE) - 1);
    if (headerSize < HEADER_SIZE) {
      in.warn("a macro's header claims only " + headerSize + " bytes; read as Furnace does");
    }
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (flags >> WORD_SHIFT) {
            case UNSIGNED_8 -> in.u8();
            case SIGNED_8 -> in.s8();
            case SIGNED_16 -> in.s16();
            default -> in.s32();
          };
    }
    boolean active = activeRelease && Bits.isSet(flags, ACTIVE_RELEASE_BIT);
    Macro.Kind kind = kind(flags);
    return kind == null
        ? ofUnknownKind(in, Ints.of(values))
        : new Macro(
            kind, Ints.of(values), loop, release, delay, speed, mode, active, isOpen(flags));
  }

  static <T extends Enum<T>> void write(BlockWriter out, MacroSet<T> macros) {
    out.u16(HEADER_SIZE);
    for (T target : macros.targets()) {
      if (!macros.get(target).isEmpty()) {
        out.u8(target.ordinal());
        writeMacro(out, macros.get(target));
      }
    }
    out.u8(END);
  }

  private static void writeMacro(BlockWriter out, Macro macro) {
    Ints values = macro.values();
    int word = narrowestWord(values);
    out.u8(values.size());
    out.u8(macro.loop());
    out.u8(macro.release());
    out.u8(macro.mode());
    out.u8(
        word << WORD_SHIFT
            | Bits.flag(macro.activeRelease(), ACTIVE_RELEASE_BIT)
            | macro.kind().ordinal() << KIND_SHIFT
            | Bits.flag(macro.open(), OPEN_BIT));
    out.u8(macro.delay());
    out.u8(macro.speed());
    for (int i = 0; i < values.size(); i++) {
      switch (word) {
        case UNSIGNED_8 -> out.u8(values.get(i));
        case SIGNED_8 -> out.s8(values.get(i));
        case SIGNED_16 -> out.s16(values.get(i));
        default -> out.s32(values.get(i));
      }
    }
  }

  private static int narrowestWord(Ints values) {
    int min = 0;
    int max = 0;
    for (int i = 0; i < values.size(); i++) {
      min = Math.min(min, values.get(i));
      max = Math.max(max, values.get(i));
    }
    if (min >= 0 && max <= 0xFF) {
      return UNSIGNED_8;
    }
    if (min >= Byte.MIN_VALUE && max <= Byte.MAX_VALUE) {
      return SIGNED_8;
    }
    return min >= Short.MIN_VALUE && max <= Short.MAX_VALUE ? SIGNED_16 : SIGNED_32;
  }
}
