package org.furkit.vgm.export.tool;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.VgmTarget;
import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.player.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolsTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aChipThatTheToolLacksIsLeftOut() {
    Song song = Tune.on(ChipType.SMS, ChipType.OPLL, ChipType.SMS).song();
    assertEquals(1, VgmReport.of(export(song, VgmTarget.PSGLIB)).chips().size());
    assertEquals(
        List.of(
            "chip 2 (Yamaha YM2413 (OPLL)) is left out: PSGlib has no such chip",
            "chip 3 (TI SN76489) is left out: PSGlib has no room for another"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "PSGLIB, SMS, 50, 0x63, 16",
    "PSGLIB, SMS, 30, 0x62, 32",
    "ADVGM, GB, 60, 0x62, 16",
    "GB_STUDIO, GB, 64, 0x61, 64"
  })
  void aTickRateThatFitsKeepsItsTiming(
      VgmTarget target, ChipType type, int hertz, int wait, int frames) {
    Song song = Tune.on(type).timing(timing -> timing.withTickRate(hertz)).rows(0, "C-4").song();
    byte[] file = export(song, VgmOptions.builder().target(target).loop(false));
    assertEquals(frames, Collections.frequency(Player.once(file).opcodes(), wait));
    assertEquals(List.of(), warnings);
  }

  @Test
  void anotherTickRateIsWarnedOfWhereItStarts() {
    export(Tune.on(ChipType.GB).rows(0, "C-4", "", "", "... .. .. C032").song(), VgmTarget.ADVGM);
    assertWarns(
        "the tick rate of 50 Hz does not fit the 60 Hz of advgm, so each tick moves to the nearest frame (from order 00, row 3)");
  }

  @Test
  void framesThatWereAskedForNeedNoWarning() {
    Song song = Tune.on(ChipType.GB).timing(timing -> timing.withTickRate(50)).song();
    export(song, VgmOptions.builder().target(VgmTarget.ADVGM).frames(60));
    assertEquals(List.of(), warnings);
    export(song, VgmOptions.builder().target(VgmTarget.ADVGM).frames(50));
    assertWarns("play too fast");
  }

  @Test
  void aChipIsRetunedToTheToolsBoard() {
    Song spectrum = Tune.on(ChipType.AY8910).flag("customClock", 1_000_000).rows(0, "A-4").song();
    byte[] file = export(spectrum, VgmTarget.MSXGL);
    assertEquals(1_789_772, VgmReport.of(file).chips().get(0).clock());
    Song msx = Tune.on(ChipType.AY8910).rows(0, "A-4").song();
    assertEquals(
        Player.once(export(msx, VgmOptions.builder())).writes(), Player.once(file).writes());
  }

  @ParameterizedTest
  @CsvSource({
    "VGMPLAY_MSX, OPL2, 3000000, 3579545",
    "VGMPLAY_MSX, YM2203, 3579545, 4000000",
    "VGMPLAY_MSX, YM2612, 6125000, 7670453",
    "MEGAGRRL, YM2612, 6125000, 7670453",
    "MEGAGRRL, YM2612, 8000000, 8000000",
    "MEGAGRRL, OPL2, 3000000, 3000000"
  })
  void aClockStaysOnlyIfTheHardwareCanMakeIt(
      VgmTarget target, ChipType type, int inSong, int inFile) {
    byte[] file = export(Tune.on(type).flag("customClock", inSong).song(), target);
    assertEquals(inFile, VgmReport.of(file).chips().get(0).clock());
  }

  @Test
  void aBoardsPrescalerIsLeftAlone() {
    Song usual = Tune.on(ChipType.YM2203).rows(0, "A-4").song();
    Song doubled = Tune.on(ChipType.YM2203).flag("prescale", 1).rows(0, "A-4").song();
    assertArrayEquals(export(usual, VgmTarget.VGMPLAY_MSX), export(doubled, VgmTarget.VGMPLAY_MSX));
  }

  @Test
  void megaGrrlIsWarnedOfChipsOnDifferentBoards() {
    export(Tune.on(ChipType.YM2612, ChipType.SMS).song(), VgmTarget.MEGAGRRL);
    export(Tune.on(ChipType.YM2151).song(), VgmTarget.MEGAGRRL);
    assertEquals(List.of(), warnings);
    export(Tune.on(ChipType.YM2151, ChipType.SMS).song(), VgmTarget.MEGAGRRL);
    assertWarns("no board of MegaGRRL has all these chips");
  }

  @Test
  void msxglsLoopStartsWithAByteThatItMaySkip() {
    Song song = Tune.on(ChipType.AY8910).rows(0, "A-4", "C-5").song();
    byte[] plain = export(song, VgmOptions.builder().frames(60));
    byte[] padded = export(song, VgmTarget.MSXGL);
    int loop =
        Header.LOOP_OFFSET
            + ByteBuffer.wrap(padded).order(LITTLE_ENDIAN).getInt(Header.LOOP_OFFSET);
    assertEquals(Opcode.NO_OPERATION, padded[loop]);
    assertArrayEquals(
        Arrays.copyOfRange(plain, loop, plain.length),
        Arrays.copyOfRange(padded, loop + 1, padded.length));
  }

  @Test
  void framesAreNamedAsWhatKeepsSamplesOffAPsg() {
    Song song = sampled(ChipType.AY8910, Kit.sample(100)).rows(0, "C-4 00").song();
    export(song, VgmOptions.builder().target(VgmTarget.MSXGL).pcm(PcmMode.WRITES));
    assertWarns("frames leave no room for the writes of samples on the PSG");
  }

  @Test
  void msxglGetsNoDataBlock() {
    Song song = sampled(ChipType.Y8950, Kit.sample(100)).rows(9, "", "C-4 00").song();
    assertFalse(Player.once(export(song, VgmTarget.MSXGL)).opcodes().contains(0x67));
    assertWarns("is left out: MSXgl loads no samples (from order 00, row 1)");
  }

  @Test
  void vgmPlayMsxGetsSamplesAsWrites() {
    Song song = sampled(ChipType.YM2612, Kit.sample(100)).rows(5, "C-4 00").song();
    Player player = Player.once(export(song, VgmTarget.VGMPLAY_MSX));
    assertTrue(player.opcodes().stream().noneMatch(opcode -> opcode >= 0x90 && opcode <= 0x95));
    assertTrue(player.writes().stream().filter(write -> write.register() == 0x2A).count() > 20);
  }

  @Test
  void megaGrrlGetsOneBlockForAnyNumberOfSamples() {
    Tune tune = Tune.on(ChipType.YM2612).length(45);
    String[] rows = new String[45];
    for (int i = 0; i < rows.length; i++) {
      tune.sample(Kit.sample(20 + i)).instrument(Kit.sampler(i));
      rows[i] = "C-4 %02X".formatted(i);
    }
    byte[] file = export(tune.rows(5, rows).song(), VgmTarget.MEGAGRRL);
    assertEquals(1, Collections.frequency(Player.once(file).opcodes(), 0x67));
    assertEquals(List.of(), warnings);
  }

  @Test
  void patternHintsStopAtTheToolsLastBlock() {
    Song song = Tune.on(ChipType.SMS).length(1).orders(new int[50]).song();
    byte[] file = export(song, VgmOptions.builder().target(VgmTarget.MEGAGRRL).patternHints(true));
    assertEquals(40, Collections.frequency(Player.once(file).opcodes(), 0x67));
    assertWarns("at most 40 data blocks (from order 28, row 0)");
  }

  @Test
  void sgdkIsWarnedOfLoopsAndOfChangesDuringANote() {
    Sample looped = Kit.sample(1000).withLoop(Sample.Loop.of(0, 1000));
    export(sampled(ChipType.YM2612, looped).rows(5, "C-4 00").song(), VgmTarget.SGDK);
    assertWarns("loops, which SGDK cannot do");
    warnings.clear();
    Song fading = sampled(ChipType.YM2612, Kit.sample(1000)).rows(5, "C-4 00", "... .. 60").song();
    byte[] file = export(fading, VgmOptions.builder().target(VgmTarget.SGDK).loop(false));
    assertEquals(1, Collections.frequency(Player.once(file).opcodes(), 0x93));
    assertWarns("cannot change them during a note (from order 00, row 1)");
  }

  @Test
  void sgdkIsWarnedOfItsSixtyFourthSample() {
    String[] rows =
        IntStream.range(0, 70)
            .mapToObj(row -> "C-4 00 %02X".formatted(0x7F - row % 2) + " 90%02X".formatted(row))
            .toArray(String[]::new);
    export(
        sampled(ChipType.YM2612, Kit.sample(100)).length(70).rows(5, rows).song(), VgmTarget.SGDK);
    assertWarns("these pass 63 (from order 00, row 63)");
  }

  @Test
  void writesThatAToolMisplaysAreWarnedOf() {
    export(
        Tune.on(ChipType.SMS).flag("chipType", 3).rows(0, "C-4", "... .. .. 08F0").song(),
        VgmTarget.PSGLIB);
    assertWarns("PSGlib does not play the Game Gear's stereo (from order 00, row 1)");
    warnings.clear();
    export(
        Tune.on(ChipType.GB).timing(timing -> timing.withTickRate(64)).rows(2, "C-4").song(),
        VgmTarget.GB_STUDIO);
    assertWarns("GB Studio does not play the wave channel");
  }

  private static Tune sampled(ChipType type, Sample sample) {
    return Tune.on(type).sample(sample).instrument(Kit.sampler(0));
  }

  private void assertWarns(String part) {
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(part), warnings::toString);
  }

  private byte[] export(Song song, VgmTarget target) {
    return export(song, VgmOptions.builder().target(target));
  }

  private byte[] export(Song song, VgmOptions.Builder options) {
    return VgmExporter.export(song, options.build(), warnings::add);
  }
}
