package org.furkit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.furkit.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small songs that once played wrongly in some player, from the command line to the bytes. */
class VgmCasesTest {
  private static final int GAME_BOY = 0xB3;
  private static final int YM2612 = 0x52;
  private static final int DATA_BLOCK = 0x67;
  private static final int STREAM_RATE = 0x92;
  private static final int PLAY_RANGE = 0x93;
  private static final int PLAY_BLOCK = 0x95;

  private static byte[] read(String name) {
    try (InputStream in = VgmCasesTest.class.getResourceAsStream("vgm/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Run run(String name, String options) {
    return Run.withInput(read(name), (Object[]) ("to-vgm - -o - " + options).strip().split(" "));
  }

  /** Exports a case, which must give no warning. */
  private static VgmCommands export(String name, String options) {
    return VgmCommands.of(run(name, "--strict " + options).expect(0).output());
  }

  @Test
  void eachTickHasAWaitUnlessTheFileIsToBeSmallest() {
    assertEquals(121, export("gb-waits.fur.json", "").waits().size());
    assertTrue(export("gb-waits.fur.json", "--smallest").waits().size() < 10);
  }

  @Test
  void aLongNoteHasNoLongWait() {
    assertTrue(
        export("ay-long-note.fur", "").waits().stream().allMatch(wait -> wait.samples() <= 882));
  }

  @Test
  void wavesStayWholeAndANoteOffKeepsNr34() {
    Map<Integer, Set<Integer>> registersByTick = new TreeMap<>();
    for (VgmCommands.Entry write : export("gb-wave.fur.json", "").with(GAME_BOY)) {
      registersByTick.computeIfAbsent(write.time(), time -> new TreeSet<>()).add(write.at(1));
    }
    List<Long> waveSizes = new ArrayList<>();
    for (Set<Integer> registers : registersByTick.values()) {
      waveSizes.add(registers.stream().filter(register -> register >= 0x20).count());
      assertTrue(!registers.contains(0x0C) || registers.contains(0x0E), registers::toString);
    }
    assertEquals(Set.of(0L, 16L), Set.copyOf(waveSizes));
  }

  @Test
  void anEffectForGbStudioWritesOnlyItsChannel() {
    for (VgmCommands.Entry write : export("gb-sfx.fur.json", "--for gb-studio").with(GAME_BOY)) {
      int register = write.at(1);
      assertTrue(register <= 4 || (register >= 0x14 && register <= 0x16), "register " + register);
    }
    assertTrue(
        export("gb-sfx.fur.json", "").with(GAME_BOY).stream()
            .anyMatch(write -> write.at(1) == 0x13));
  }

  @Test
  void theMsm6295sBlockCoversTheLastByteOfEachPhrase() {
    ByteBuffer block = export("msm6295-last-sample.fur", "").with(DATA_BLOCK).get(0).bytes();
    ByteBuffer rom = block.slice(15, block.limit() - 15);
    int last =
        IntStream.range(0, 128)
            .map(phrase -> rom.getInt(8 * phrase + 2) & 0xFF_FFFF)
            .max()
            .orElseThrow();
    assertTrue(last > 0x400 && last < rom.limit(), last + " of " + rom.limit());
  }

  @Test
  void sgdkGetsDrumsAsStreamsOnFrames() {
    VgmCommands file = export("md-drums.fur", "--for sgdk");
    int hits = export("md-drums.fur", "--as-furnace").with(PLAY_BLOCK).size();
    assertTrue(hits > 1);
    assertEquals(hits, file.with(PLAY_RANGE).size());
    assertEquals(file.waits(), file.with(0x62));
    run("md-drums.fur", "--for sgdk --vgm-version 1.50").expect(0, "loses or multiplies samples");
  }

  @Test
  void theRateComesBeforeTheStart() {
    List<Integer> ratesAtStart = new ArrayList<>();
    int rate = 0;
    for (VgmCommands.Entry entry : export("stream-rate.fur.json", "").entries()) {
      rate = entry.opcode() == STREAM_RATE ? entry.bytes().getInt(2) : rate;
      if (entry.opcode() == PLAY_BLOCK) {
        ratesAtStart.add(Math.round(rate / 1000f));
      }
    }
    assertEquals(List.of(8, 16), ratesAtStart);
  }

  @Test
  void theTi99PlaysItsAAt880Hertz() {
    VgmCommands file = export("ti99.fur.json", "");
    List<Integer> bytes = file.with(0x50).stream().map(write -> write.at(1)).toList();
    int latch =
        IntStream.range(0, bytes.size())
            .filter(i -> bytes.get(i) >> 4 == 8)
            .findFirst()
            .orElseThrow();
    int period = bytes.get(latch + 1) << 4 | (bytes.get(latch) & 0x0F);
    assertEquals(880, file.file().getInt(0x0C) / 32.0 / period, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"streams", "writes"})
  void theLoopSwitchesTheDacOnAgain(String pcm) {
    List<Integer> switches =
        export("dac-loop.fur.json", "--pcm " + pcm).loop().stream()
            .filter(entry -> entry.opcode() == YM2612 && entry.at(1) == 0x2B)
            .map(write -> write.at(2))
            .toList();
    assertEquals(List.of(0x80, 0), switches);
  }

  @Test
  void aQuietHitPlaysAQuietCopy() {
    VgmCommands file = export("dac-volume.fur.json", "");
    List<Integer> peaks = new ArrayList<>();
    for (VgmCommands.Entry block : file.with(DATA_BLOCK)) {
      peaks.add(
          IntStream.range(7, block.bytes().limit())
              .map(i -> Math.abs(block.at(i) - 0x80))
              .max()
              .orElseThrow());
    }
    assertEquals(List.of(109, 7), peaks);
    assertEquals(
        file.with(DATA_BLOCK).get(0).bytes().getInt(3),
        file.with(PLAY_RANGE).get(0).bytes().getInt(2));
  }

  @Test
  void aYmf289bIsAYmf262OfTheSamePitch() {
    assertEquals(14_260_547, export("opl3l.fur.json", "").file().getInt(0x5C));
  }

  @Test
  void theSmallestFileHasEachSampleInOneRom() {
    assertEquals(10_800, export("ym2610-rom-twice.fur", "--smallest").file().limit(), 100);
  }

  @Test
  void infoReadsNewerFiles() {
    Run.withInput(read("nop.vgm"), "info", "-").expect(0).expectOutput("2 writes");
    Run.withInput(read("k007232.vgm"), "info", "-").expect(0).expectOutput("K007232 at 3579545 Hz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "ym2612", "YM2612"})
  void aClockGoesToAChipByNumberOrName(String chip) {
    assertEquals(
        8_000_000,
        export("stream-rate.fur.json", "--clock " + chip + "=8000000").file().getInt(0x2C));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --clock 8000000          | 2 | is not CHIP=HZ
          --clock ym2621=8000000   | 2 | no chip is called 'ym2621'
          --clock 1=fast           | 2 | is not a whole number
          --clock 3=8000000        | 1 | there is no chip 3
          --clock 1=90000000       | 1 | cannot run at 90000000 Hz
          --clock sn76489=4000000  | 0 | the song has no such chip
          --channels 7             | 1 | there is no channel 7; the song has 6
          --frames 30              | 2 | is not one of 50, 60
          --for sgdk --smallest    | 2 | exclude each other
          --smallest --no-optimize | 2 | exclude each other
          --for advgm              | 1 | advgm has no such chip
          """)
  void optionsThatDoNotFitAreExplained(String options, int status, String message) {
    run("stream-rate.fur.json", options).expect(status, message);
  }
}
