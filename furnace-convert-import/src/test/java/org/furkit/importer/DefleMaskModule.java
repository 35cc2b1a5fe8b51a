package org.furkit.importer;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furkit.core.format.BlockWriter;

/**
 * Writes a module of any version and system: one order of one row, which is the same in every
 * channel, and an FM patch, a standard instrument, a wavetable and a sample where the version has
 * them. A test changes the fields that it is about.
 */
final class DefleMaskModule {
  static final int YMU759 = 0x01;
  static final int GENESIS = 0x02;

  /** The number of channels of each system. */
  static final SortedMap<Integer, Integer> CHANNELS = new TreeMap<>();

  static {
    CHANNELS.putAll(Map.of(0x01, 17, 0x02, 10, 0x03, 4, 0x04, 4, 0x05, 6, 0x06, 5, 0x07, 3));
    CHANNELS.putAll(Map.of(0x08, 13, 0x09, 13, 0x0A, 8, 0x42, 13, 0x43, 13, 0x46, 11, 0x47, 3));
    CHANNELS.putAll(Map.of(0x49, 16, 0x86, 6));
  }

  int rowInstrument = 0;
  int samplePitch = 5;
  int sampleVolume = 50;
  boolean fixedArpeggio;

  private final int version;
  private final int system;
  private final BlockWriter out = new BlockWriter();

  DefleMaskModule(int version, int system) {
    this.version = version;
    this.system = system;
  }

  /** Returns the file, uncompressed. */
  byte[] bytes() {
    header();
    int channels = CHANNELS.getOrDefault(system, 0);
    for (int channel = 0; channel < channels; channel++) {
      put(0);
      since(25, 5, "intro");
      if ((version == 4 || version == 5) && channel < 16) {
        put(rowInstrument);
      }
    }
    instruments();
    if (version >= 12) {
      put(1, Fixtures.int32(2), steps(3, 15));
    }
    for (int channel = 0; channel < channels; channel++) {
      row();
    }
    sample();
    return out.toByteArray();
  }

  private void header() {
    boolean ringtone = system == YMU759 && version < 16;
    put(".DelekDefleMask.", version);
    since(9, system);
    put(new byte[ringtone ? 3 : 0], 4, "Tide", 3, "Ann", new byte[ringtone ? 8 : 0]);
    since(13, 3, 12);
    put(1, 5);
    since(8, 7, 0, 1);
    since(11, "120");
    put(version >= 24 ? Fixtures.int32(1) : Fixtures.bytes(1), 1);
    if (version >= 4 && version < 20) {
      put(2);
    }
  }

  private void instruments() {
    if (version < 6) {
      for (int i = 0; i < 16; i++) {
        patch();
      }
      return;
    }
    put(version >= 11 ? 2 : 1, 4, "Bass");
    since(11, 1);
    patch();
    if (version >= 11) {
      put(4, "Lead", 0);
      standard();
    }
  }

  /** Algorithm 1 and feedback 5, with operators whose levels are 20 to 23. */
  private void patch() {
    put(version >= 19 ? Fixtures.bytes(1, 5, 2) : Fixtures.bytes(1, 0, 5, 0, 2, 0, 1));
    since(6, 1);
    for (int level = 20; level < 24; level++) {
      if (version >= 19) {
        put(0, 31, 10, 2, 12, 3, level, 3);
      } else {
        put(0, 31, 0, 10, 0, 0, 0, new byte[version < 17 ? 1 : 0], 2, 12, 3, 0, level, 0, 0);
      }
      since(6, 1, 1, 2, 8);
    }
  }

  private void standard() {
    boolean envelope = system == 0x04 && version >= 18;
    if (!envelope) {
      put(2, steps(12, 0), 255);
    }
    put(2, steps(12, 19), 255);
    since(16, fixedArpeggio ? 1 : 0);
    put(1, steps(2), 0, 1, steps(1), 255);
    if ((system & 0xF) == 0x07) {
      put(0, 0, 1, 0, 1, 2, 3, 4, 50, 0, 1, 1, Fixtures.padded(1, version < 17 ? 4 : 1));
      put(1, 9, 100, 0, 0, 1, 0);
    }
    if (envelope) {
      put(11, 1, 3, 64);
    }
  }

  /** E-3, volume 0x22, effect E5C0. */
  private void row() {
    since(10, 1);
    if (version >= 9) {
      IntStream.of(4, 3, 0x22, 0xE5, 0xC0, rowInstrument).forEach(out::s16);
    } else {
      put(4, 3, 0x22, 0xE5, 0xC0);
      since(6, rowInstrument);
    }
  }

  /** The frames 1000, -2000, 30000 and 4000, of which version 27 keeps the middle two. */
  private void sample() {
    put(1, version < 11 ? Fixtures.bytes(20, Fixtures.int32(8)) : Fixtures.int32(4));
    since(23, 4, "Kick");
    since(11, 3, samplePitch, sampleVolume);
    since(22, 16);
    since(27, Fixtures.int32(1), Fixtures.int32(3));
    IntStream.of(1000, -2000, 30000, 4000).forEach(out::s16);
  }

  private byte[] steps(int... values) {
    return Fixtures.bytes(
        IntStream.of(values)
            .mapToObj(value -> Fixtures.padded(value, version >= 14 ? 4 : 1))
            .toArray());
  }

  private void since(int first, Object... parts) {
    if (version >= first) {
      put(parts);
    }
  }

  private void put(Object... parts) {
    out.bytes(Fixtures.bytes(parts));
  }
}
