package org.furkit.vgm.file.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.GZIPOutputStream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.PlayTime;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.VgmTag;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Encoding;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VgmReportTest {
  @Test
  void describesChipsLengthLoopTagsAndMemory() {
    VgmLog log = new VgmLog();
    ChipPort opll = log.addChip(VgmChip.YM2413, 3_579_545);
    opll.useVariant();
    log.addChip(VgmChip.AY8910, 2_000_000).setSettings(0x10);
    log.addChip(VgmChip.NES, 1_789_773);
    ChipPort nes = log.addChip(VgmChip.NES, 1_662_607);
    nes.loadRam(SampleMemory.NES_DPCM, 0xC000, Bytes.of(new byte[100]));
    nes.write(0x15, 0);
    log.waitSamples(22_050);
    log.loopFrom(log.position());
    opll.write(0x10, 1);
    log.waitSamples(44_100);
    Encoding.setTag(log, VgmTag.AUTHOR, "someone");
    byte[] file = Encoding.optimized(log);

    VgmReport report = VgmReport.of(file);
    assertEquals("1.71", report.version());
    assertEquals(file.length, report.size());
    assertEquals(
        List.of(
            new VgmReport.Chip("VRC7", 3_579_545, 1),
            new VgmReport.Chip("YM2149", 2_000_000, 0),
            new VgmReport.Chip("NES APU", 1_789_773, 0),
            new VgmReport.Chip("NES APU", 1_662_607, 1)),
        report.chips());
    assertEquals(
        new PlayTime(Duration.ofMillis(1500), Optional.of(Duration.ofMillis(500))),
        report.playTime());
    assertEquals(Map.of(VgmTag.AUTHOR, "someone"), report.tags());
    assertEquals(
        List.of(new VgmReport.Memory("second NES APU DPCM RAM", 100, OptionalLong.of(0x4000))),
        report.memories());
    assertEquals(List.of(), report.problems());
  }

  @Test
  void measuresTheLoadAfterTheSetUp() {
    VgmLog log = new VgmLog();
    ChipPort psg = log.addChip(VgmChip.SN76489, 3_579_545);
    log.setFrameRate(50);
    for (int writes : new int[] {100, 1, 14, 7, 14}) {
      for (int i = 0; i < writes; i++) {
        psg.write(0, 0xE4);
      }
      log.waitSamples(882);
    }
    VgmReport.Load load = VgmReport.of(Encoding.optimized(log)).load();
    assertEquals(
        new VgmReport.Load(50, 100, 7.2, 14, Duration.ofMillis(40), List.of(0, 1, 14, 7, 14)),
        load);
    assertEquals("▁▂█▅█", load.chart());
  }

  @Test
  void aLongFilesChartKeepsItsPeak() {
    VgmReport.Load load = report("61 FF FF ".repeat(99) + "50 9F 50 BF 62 66").load();
    assertEquals("▁".repeat(59) + "█", load.chart());
    assertEquals(2, load.peak());
  }

  @Test
  void aFileOfVersion101HasNoDataOffsetAndOneClockForAllFm() {
    ByteBuffer file = ByteBuffer.allocate(0x44).order(ByteOrder.LITTLE_ENDIAN);
    file.put(hex("56 67 6D 20")).putInt(0x40).putInt(0x101);
    file.putInt(0x10, 7_670_453).putInt(0x34, -1).put(0x40, hex("52 28 00 66"));
    VgmReport report = VgmReport.of(file.array());
    assertEquals(List.of(new VgmReport.Chip("YM2612", 7_670_453, 1)), report.chips());
    assertEquals(List.of(), report.problems());
  }

  @Test
  void aCompressedBlockCountsAtItsFullSize() {
    assertEquals(
        List.of(new VgmReport.Memory("YM2612 stream bank", 0x200, OptionalLong.empty())),
        report("67 66 40 05 00 00 00 00 00 02 00 00 66").memories());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          50 9F | 0x102: the file ends without an end command
          52 28 | 0x100: a command reaches past the end of the file
          50 9F 05 66 | 0x102: 0x5 is not a command
          67 66 00 FF FF FF 7F 66 | 0x100: a data block reaches past the end of the file
          67 6C 00 00 00 00 00 66 | 0x100: a data block lacks the 0x66
          67 66 80 01 00 00 00 00 66 | 0x100: a data block is too short
          67 66 80 09 00 00 00 00 00 00 00 00 00 00 00 01 66 | 0x100: a data block reaches past the size
          68 66 07 00 00 00 00 C0 00 00 40 00 66 | 0x100: a copy to RAM reads past the end of its bank
          B3 00 00 B3 00 00 66 | 0x100: a write to the Game Boy, which the header does not name
          30 9F 66 | 0x100: a write to a second SN76489
          80 66 | 0x100: a DAC write reads past the end of its bank
          95 00 00 00 00 66 | 0x100: a stream plays before it is given a bank
          91 00 00 01 00 95 00 00 00 00 66 | 0x105: a stream plays a block that its bank lacks
          91 00 00 01 00 93 00 09 00 00 00 01 01 00 00 00 66 | 0x105: a stream starts past the end
          """)
  void namesABadCommandAndItsPlace(String commands, String problem) {
    assertOnlyProblem("at offset " + problem, report(commands));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0x04 | 1 | the header gives a size of 5 bytes, but the file has
          0x08 | 0x200 | the version, 2.00, is not from 1.00 to 1.72
          0x14 | 0x7FFFFFFF | the GD3 offset leads to 0x80000013, where no tag starts
          0x18 | 1 | the header gives a length of 1 samples, but the commands play 735
          0x1C | 0 | the header gives a loop of 735 samples, but no loop offset
          0x1C | 1 | the loop offset leads to 0x1D, where no command starts
          0x20 | 1 | the header gives a loop of 1 samples, but the commands play 735
          0xBC | 0x10000 | the extra header reaches past the end of the file
          0xE4 | 1 | the Lynx Mikey needs version 1.72
          """)
  void namesABadHeaderField(int field, int value, String problem) {
    byte[] file = goodFile();
    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(field, value);
    assertOnlyProblem(problem, VgmReport.of(file));
  }

  @Test
  void aLoopWithoutTimeIsAProblem() {
    VgmLog log = new VgmLog();
    log.addChip(VgmChip.SN76489, 3_579_545);
    log.loopFrom(0);
    assertOnlyProblem("no time passes in the loop", VgmReport.of(Encoding.optimized(log)));
  }

  @Test
  void aTagCutShortIsAProblem() {
    byte[] file = goodFile();
    List<String> problems = VgmReport.of(Arrays.copyOf(file, file.length - 3)).problems();
    assertTrue(
        problems.contains("the GD3 tag reaches past the end of the file"), problems::toString);
  }

  @Test
  void readsAVgz() throws IOException {
    byte[] file = goodFile();
    byte[] packed = gzip(file, 1);
    assertTrue(VgmReport.isVgm(file) && VgmReport.isVgm(packed));
    VgmReport report = VgmReport.of(packed);
    assertEquals(List.of(file.length, packed.length), List.of(report.size(), report.storedSize()));
    assertEquals(List.of(), report.problems());
  }

  @Test
  void refusesWhatCannotBeRead() throws IOException {
    byte[] packed = gzip(goodFile(), 1);
    assertFalse(VgmReport.isVgm(new byte[0]) || VgmReport.isVgm(gzip(new byte[9], 1)));
    assertRefused("not a VGM file", new byte[0x100]);
    assertRefused("cut short within its VGM header", Arrays.copyOf(goodFile(), 0x20));
    assertRefused("the data offset leads to", Arrays.copyOf(goodFile(), 0x80));
    assertRefused("gzip data is cut short", Arrays.copyOf(packed, packed.length - 9));
    packed[packed.length - 5] ^= 1;
    assertRefused("gzip data is damaged", packed);
    assertRefused("limit of 64 MiB", gzip(new byte[1 << 20], 65));
  }

  @Test
  void skipsTheCommandThatDoesNothing() {
    VgmReport report = report("50 9F 00 50 BF 66");
    assertEquals(List.of(), report.problems());
    assertEquals(2, report.chips().get(0).writes());
  }

  @ParameterizedTest
  @CsvSource({
    "K007232, 0xE8, 41 0C 00", "K005289, 0xEC, 42 10 00", "MSM5205, 0xF0, 32 10",
    "MSM5232, 0xF4, 43 01 00", "BSMT2000, 0xF8, C9 01 00 00", "ICS2115, 0xFC, 44 01 00"
  })
  void namesTheChipsThatCameAfterTheLastSpecification(String name, int clockField, String write) {
    byte[] body = hex(write + " 66");
    ByteBuffer file = ByteBuffer.allocate(0x100 + body.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put(hex("56 67 6D 20")).putInt(file.capacity() - 4).putInt(0x172);
    file.putInt(clockField, 3_579_545).putInt(0x34, 0x100 - 0x34).put(0x100, body);
    VgmReport report = VgmReport.of(file.array());
    assertEquals(List.of(new VgmReport.Chip(name, 3_579_545, 1)), report.chips());
    assertEquals(List.of(), report.problems());
  }

  @Test
  void aLengthOneSampleOutIsOnlyAWarning() {
    assertEquals(List.of(), report("70 66").problems());
    assertEquals(
        List.of("the header gives a length of 0 samples, but the commands play 1"),
        report("70 66").warnings());
    assertOnlyProblem("the header gives a length of 0 samples", report("71 66"));
  }

  private static void assertRefused(String cause, byte[] file) {
    String message = assertThrows(FurnaceException.class, () -> VgmReport.of(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void assertOnlyProblem(String start, VgmReport report) {
    List<String> problems = report.problems();
    assertTrue(problems.size() == 1 && problems.get(0).startsWith(start), problems::toString);
  }

  /** Returns a file that loops over one frame. */
  private static byte[] goodFile() {
    VgmLog log = new VgmLog();
    log.loopFrom(0);
    log.addChip(VgmChip.SN76489, 3_579_545).write(0, 0x9F);
    log.waitSamples(735);
    return Encoding.optimized(log);
  }

  /** Reports on some commands behind a header for an SN76489 and a YM2612, of length 0. */
  private static VgmReport report(String commands) {
    byte[] body = hex(commands);
    ByteBuffer file = ByteBuffer.allocate(0x100 + body.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put(hex("56 67 6D 20")).putInt(file.capacity() - 4).putInt(0x171).putInt(3_579_545);
    file.putInt(0x2C, 7_670_453).putInt(0x34, 0x100 - 0x34).put(0x100, body);
    return VgmReport.of(file.array());
  }

  private static byte[] hex(String bytes) {
    return HexFormat.ofDelimiter(" ").parseHex(bytes);
  }

  /** Returns so many gzip members, which unpack as one. */
  private static byte[] gzip(byte[] content, int copies) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(member)) {
      out.write(content);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int i = 0; i < copies; i++) {
      member.writeTo(packed);
    }
    return packed.toByteArray();
  }
}
