package org.furkit.core.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.ReadResult;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modules that Furnace would not write but opens. Each is a good one with a few bytes changed. */
class TolerantModuleTest {
  private static final int VERSION_AT = 16;

  // Offsets from the tag of a block whose texts are empty.
  private static final int TICK_RATE = 12;
  private static final int PATTERN_LENGTH = 16;
  private static final int ORDER_COUNT = 18;
  private static final int SONG_ORDERS = 28;
  private static final int PATTERN_CHANNEL = 9;
  private static final int WAVE_LENGTH = 9;
  private static final int WAVE_MAX = 17;
  private static final int SAMPLE_DEPTH = 21;
  private static final int SAMPLE_LOOP_MODE = 22;

  private static final int CHANNELS = 4;
  private static final Subsong TUNE =
      Subsong.builder(CHANNELS)
          .pattern(0, 0, Pattern.parse("C-4 .. 0F 0A01", "E-4"))
          .pattern(1, 0, Pattern.parse("D-4 01 .. ..02", "", "OFF"))
          .build();
  private static final Song SONG =
      Song.builder(ChipType.SMS)
          .wavetables(List.of(Wavetable.of(15, 0, 15)))
          .samples(List.of(Sample.ofPcm8("", 8000, new byte[4])))
          .subsongs(List.of(TUNE, Subsong.builder(CHANNELS).build()))
          .build();

  private final ByteBuffer file =
      ByteBuffer.wrap(Furnace.writeUncompressed(SONG)).order(ByteOrder.LITTLE_ENDIAN);

  private int block(String tag) {
    return new String(file.array(), ISO_8859_1).indexOf(tag);
  }

  private Song read(String... warnings) {
    ReadResult result = Furnace.read(file.array());
    assertEquals(warnings.length, result.warnings().size(), result.warnings().toString());
    for (int i = 0; i < warnings.length; i++) {
      assertTrue(result.warnings().get(i).contains(warnings[i]), result.warnings().get(i));
    }
    return result.song();
  }

  @Test
  void aNumberThatIsNoneGetsItsDefault() {
    file.putFloat(block("INFO") + TICK_RATE, Float.NaN);
    assertEquals(SONG, read("the tick rate from NaN to 60"));
  }

  @Test
  void aNewerNumberOnTheReleasesLayoutIsReadAsTheReleases() {
    file.putShort(VERSION_AT, (short) 245);
    assertEquals(SONG, read("claims format 245"));
  }

  @Test
  void patternsOfNoRowsGetAnEmptyOne() {
    file.putShort(block("INFO") + PATTERN_LENGTH, (short) 0);
    assertEquals(
        Subsong.builder(CHANNELS).patternLength(1).build(),
        read("pattern length from 0 to 1").subsongs().get(0));
  }

  @Test
  void aSubsongOfNoOrdersGetsOne() {
    int at = block("SONG") + SONG_ORDERS;
    file.putShort(block("SONG") + ORDER_COUNT, (short) 0);
    int end = block("ADIR");
    System.arraycopy(file.array(), at + CHANNELS, file.array(), at, end - at - CHANNELS);
    assertEquals(SONG, read("orders from 0 to 1"));
  }

  @Test
  void onlyALaterSubsongMayHaveTooManyRows() {
    file.putShort(block("SONG") + PATTERN_LENGTH, (short) 300);
    assertEquals(256, read("from 300 to 256").subsongs().get(1).patternLength());
    file.putShort(block("INFO") + PATTERN_LENGTH, (short) 300);
    assertThrows(FurnaceException.class, this::read);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "9, 8"})
  void aLaterSubsongMayHaveAnyNumberOfEffectColumns(byte stored, int kept) {
    file.put(block("SONG") + SONG_ORDERS + CHANNELS, stored);
    assertEquals(kept, read("effect columns").subsongs().get(1).channels().get(0).effectColumns());
  }

  @Test
  void aPatternThatIsStoredTwiceHasTheCellsOfBoth() {
    file.put(new String(file.array(), ISO_8859_1).lastIndexOf("PATN") + PATTERN_CHANNEL, (byte) 0);
    assertEquals(
        Pattern.parse("D-4 01 0F 0A02", "E-4", "OFF"), read().subsongs().get(0).patternAt(0, 0));
  }

  @Test
  void aWavetableOfNegativeSizeIsEmpty() {
    file.putInt(block("WAVE") + WAVE_LENGTH, -1).putInt(block("WAVE") + WAVE_MAX, -1);
    assertEquals(List.of(Wavetable.of(0)), read("length", "highest value").wavetables());
  }

  /** Only development builds have depth 15. */
  @ParameterizedTest
  @ValueSource(bytes = {2, 15, 99})
  void aSampleOfUnknownDepthIsEmpty(byte depth) {
    file.put(block("SMP2") + SAMPLE_DEPTH, depth);
    assertEquals(0, read("unknown depth " + depth).samples().get(0).frames());
  }

  @Test
  void anUnknownLoopModeIsForward() {
    file.put(block("SMP2") + SAMPLE_LOOP_MODE, (byte) 7);
    assertEquals(SONG, read("loop mode 7"));
  }

  @Test
  void whatNumbersTheChipsClosesUpOverAnEmptySlot() {
    Chip last = Chip.of(ChipType.SMS).withVolume(0.5f).withFlag("clockSel", 1);
    Song.Builder song =
        Song.builder(List.of(Chip.of(ChipType.PET), last))
            .patchbay(new Patchbay(false, List.of(new Patchbay.Connection(0x10, 1))))
            .samples(List.of(Sample.DEFAULT.withPresence(Ints.of(~2, -1, -1, -1))));
    Song read = Furnace.read(withFirstSlotEmptied(song.build())).song();
    assertEquals(List.of(last), read.chips());
    assertEquals(List.of(new Patchbay.Connection(0, 1)), read.patchbay().connections());
    assertEquals(Ints.of(~1, -1, -1, -1), read.samples().get(0).presence());
  }

  /**
   * Takes the PET's one channel out of INFO's columns, and pads the block so that pointers hold.
   */
  private static byte[] withFirstSlotEmptied(Song song) {
    int firstChipAt = 64;
    int ordersAt = 318;
    int channels = song.channelCount();
    byte[] whole = Furnace.writeUncompressed(song);
    int infoEnd = new String(whole, ISO_8859_1).indexOf("FLAG");
    whole[firstChipAt] = 0;
    // Orders, effect columns, visibility, collapse levels, names and short names: a byte each.
    for (int column = 5; column >= 0; column--) {
      int at = ordersAt + column * channels;
      System.arraycopy(whole, at + 1, whole, at, infoEnd - at - 1);
    }
    return whole;
  }
}
