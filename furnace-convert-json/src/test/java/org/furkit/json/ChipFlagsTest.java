package org.furkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Song;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipFlagsTest {
  private final List<String> warnings = new ArrayList<>();

  /** The type stands last, so that the flags are read before it is known. */
  private Flags read(String flags) {
    String json =
        """
        {"furkit": 1, "kind": "module", "chips": [{
          "flags": {
            %s
          },
          "type": "sn76489"}], "subsongs": [{"orders": [[0, 0, 0, 0]]}]}"""
            .formatted(flags);
    Song song = (Song) FurnaceJson.read(json.getBytes(UTF_8), 1 << 20, warnings::add);
    return song.chips().get(0).flags();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          customClock  | 2e6     | 2000000
          customClock  | "2MHz"  | 2000000
          customClock  | "0"     | 0
          clockSel     | "PAL"   | 1
          clockSel     | 1.0     | 1
          clockSel     | "1"     | 1
          chipType     | "game gear" | 3
          noEasyNoise  | true    | true
          noEasyNoise  | "1"     | 1
          """)
  void readsAValueByItsType(String key, String written, String stored) {
    assertEquals(Flags.EMPTY.with(key, stored), read('"' + key + "\": " + written));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clocksel    | 1     | has no flag "clocksel", so it is kept but does nothing; did you mean "clockSel"?
          dpcmMode    | true  | `furkit chips sn76489` lists its flags
          clockSel    | PAAL  | "PAAL" is not a value of clockSel, and is kept as it is; did you mean "PAL"?
          clockSel    | 7     | use 0 to 6 or a name: NTSC, PAL, BBC Micro
          customClock | 2     | use 100 kHz to 40 MHz, or 0 for none
          noEasyNoise | yes   | use true or false
          """)
  void keepsWhatDoesNotFitAndWarns(String key, String written, String advice) {
    assertEquals(Flags.EMPTY.with(key, written), read('"' + key + "\": \"" + written + '"'));

    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith("line 3, at /chips/0/flags/" + key), warnings.get(0));
    assertTrue(warnings.get(0).contains(advice), warnings.get(0));
  }

  @Test
  void countsTheWarningsOfAFlood() {
    String flood =
        IntStream.range(0, 25)
            .mapToObj(i -> "\"a/~" + i + "\": 1")
            .collect(Collectors.joining(","));

    assertEquals(25, read(flood).entries().size());
    assertEquals(21, warnings.size());
    assertEquals("and 5 more warnings", warnings.get(20));
  }
}
