package org.furkit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.Zlib;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;
import org.furkit.core.reader.ModuleReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The entry point: the three kinds of file, and input that it refuses. */
class FurnaceTest {
  private static final int VERSION_AT = 16;
  private static final int HEADER_POINTER_AT = 20;
  private static final int PATTERN_COUNT_AT = 60;
  private static final int FIRST_CHIP_AT = 64;

  /** Where INFO's pointers start when the title and the author are empty. */
  private static final int POINTERS_AT = 314;

  private static final Song SONG =
      Song.builder(ChipType.SMS)
          .subsongs(List.of(Subsong.builder(4).pattern(0, 0, Pattern.parse("C-4")).build()))
          .build();

  private static ByteBuffer plain(Song song) {
    return ByteBuffer.wrap(Furnace.writeUncompressed(song)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void assertRefused(byte[] file, String words) {
    String message = assertThrows(FurnaceException.class, () -> Furnace.read(file)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void readsEachKindOfFileByItsContent(@TempDir Path folder) throws IOException {
    Instrument bass = Instrument.builder(InstrumentType.OPN).name("bass").build();
    for (FurnaceFile file :
        List.of(
            SONG,
            new InstrumentFile(FormatVersion.RELEASE, bass, List.of(), List.of()),
            new WavetableFile(FormatVersion.NEWEST, Wavetable.of(15, 0, 15)))) {
      Path path = Files.write(folder.resolve("file"), Furnace.write(file));
      assertEquals(
          new ReadResult(file, file.formatVersion(), List.of(), List.of()), Furnace.read(path));
      assertEquals(file instanceof Song, Zlib.isCompressed(Files.readAllBytes(path)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', empty",
    "'PK\3\4...', zip archive",
    "'\n <!DOCTYPE HTML><html>', web page",
    "version https://git-lfs.github.com/spec/v1, git lfs pull",
    ".DelekDefleMask.., DefleMask",
    "Furnace-B module.., Furnace-B",
    "FINB...., Furnace-B",
    "Extended Module: song, FastTracker",
    "Vgm ...., VGM",
    "-Furnace mod, truncated",
    "xylophone, not a Furnace"
  })
  void namesAForeignFile(String start, String words) {
    byte[] file = start.getBytes(StandardCharsets.ISO_8859_1);
    assertRefused(file, words);
    assertRefused(Zlib.deflate(file), words);
  }

  @Test
  void namesAModuleThatWentThroughATextEncoding() {
    for (byte[] file : List.of(Furnace.write(SONG), Furnace.writeUncompressed(SONG))) {
      String latin = new String(file, StandardCharsets.ISO_8859_1);
      String replaced = new String(file, StandardCharsets.UTF_8);
      assertRefused(latin.getBytes(StandardCharsets.UTF_8), "text encoding");
      assertRefused(latin.getBytes(StandardCharsets.UTF_16), "text encoding");
      assertRefused(replaced.getBytes(StandardCharsets.UTF_8), "text encoding");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\\9C\\BC",
        "x\\x9c\\xbc",
        "b'x\\x9c",
        "x\\234\\274",
        "x%DA",
        "x<9c><bc>",
        "-Furnace module-\\E8\\00"
      })
  void namesAModuleThatWasSavedWithEscapes(String start) {
    assertRefused(start.getBytes(StandardCharsets.US_ASCII), "mangled by a text");
  }

  @Test
  void namesTheFaultOfADamagedModule() {
    assertRefused(plain(SONG).putShort(VERSION_AT, (short) 999).array(), "format 999 is newer");

    assertRefused(plain(SONG).putInt(HEADER_POINTER_AT, -1).array(), "offset 4294967295");
    assertRefused(plain(SONG).putInt(PATTERN_COUNT_AT, -1).array(), "4294967295 patterns");
    assertRefused(plain(SONG).put(FIRST_CHIP_AT, (byte) 0xF2).array(), "chip 0xF2 is unknown");
    assertRefused(plain(SONG).put(FIRST_CHIP_AT, (byte) 0).array(), "number of chips is 0");
    assertRefused(plain(SONG).putInt(POINTERS_AT, 32).array(), "expected a PATN block");
    byte[] compressed = Furnace.write(SONG);
    compressed[compressed.length - 1]++;
    assertRefused(compressed, "compressed data is damaged");
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 9 << 20})
  void theSizeLimitIsExact(int frames) {
    Song song =
        SONG.toBuilder().samples(List.of(Sample.ofPcm8("", 8000, new byte[frames]))).build();
    int size = Furnace.writeUncompressed(song).length;
    byte[] file = Furnace.write(song);
    assertEquals(song, Furnace.read(file, size).file());
    FurnaceException refusal =
        assertThrows(FurnaceException.class, () -> Furnace.read(file, size - 1));
    assertTrue(refusal.getMessage().contains("limit of " + (size - 1) + " bytes"));
    file[file.length - 1]++;
    assertRefused(file, "compressed data is damaged");
  }

  @Test
  void pointersMayShareASmallBlockButNotALargeOne() {
    assertEquals(200, Furnace.read(withOneSampleShared(1000)).song().samples().size());
    assertRefused(withOneSampleShared(1 << 20), "same data again and again");
  }

  private static byte[] withOneSampleShared(int frames) {
    List<Sample> samples = new ArrayList<>(Collections.nCopies(200, Sample.DEFAULT));
    samples.set(0, Sample.ofPcm8("", 8000, new byte[frames]));
    ByteBuffer file = plain(SONG.toBuilder().samples(samples).build());
    for (int i = 1; i < samples.size(); i++) {
      file.putInt(POINTERS_AT + 4 * i, file.getInt(POINTERS_AT));
    }
    return file.array();
  }

  @Test
  void rowsAndEffectsAreCountedAgainstTheirLimit() {
    Pattern pattern = Pattern.parse("C-4 .. .. 0A01 0102", "", "OFF");
    Subsong subsong = Subsong.builder(4).pattern(0, 0, pattern).build();
    byte[] file = plain(SONG.toBuilder().subsongs(List.of(subsong)).build()).array();
    assertEquals(List.of(subsong), ModuleReader.read(file, 8, new ReadLog()).subsongs());
    assertThrows(FurnaceException.class, () -> ModuleReader.read(file, 7, new ReadLog()));
  }
}
