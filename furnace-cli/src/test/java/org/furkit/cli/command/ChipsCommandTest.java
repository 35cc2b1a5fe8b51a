package org.furkit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.cli.Run;
import org.furkit.core.model.ChipType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipsCommandTest {
  @Test
  void listsEveryTypeWithItsFormats() {
    List<String> lines = Run.furkit("chips").expect(0).out().lines().toList();

    assertEquals(ChipType.values().length + 1, lines.size());
    assertTrue(lines.stream().anyMatch(line -> line.matches("sn76489 +4 +VGM +TI SN76489")));
    assertTrue(lines.stream().anyMatch(line -> line.matches("amiga +4 +- +Amiga")));
  }

  @Test
  void describesOneType() {
    Run.furkit("chips", "SAA1099")
        .expect(0)
        .expectOutput(
            """
            saa1099
              Name        Philips SAA1099
              Clock       8 MHz
              Exports to  VGM
              Channels    PSG 1  pulse  volume to 0F  saa1099 instruments
            """,
            """
              Flags       clockSel     clock: default SAM Coupe
                                         0  SAM Coupe, 8 MHz
                                         1  NTSC, 7.15909 MHz
                                         2  PAL, 7.09379 MHz
                          customClock  custom clock: 100 kHz to 40 MHz, or 0 for none; default none
              Effects     10xx  noise and tone switches
            """,
            "arpeggio");
  }

  @Test
  void describesEveryTypeToScripts() {
    Run run = Run.furkit("chips", "--json").expect(0);

    assertEquals(ChipType.values().length, run.out().lines().count());
    run.expectOutput(
        "{\"type\":\"amiga\",\"name\":\"Amiga\",\"clock\":3579545,\"formats\":[],",
        "{\"code\":\"13xx\",\"name\":\"wavetable\",\"value\":\"wavetable\"}");
  }

  @ParameterizedTest
  @CsvSource({"gameboy, game-boy", "opn2, try ym2612", "theremin, lists them"})
  void helpsWithAnUnknownType(String word, String hint) {
    assertEquals("", Run.furkit("chips", "nes", word).expect(2, "unknown chip", hint).out());
  }

  @Test
  void aFlagThatTheChipLacksIsAWarningAndUnderStrictAnError() {
    byte[] json =
        """
        {"furkit": 1, "kind": "module", "chips": [{"type": "nes", "flags": {"clocksel": 1}}],
         "subsongs": [{"orders": [[0, 0, 0, 0, 0]]}]}"""
            .getBytes(UTF_8);

    Run.withInput(json, "to-vgm", "-", "-o", "-").expect(0, "did you mean \"clockSel\"?");
    Run strict = Run.withInput(json, "from-json", "--strict", "-", "-o", "-");
    assertEquals("", strict.expect(1, "clocksel").out());
  }
}
