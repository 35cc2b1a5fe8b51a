package org.furkit.core.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.UnknownFeature;
import org.jspecify.annotations.Nullable;

/** An instrument in a module of format 127 or later (INS2): a type and a list of features. */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
public final class InstrumentBlock {
  /** The block's tag. */
  public static final String TAG = "INS2";

  private static final int CODE_SIZE = 2;
  private static final int FEATURE_HEADER_SIZE = 4;

  /** What each feature holds in a new instrument. Such a feature need not be stored. */
  private static final byte[][] DEFAULTS = new byte[Feature.ALL.size()][];

  static {
    for (Feature feature : Feature.ALL) {
      DEFAULTS[feature.ordinal()] = feature.encode(Instrument.DEFAULT, FormatVersion.RELEASE);
    }
  }

  /**
   * An instrument as it is stored, before any correction for its age.
   *
   * @param instrument the instrument. An instrument file's lists of samples and wavetables are
   *     among its unknown features
   * @param volumeIsCutoff the C64 flag by which the volume macro moved the filter, until format 187
   */
  public record Stored(Instrument instrument, boolean volumeIsCutoff) {}

  private InstrumentBlock() {}

  /**
   * Reads what follows the tag and size in a module, or the signature in an instrument file.
   *
   * @param size what the block claims. As in Furnace, it only says where the last feature may start
   */
  public static Stored readContent(BlockReader in, long size, int version) {
    long end = in.position() + size;
    in.skip(2); // The instrument's own copy of the format number, which Furnace ignores.
    Instrument instrument = Instrument.builder(Codes.instrumentType(in, in.u16())).build();
    List<UnknownFeature> unknown = new ArrayList<>();
    boolean volumeIsCutoff = false;
    for (String code; (code = nextCode(in, end)) != null; ) {
      int length = in.u16();
      Feature feature = Feature.of(code);
      if (feature != null) {
        volumeIsCutoff |= feature == Feature.C64 && SidFeatures.volumeIsCutoff(in);
        instrument = readFeature(in, feature, length, instrument, version);
      } else if (in.position() + length <= end || end >= in.position() + in.remaining()) {
        unknown.add(new UnknownFeature(code, Bytes.of(in.bytes(length))));
      } else {
        in.warn("dropped an unknown feature that does not fit into the instrument");
        if (length <= in.remaining()) {
          break;
        }
      }
    }
    return new Stored(instrument.toBuilder().unknownFeatures(unknown).build(), volumeIsCutoff);
  }

  /** Reads the code of the next feature, or returns null if the instrument has no more. */
  private static @Nullable String nextCode(BlockReader in, long end) {
    long left = end - in.position();
    if (left <= 0) {
      if (startsWithFeature(in)) {
        in.warn("ignored the features after the end that its size gives, as Furnace does");
      }
      return null;
    }
    String code = in.tag(CODE_SIZE);
    // Some programs end an instrument in a spare byte or two. At the file's end it is cut short.
    boolean spare = left < FEATURE_HEADER_SIZE && Feature.of(code) == null && in.remaining() >= 2;
    return spare || code.equals(Feature.END) ? null : code;
  }

  private static boolean startsWithFeature(BlockReader in) {
    for (Feature feature : Feature.ALL) {
      if (in.startsWith(feature.code())) {
        return !in.startsWith("SMP"); // SMP2 and SMPL are blocks.
      }
    }
    return false;
  }

  /** Furnace reads all of a feature's fields, and then skips what its length says is left. */
  private static Instrument readFeature(
      BlockReader in, Feature feature, int length, Instrument base, int version) {
    BlockReader content = in.fork(in.name() + ", feature " + feature.code());
    Instrument instrument = feature.read(content, length, base, version);
    int used = content.position() - in.position();
    if (used > length) {
      content.warn("read " + used + " bytes where it claims " + length + ", as Furnace does");
    }
    in.skip(length <= in.remaining() ? Math.max(used, length) : used);
    return instrument;
  }

  /** Writes the block, with the features that differ from a new instrument's. */
  public static void write(BlockWriter out, Instrument instrument, int version) {
    Set<Feature> features = changedFeatures(instrument, version);
    // Furnace holds each of these pairs in one structure, and so writes both or neither.
    if (features.contains(Feature.FM) || features.contains(Feature.DRUMS)) {
      features.add(Feature.FM);
      features.add(Feature.DRUMS);
    }
    if (features.contains(Feature.SAMPLE)) {
      features.add(Feature.DPCM_MAP);
    }
    int block = out.beginBlock(TAG);
    writeHeader(out, instrument, version);
    for (Feature feature : features) {
      writeFeature(out, feature.code(), feature.encode(instrument, version));
    }
    for (UnknownFeature feature : instrument.unknownFeatures()) {
      writeUnknown(out, feature);
    }
    out.tag(Feature.END);
    out.endBlock(block);
  }

  /** Returns the features that cannot be left out without losing something. */
  static Set<Feature> changedFeatures(Instrument instrument, int version) {
    Set<Feature> changed = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.ALL) {
      if (feature == Feature.DPCM_MAP
          ? SampleMapFeatures.hasDpcmSettings(instrument.sample().map())
          : !Arrays.equals(feature.encode(instrument, version), DEFAULTS[feature.ordinal()])) {
        changed.add(feature);
      }
    }
    return changed;
  }

  static void writeHeader(BlockWriter out, Instrument instrument, int version) {
    out.u16(version);
    out.u16(instrument.type().ordinal());
  }

  static void writeFeature(BlockWriter out, String code, byte[] content) {
    out.tag(code);
    out.u16(content.length);
    out.bytes(content);
  }

  static void writeUnknown(BlockWriter out, UnknownFeature feature) {
    if (feature.code().equals(Feature.END) || Feature.of(feature.code()) != null) {
      throw new FurnaceException(
          "an unknown feature cannot have the code " + feature.code() + ", which is Furnace's own");
    }
    writeFeature(out, feature.code(), feature.data().toArray());
  }
}
