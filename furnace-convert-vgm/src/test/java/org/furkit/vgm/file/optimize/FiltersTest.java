package org.furkit.vgm.file.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each script lists writes as {@code register=value} in hexadecimal, with {@code .} for a wait and
 * {@code LOOP} for the loop point. The writes in parentheses, and no others, must be dropped.
 */
class FiltersTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nothing is known at the start      | 30=00 . (30=00)
          a change is kept                   | 30=01 . 30=02 . 30=01
          the last write of a sample counts  | (30=01) 30=02 . (30=03) (30=02)
          a key-on reads its parameters      | 30=01 20=10 30=02
          the loop starts as the intro ended | 30=01 . LOOP (30=01) . 10=05 .
          the loop ends in another state     | 30=01 . LOOP 30=01 . (30=01) . 30=02 .
          the loop ends in the same state    | 30=01 . LOOP (30=01) . 30=02 . 30=01 .
          the loop point parts a sample      | 30=01 LOOP 30=02 .
          """)
  void plainRegisters(String rule, String script) {
    assertDrops(VgmChip.YM2413, 0, script);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          YM2413  | a retrigger stays               | 20=10 . 20=00 20=10 . (20=10)
          YM2612  | each channel has its keys       | 28=F0 28=F1 (28=F0) 28=00 28=F0
          YM2612  | a frequency goes as a pair      | A4=22 A0=69 . (A4=22) (A0=69) . A4=22 A0=70
          YM2612  | a high byte needs its low byte  | A4=22 A0=69 . A4=23 A0=69
          YM2612  | the loop keeps a waiting byte   | A4=22 LOOP A0=69 .
          YM2612  | the DAC's switch loses a level  | 2B=80 2A=10 . (2A=10) 2B=00 2B=80 2A=10
          YM2203  | the SSG's envelope restarts     | 0D=08 . 0D=08 0B=01 . (0B=01)
          YM2608  | drums strike every time         | 10=01 . 10=01 100=A0 . 100=A0
          YM2608  | memory sets the address unit    | 102=01 101=C2 102=01 . 101=82 (102=01)
          YM2608  | three channels share the keys   | 28=F0 28=04 28=F0 29=80 28=F0 28=04 (28=F0)
          YM2610  | addresses come before the start | 110=01 100=01 110=02 100=01 (110=02)
          YM2151  | the LFO has two depths          | 19=10 19=90 . (19=10) (19=90) 08=78 (08=78)
          YM3812  | waves need their switch         | E0=01 01=20 E0=01 . (E0=01) (01=20)
          YMF262  | pairing loses the frequencies   | 1A3=10 104=08 1A3=10 B0=20 . (B0=20)
          Y8950   | ADPCM starts every time         | 08=00 09=10 07=A0 . (08=00) (09=10) 07=A0
          YMF278B | a tone reloads its envelope     | 298=F0 208=01 298=F0 . (298=F0) 208=01
          YMF278B | a fade starts from a set level  | 250=01 250=40
          """)
  void fmChips(VgmChip chip, String rule, String script) {
    assertDrops(chip, 0, script);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SN76489  | a period goes byte by byte     | 0=8E 0=0F . (0=8E) (0=0F) . 0=8D (0=0F)
          SN76489  | a data byte needs its latch    | 0=8E 0=0F 0=90 . 0=8E 0=10 (0=90)
          SN76489  | the noise resets every time    | 0=E4 . 0=E4 1=FF . (1=FF)
          AY8910   | the envelope restarts          | 0D=08 08=10 . 0D=08 (08=10)
          GAME_BOY | a start always acts            | 09=87 . (09=07) 09=87 07=F0 07=F0
          GAME_BOY | a sweep moves the period       | 00=00 03=10 . (03=10) 00=11 . 03=10 . 03=10
          GAME_BOY | power clears the registers     | 16=80 15=FF . (15=FF) 16=00 16=80 15=FF
          GAME_BOY | a playing wave is locked       | 0A=80 20=12 0A=00 20=12 . (20=12)
          NES      | a high period resets the phase | 01=08 02=10 03=01 . (02=10) 03=01
          NES      | a sweep moves the period       | 01=81 02=10 . 02=10
          NES      | the FDS's wave is locked       | 29=00 40=01 29=80 40=01 . (40=01)
          HUC6280  | an idle selection goes         | 0=0 2=10 0=1 2=10 . (0=0) (2=10) (0=1) 2=11
          HUC6280  | wave data always counts        | 0=0 4=40 4=40 4=00 6=1F 6=1F
          RF5C68   | channels have their registers  | 7=C0 0=FF 7=C1 0=FF . (7=C0) (0=FF)
          SCC      | a period restarts its counter  | 100=10 200=0F . 100=10 (200=0F)
          SCC      | the fourth wave is the fifth's | 60=01 . (60=01) 480=02 . 60=01 . 480=02
          VSU      | a locked wave is written again | 100=80 0=01 . (0=01) 160=01 0=01 . (0=01)
          """)
  void toneChips(VgmChip chip, String rule, String script) {
    // A cautious file takes back most of the Game Boy's verdicts.
    assertDrops(chip, 0, chip == VgmChip.GAME_BOY ? Economy.SMALLEST : Economy.CAUTIOUS, script);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "SEGA_PCM, 86, 02", "YMZ280B, 87, 02", "MSM6258, 00, 02", "MSM6295, 00, 0E", "POKEY, 09, 00",
    "QSOUND, 01, 02", "WONDERSWAN, 0E, 1000", "SAA1099, 18, 00", "X1_010, 08, 1000", "GA20, 06, 05",
    "C140, 15, 10", "MIKEY, 25, 20"
  })
  void onlyAPlainRegisterLosesItsRepeats(VgmChip chip, String acting, String plain) {
    assertDrops(chip, 0, "P=01 A=01 . (P=01) A=01".replace("P", plain).replace("A=", acting + "="));
  }

  @Test
  void aRunOfVirtualBoyWavesEndsWhereTheModulationTableBegins() {
    // With only the first channel on, the table can be written but the waves cannot.
    String run = "9E=01 9F=02 A0=03";
    assertDrops(VgmChip.VSU, 0, "160=01 100=80 " + run + " . 160=01 9E=01 9F=02 (A0=03)");
  }

  @Test
  void theK053260sKeysActWhenTheyFlip() {
    assertDrops(VgmChip.K053260, 0, "28=01 . (28=01) 28=00 28=01");
  }

  @Test
  void theAy8930HasTwoBanksUntilItLeavesItsMode() {
    assertDrops(VgmChip.AY8910, 3, "0D=A0 06=01 0D=B0 06=01 0D=A0 (06=01) 0D=00 06=01");
  }

  @Test
  void aLongLoopIsJudgedAgainAsFarAsItsEndMatters() {
    String filler = "(10=05) . ".repeat(3000);
    String loop = "31=01 . " + filler + "30=01 . " + filler + "(30=01) . 30=02 31=02 . " + filler;
    assertDrops(VgmChip.YM2413, 0, "10=05 30=01 31=01 . LOOP " + loop.strip());
  }

  @Test
  void aChipWithoutAFilterKeepsEverything() {
    assertDrops(VgmChip.K054539, 0, "10=01 10=01 . 10=01");
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          VSU      | an envelope that is off stands   | 105=00 104=F0 . (105=00) (104=F0) 104=E0
          VSU      | an envelope that ran starts anew | 105=00 104=F0 105=01 . 104=F0 105=01 . 105=00 104=F0
          VSU      | the noise's mode restarts it     | 155=00 154=F0 . 155=00 (154=F0)
          VSU      | a sweep moves the period         | 145=00 142=10 . (142=10) 145=40 . 145=00 142=10
          NES      | a held triangle stands           | 08=FF 0B=01 . (0B=01) 08=00 . 08=FF 0B=01
          NES      | a channel's switch clears it     | 0C=3F 0F=08 . (0F=08) 15=0F 0F=08
          NES      | the noise's envelope restarts    | 0C=0F 0F=08 . 0F=08
          GAME_BOY | a length that is not counted     | 16=80 09=07 06=80 . (06=80) 09=47 . 09=07 06=80
          GAME_BOY | wave RAM keeps its bytes         | 0A=00 20=12 . (20=12)
          AY8910   | an envelope's period is a value  | 0B=10 0D=08 . (0B=10) 0D=08
          VSU      | a silent channel's wave waits    | 160=01 106=0 105=0 104=00 116=1 126=2 136=3 146=4 (0=01) 20=01 . 0=02 20=02 104=F0 . 0=03
          YM2612   | both kinds of latch must agree   | A4=22 A0=10 A5=22 A1=10 . (A4=22) A0=11 A6=22 A2=10
          YM2612   | a latch keeps its channel's byte | A4=22 A0=10 . (A4=22) A0=11 A5=23 A1=10 A4=22 A0=12
          """)
  void theSmallestFileDropsActionsThatDoNothing(VgmChip chip, String rule, String script) {
    assertDrops(chip, 0, Economy.SMALLEST, script);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "NR34 stays beside a note off, 16=80 0C=20 0D=10 0E=07 . 0C=00 0D=10 0E=07",
    "a period stays whole, 16=80 08=10 09=07 . (08=10) (09=07) . 08=11 09=07",
    "a wave stays whole, 0A=00 20=12 21=34 . 20=12 21=35"
  })
  void theGameBoyKeepsWhatItsConvertersNeed(String rule, String script) {
    assertDrops(VgmChip.GAME_BOY, 0, script);
  }

  private static void assertDrops(VgmChip chip, int settings, String script) {
    assertDrops(chip, settings, Economy.CAUTIOUS, script);
  }

  private static void assertDrops(VgmChip chip, int settings, Economy economy, String script) {
    VgmLog log = new VgmLog();
    ChipPort port = log.addChip(chip, 4_000_000);
    port.setSettings(settings);
    String[] steps = script.replaceAll("[()]", "").split(" ");
    for (String step : steps) {
      switch (step) {
        case "." -> log.waitSamples(735);
        case "LOOP" -> log.loopFrom(log.position());
        default -> {
          String[] write = step.split("=", -1);
          port.write(Integer.parseInt(write[0], 16), Integer.parseInt(write[1], 16));
        }
      }
    }
    boolean[] dropped = Optimizer.needlessEvents(log, log.events(), economy);
    List<String> verdicts = new ArrayList<>();
    int position = 0;
    for (String step : steps) {
      verdicts.add(!step.equals("LOOP") && dropped[position++] ? "(" + step + ")" : step);
    }
    assertEquals(script, String.join(" ", verdicts));
  }
}
