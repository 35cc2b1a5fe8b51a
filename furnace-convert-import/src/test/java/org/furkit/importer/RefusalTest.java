package org.furkit.importer;

import static org.furkit.importer.Fixtures.bytes;
import static org.furkit.importer.Fixtures.padded;
import static org.furkit.importer.Fixtures.times;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalTest {
  private static void assertRefused(byte[] content, String name, String... causes) {
    String message =
        String.valueOf(
            assertThrows(FurnaceException.class, () -> FurnaceImport.read(content, name))
                .getMessage());
    for (String cause : causes) {
      assertTrue(message.contains(cause), message);
    }
  }

  @ParameterizedTest
  @EnumSource(ForeignFormat.class)
  void refusesWhatIsNotTheFormat(ForeignFormat format) {
    String name = "a" + format.extension();
    byte[] valid = Fixtures.of(format);
    assertRefused(new byte[0], name, "empty");
    assertRefused(padded("<!DOCTYPE html><html>Not found</html>", 64), name, "web page");
    assertRefused(bytes("version https://git-lfs.github.com/spec/v1"), name, "Git LFS");
    assertRefused(times(valid.length, (int) 'z'), name, format.description());
    assertRefused(Arrays.copyOf(valid, Math.min(valid.length / 2, 46)), name, format.description());
  }

  @Test
  void namesAnotherProgramsFile() {
    assertRefused(padded("DDMF\bXTRACKER", 80), "a.dmf", "X-Tracker");
    assertRefused(bytes(4, 0, 43, 0, new byte[78]), "a.bnk", "GEMS");
    assertRefused(bytes(padded(1, 76), "SCRS"), "a.s3i", "sample, not an AdLib");
    assertRefused(
        Furnace.write(Song.builder(ChipType.SMS).build()), "a.dmf", "already a Furnace file");
  }

  @Test
  void saysWhatAMisnamedFileSeemsToBe() {
    assertRefused(Fixtures.of(ForeignFormat.VGI), "a.tfi", "43 bytes, not 42", "a .vgi file");
    assertRefused(Fixtures.of(ForeignFormat.TFI), "a.bin", "a .tfi file");
    assertRefused(Fixtures.of(ForeignFormat.OPM), "a.y12", "a .opm file");
  }

  @ParameterizedTest
  @EnumSource(names = {"DMF", "OPNI", "WOPN", "OPLI", "WOPL", "SBI", "S3I", "BNK", "WAV"})
  void aSignatureOverrulesTheName(ForeignFormat format) {
    assertEquals(format, FurnaceImport.read(Fixtures.of(format), "a.tfi").format());
  }

  @Test
  void toleratesOneSlipButNotNonsense() {
    byte[] slip = Fixtures.of(ForeignFormat.TFI);
    slip[4] = (byte) 0x85;
    assertEquals(5, Fixtures.first(slip, "a.tfi").fm().operators().get(0).totalLevel());
    assertEquals(
        List.of("cut a value of the total level to its range of 0 to 127"),
        FurnaceImport.read(slip, "a.tfi").warnings());
    assertRefused(bytes(4, 5, times(40, 99)), "a.tfi", "out of range");
  }

  @Test
  void givesTheLineOfAMistakeInText() {
    assertRefused(bytes(Fixtures.OPM.replace("36", "200")), "a.opm", "line 6", "TL is 200");
    assertRefused(bytes(Fixtures.OPM.replace("37", "x")), "a.opm", "line 7", "value 6");
  }

  @Test
  void refusesANewerOrUnknownModule() {
    assertRefused(new DefleMaskModule(28, 2).bytes(), "a.dmf", "format 28 is newer");
    assertRefused(new DefleMaskModule(24, 0x0C).bytes(), "a.dmf", "system 0x0C");
  }
}
