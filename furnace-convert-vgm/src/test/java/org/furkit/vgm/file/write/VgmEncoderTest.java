package org.furkit.vgm.file.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.VgmTag;
import org.furkit.vgm.file.BankLayout;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.DacStream;
import org.furkit.vgm.file.DramWidth;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.Encoding;
import org.furkit.vgm.file.SampleBank;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.player.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VgmEncoderTest {
  private static final int CLOCK = 4_000_000;

  private final VgmLog log = new VgmLog();
  private final Encoding encoding = new Encoding();

  @ParameterizedTest
  @CsvSource({
    "SN76489, 0, 50 12, 30 12",
    "SN76489, 1, 4F 12, 3F 12",
    "YM2413, 0x20, 51 20 12, A1 20 12",
    "YM2612, 0x130, 53 30 12, A3 30 12",
    "AY8910, 7, A0 07 12, A0 87 12",
    "SCC, 0x301, D2 03 01 12, D2 83 01 12",
    "SEGA_PCM, 0x86, C0 86 00 12, C0 86 80 12",
    "WONDERSWAN, 0x10, BC 10 12, BC 90 12",
    "WONDERSWAN, 0x1020, C6 00 20 12, C6 80 20 12"
  })
  void writesAreSpelledForBothChips(VgmChip chip, int register, String first, String second) {
    log.addChip(chip, CLOCK).write(register, 0x12);
    log.addChip(chip, CLOCK).write(register, 0x12);
    assertEquals(first + " " + second, commands());
  }

  @Test
  void qsoundTakesItsValueFirst() {
    log.addChip(VgmChip.QSOUND, CLOCK).write(0x02, 0x1234);
    assertEquals("C4 12 34 02", commands());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 70, 61 01 00",
    "16, 7F, 61 10 00",
    "32, 7F 7F, 61 20 00",
    "33, 61 21 00, 61 21 00",
    "735, 62, 62",
    "736, 62 70, 61 E0 02",
    "882, 63, 63",
    "1617, 62 63, 62 63",
    "65536, 61 FF FF 70, 61 FF FF 61 01 00"
  })
  void waitsTakeTheFewestBytes(int samples, String shortest, String plain) {
    encoding.economy = Economy.SMALLEST;
    log.waitSamples(samples);
    assertEquals(shortest, commands());
    encoding.plainWaits = true;
    assertEquals(plain, commands());
  }

  @Test
  void aTickHasOneWaitCommandThoughItsWritesAreDropped() {
    ChipPort psg = log.addChip(VgmChip.AY8910, CLOCK);
    for (int tick = 0; tick < 2; tick++) {
      psg.write(8, 0x0F);
      log.pass(3, false);
      psg.write(8, 0x0F);
      log.waitSamples(1467);
    }
    assertEquals("A0 08 0F 61 BE 05 61 BE 05", commands());
  }

  @ParameterizedTest
  @CsvSource({
    "441, 4, 50 90 62 50 91 50 92 50 93 62",
    "882, 4, 50 90 62 50 91 62 50 92 62 62 50 93 62",
    "100, 2, 50 90 50 91 62"
  })
  void ticksMoveToTheNearestFrameBeforeTheEnd(int tickSamples, int ticks, String expected) {
    ChipPort psg = log.addChip(VgmChip.SN76489, CLOCK);
    for (int tick = 0; tick < ticks; tick++) {
      psg.write(0, 0x90 + tick);
      log.waitSamples(tickSamples);
    }
    encoding.frameRate = 60;
    assertEquals(expected, commands());
  }

  @Test
  void framesMakeAWholeLoopAndKeepATicksWritesTogether() {
    ChipPort psg = log.addChip(VgmChip.SN76489, CLOCK);
    log.waitSamples(1000);
    log.loopFrom(log.position());
    psg.write(0, 0x90);
    log.pass(600, false);
    psg.write(0, 0x91);
    log.waitSamples(1000);
    encoding.frameRate = 50;
    assertEquals("63 50 90 50 91 63 63", commands());
    assertEquals(List.of(3 * 882, 2 * 882), List.of(file().getInt(0x18), file().getInt(0x20)));
  }

  @Test
  void waitsMergeAroundDroppedWritesButNotAcrossTheLoopPoint() {
    ChipPort psg = log.addChip(VgmChip.AY8910, CLOCK);
    for (int frame = 0; frame < 5; frame++) {
      if (frame == 4) {
        log.loopFrom(log.position());
      }
      psg.write(8, 0x0F);
      log.waitSamples(735);
    }
    assertEquals("A0 08 0F 62 62 62 62 62", commands());
    encoding.economy = Economy.SMALLEST;
    assertEquals("A0 08 0F 61 7C 0B 62", commands());
    ByteBuffer file = file();
    assertEquals(0x62, file.get(0x1C + file.getInt(0x1C)));
    assertEquals(List.of(3675, 735), List.of(file.getInt(0x18), file.getInt(0x20)));
  }

  @ParameterizedTest
  @CsvSource({"0x150, 0x40, 0", "0x151, 0x80, 0", "0x160, 0x80, 32", "0x161, 0x100, 32"})
  void theHeaderHasOnlyTheFieldsOfItsVersion(int version, int size, int volume) {
    log.addChip(VgmChip.SN76489, CLOCK);
    log.addChipVolume(new ChipVolume(VgmChip.SN76489, false, false, 0x100));
    log.setVolume(32);
    encoding.version = version;
    ByteBuffer file = file();
    assertEquals(version, file.getInt(0x08));
    assertEquals(size, 0x34 + file.getInt(0x34));
    assertEquals(volume, size > 0x7C ? file.get(0x7C) : 0);
  }

  @Test
  void aSecondChipsOwnClockNeedsTheExtraHeader() {
    log.addChip(VgmChip.AY8910, 1_000_000);
    log.addChip(VgmChip.AY8910, 2_000_000);
    assertEquals(2_000_000, VgmReport.of(encoding.encode(log)).chips().get(1).clock());
    assertEquals(List.of(), encoding.warnings);
    encoding.version = 0x161;
    assertEquals(1_000_000, VgmReport.of(encoding.encode(log)).chips().get(1).clock());
    assertTrue(encoding.warnings.get(0).contains("needs VGM 1.70"));
  }

  @ParameterizedTest
  @CsvSource({
    "GAME_BOY, 1, 0x160, 'the Game Boy needs VGM 1.61 or later, not 1.60'",
    "SN76489, 2, 0x150, 'a second SN76489 needs VGM 1.51 or later, not 1.50'",
    "MIKEY, 1, 0x171, 'the Lynx Mikey needs VGM 1.72 or later, not 1.71'"
  })
  void aChipTooNewForTheVersionIsRefused(VgmChip chip, int count, int version, String message) {
    for (int i = 0; i < count; i++) {
      log.addChip(chip, CLOCK);
    }
    assertEquals(chip == VgmChip.MIKEY ? 0x172 : 0x171, file().getInt(0x08));
    encoding.version = version;
    assertEquals(message, assertThrows(FurnaceException.class, this::file).getMessage());
  }

  @Test
  void aVgzIsTheSameFileInGzip() throws IOException {
    log.addChip(VgmChip.SN76489, CLOCK).write(0, 0x9F);
    byte[] plain = encoding.encode(log);
    encoding.gzip = true;
    byte[] packed = encoding.encode(log);
    assertArrayEquals(plain, new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes());
  }

  @Test
  void tagsKeepAllTextThatUtf16CanHold() {
    Encoding.setTag(log, VgmTag.TITLE, "港 🎵");
    Encoding.setTag(log, VgmTag.NOTES, "a\0b" + (char) 0xDC80);
    VgmReport report = VgmReport.of(encoding.encode(log));
    assertEquals("港 🎵", report.tags().get(VgmTag.TITLE));
    assertEquals("a�b�", report.tags().get(VgmTag.NOTES));
  }

  @Test
  void aPatternHintIsADataBlock() {
    log.addPatternHint(2, 8, 5, 6);
    assertEquals("67 66 FE 05 00 00 00 01 02 08 05 06", commands());
  }

  @Test
  void onlyPlayedSamplesAndNeededStreamCommandsAreKept() {
    DacStream stream = stream(VgmChip.YM2612, 0x2A);
    stream.stop();
    for (int i = 0; i < 2; i++) {
      stream.setRate(0x1000);
      stream.play(1, true, false);
    }
    stream.playRange(2, 2, false, false);
    assertEquals(
        "67 66 00 03 00 00 00 01 02 03 90 00 02 00 2A 91 00 00 01 00 92 00 00 10 00 00"
            + " 95 00 00 00 01 95 00 00 00 01 93 00 01 00 00 00 01 02 00 00 00",
        commands());
    encoding.economy = Economy.NONE;
    assertTrue(commands().startsWith("67 66 00 01 00 00 00 7F 67 66 00 03"));
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, 52 2A 01 71 52 2A 02 71 52 2A 03 73",
    "true, false, 52 2A 01 71 52 2A 02 71 52 2A 03 71 52 2A 01 71",
    "false, true, 52 2A 03 71 52 2A 02 71 52 2A 01 73"
  })
  void beforeVersion160StreamsBecomeWrites(boolean looped, boolean reversed, String expected) {
    DacStream stream = stream(VgmChip.YM2612, 0x2A);
    stream.setRate(22_050);
    stream.play(1, looped, reversed);
    log.waitSamples(8);
    encoding.version = 0x151;
    assertEquals(expected, commands());
  }

  @Test
  void aRenderedHuc6280StreamSelectsItsChannelAndGivesItBack() {
    DacStream stream = stream(VgmChip.HUC6280, 0x506);
    stream.port().write(0, 1);
    stream.setRate(44_100);
    stream.play(1, false, false);
    log.waitSamples(2);
    stream.stop();
    stream.port().write(2, 0x55);
    log.waitSamples(2);
    encoding.streamsAsWrites = true;
    assertEquals("B9 00 05 B9 06 01 70 B9 06 02 B9 00 01 70 B9 02 55 71", commands());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 15, 16, 740})
  void theDacIsFedFromABankThatHoldsARepeatOnce(int wait) {
    ChipPort fm = log.addChip(VgmChip.YM2612, CLOCK);
    for (int i = 0; i < 1000; i++) {
      if (i == 450) {
        log.loopFrom(log.position());
      }
      fm.write(0x2A, i % 100);
      log.waitSamples(wait + i % 2);
    }
    byte[] banked = encoding.encode(log);
    encoding.plainWaits = true;
    byte[] plain = encoding.encode(log);
    assertEquals(Player.looping(plain, 0).writes(), Player.looping(banked, 0).writes());
    assertTrue(VgmReport.of(banked).memories().get(0).used() <= 100);
    assertTrue(Player.once(banked).opcodes().stream().noneMatch(opcode -> opcode == 0x52));
    assertTrue(Player.once(plain).opcodes().stream().noneMatch(op -> op >= 0x70 && op <= 0x8F));
  }

  @ParameterizedTest
  @CsvSource({
    "AS_LOGGED, 57 02 21 57 03 01 57 04 3F 57 05 01 57 01 C1",
    "EIGHT_BITS, 57 01 02 57 02 21 57 03 01 57 04 3F 57 05 01 57 01 C2",
    "ONE_BIT, 57 01 00 57 02 08 57 03 09 57 04 FF 57 05 09 57 01 C0"
  })
  void aYm2608IsAddressedForItsRam(DramWidth ram, String expected) {
    ChipPort opna = log.addChip(VgmChip.YM2608, CLOCK);
    int[] startAndStop = {0x21, 0x01, 0x3F, 0x01};
    for (int i = 0; i < startAndStop.length; i++) {
      opna.write(0x102 + i, startAndStop[i]);
    }
    opna.write(0x101, 0xC1);
    encoding.adpcmRam = ram;
    assertEquals(expected, commands());
  }

  @Test
  void aRomBlockStatesItsSize() {
    log.addChip(VgmChip.Y8950, CLOCK);
    log.addChip(VgmChip.Y8950, CLOCK)
        .loadRom(SampleMemory.Y8950_ADPCM, 0x40000, Bytes.of((byte) 9));
    assertEquals("67 66 88 09 00 00 80 00 00 04 00 00 00 00 00 09", commands());
  }

  @Test
  void theSmallestFileHasOnlyAsMuchOfASampleAsIsSent() {
    DacStream stream = streamOfEightBytes();
    stream.play(0, false, false);
    log.waitSamples(2);
    stream.stop();
    assertTrue(commands().startsWith("67 66 00 08 00 00 00 01 02 03 04 05 06 07 08 90"));
    encoding.economy = Economy.SMALLEST;
    assertTrue(commands().startsWith("67 66 00 04 00 00 00 01 02 03 04 90"), commands());
  }

  @Test
  void otherLevelsGetACopyOfWhatIsSent() {
    DacStream stream = streamOfEightBytes();
    stream.setLevels(Bytes.of(new byte[] {0, 10, 20, 30, 40, 50, 60, 70, 80}));
    stream.play(0, false, true);
    log.waitSamples(1);
    stream.stop();
    assertTrue(commands().startsWith("67 66 00 03 00 00 00 3C 46 50 90"), commands());
    assertTrue(commands().endsWith("93 00 00 00 00 00 11 03 00 00 00 70 94 00"), commands());
  }

  @ParameterizedTest
  @CsvSource({"ONE_BLOCK, 08 00, 00 00", "COPY_PER_RATE, BE 05, DF 02"})
  void oneBlockCanHoldACopyForEachRate(BankLayout layout, String size, String secondOffset) {
    DacStream stream = streamOfEightBytes();
    stream.play(0, false, false);
    log.waitSamples(16);
    stream.setRate(8000);
    stream.play(0, false, false);
    encoding.bankLayout = layout;
    assertTrue(commands().startsWith("67 66 00 " + size), commands());
    assertTrue(commands().endsWith("93 00 " + secondOffset + " 00 00 01 08 00 00 00"));
  }

  @Test
  void startsWithinAFrameOfEachOtherGetCopiesAFrameApart() {
    DacStream stream = streamOfEightBytes();
    stream.setRate(600);
    stream.play(0, false, false);
    log.waitSamples(735);
    stream.playRange(2, 6, false, false);
    encoding.bankLayout = BankLayout.COPY_PER_RATE;
    assertTrue(
        commands().startsWith("67 66 00 14 00 00 00 01 02 03 04 05 06 07 08 80 80 03 04 05"),
        commands());
    assertTrue(commands().endsWith("93 00 0A 00 00 00 01 06 00 00 00"), commands());
  }

  private DacStream streamOfEightBytes() {
    SampleBank bank = log.bank(BankType.UNSIGNED_8);
    bank.add(Bytes.of(new byte[] {1, 2, 3, 4, 5, 6, 7, 8}));
    DacStream stream = log.addChip(VgmChip.YM2612, CLOCK).addStream(0x2A, bank);
    stream.setRate(44_100);
    return stream;
  }

  @Test
  void dpcmIsLoadedByRamBlocksUnlessCopiesAreAskedFor() {
    ChipPort nes = log.addChip(VgmChip.NES, CLOCK);
    for (int bank : new int[] {1, 1, 2, 1}) {
      nes.loadRam(SampleMemory.NES_DPCM, 0xC000, Bytes.of((byte) bank));
      log.waitSamples(1);
    }
    String load = "67 66 C2 03 00 00 00 00 C0 ";
    assertEquals(load + "01 70 70 " + load + "02 70 " + load + "01 70", commands());
    List<String> loaded = Player.once(encoding.encode(log)).trace();
    encoding.copyDpcm = true;
    assertTrue(commands().endsWith("68 66 07 00 00 00 00 C0 00 01 00 00 70"));
    assertEquals(loaded, Player.once(encoding.encode(log)).trace());
  }

  @Test
  void aLogTooLongForTheHeaderIsRefused() {
    log.waitSamples(Integer.MAX_VALUE);
    String message = assertThrows(FurnaceException.class, () -> log.waitSamples(1)).getMessage();
    assertTrue(message.contains("13 hours"), message);
  }

  /** Returns a stream on a bank of two samples: 7F, and 01 02 03. */
  private DacStream stream(VgmChip chip, int register) {
    SampleBank bank = log.bank(BankType.UNSIGNED_8);
    bank.add(Bytes.of((byte) 0x7F));
    bank.add(Bytes.of((byte) 1, (byte) 2, (byte) 3));
    return log.addChip(chip, CLOCK).addStream(register, bank);
  }

  private ByteBuffer file() {
    return ByteBuffer.wrap(encoding.encode(log)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the bytes between the header and the end command. */
  private String commands() {
    ByteBuffer file = file();
    return HexFormat.ofDelimiter(" ")
        .withUpperCase()
        .formatHex(file.array(), 0x34 + file.getInt(0x34), 0x14 + file.getInt(0x14) - 1);
  }
}
