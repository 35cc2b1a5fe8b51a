package org.furkit.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PatchFormatTest {
  @ParameterizedTest
  @EnumSource(names = {"TFI", "VGI", "DMP", "SBI"})
  void writesTheBytesThatItReads(PatchFormat format) {
    byte[] file = Fixtures.of(ForeignFormat.valueOf(format.name()));
    assertArrayEquals(file, format.write(Fixtures.first(file, format.extension()), warning -> {}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TFI | VGI | .tfi cannot hold its macros, FMS, AMS, tremolo",
        "VGI | OPM | .vgi cannot hold its macros, coarse detune",
        "OPM | VGI | .opm cannot hold its macros, SSG-EG",
        "SBI | SBI | .sbi cannot hold its macros, name in full"
      })
  void warnsOfWhatTheFormatCannotHold(PatchFormat format, ForeignFormat from, String warning) {
    Instrument instrument =
        Fixtures.first(Fixtures.of(from), from.extension()).toBuilder()
            .name("é".repeat(16))
            .macro(MacroTarget.VOLUME, Macro.sequence(1))
            .build();
    List<String> warnings = new ArrayList<>();
    format.write(instrument, warnings::add);
    assertEquals(List.of(warning), warnings);
  }

  @Test
  void refusesAnotherFamily() {
    assertThrows(
        FurnaceException.class, () -> PatchFormat.SBI.write(Instrument.DEFAULT, warning -> {}));
  }
}
