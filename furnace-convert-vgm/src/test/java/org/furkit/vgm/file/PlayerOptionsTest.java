package org.furkit.vgm.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.file.player.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options for particular players, from a song to the commands of its file. */
class PlayerOptionsTest {
  private static final int FRAMES = 400;

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "YM2612, 5, C-4 00, 0x2A",
    "NES, 4, C-4 00 .. 1800, 0x11",
    "PCE, 2, C-4 00, 0x06",
    "SWAN, 1, C-4 00, 0x09",
    "MSM6258, 0, C-4 00, 0x01"
  })
  void aSamplePlaysAsAStreamOrAsWrites(ChipType type, int channel, String row, int register) {
    byte[] saw = new byte[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      saw[frame] = (byte) (frame * 24);
    }
    Song song =
        Tune.on(type)
            .sample(Sample.DEFAULT.withData(SampleDepth.PCM_8, FRAMES, Bytes.of(saw)))
            .instrument(Instrument.DEFAULT.toBuilder().type(InstrumentType.SAMPLE).build())
            .rows(channel, row)
            .song();
    assertTrue(Player.once(export(song, VgmOptions.builder())).opcodes().contains(0x95));

    byte[] file = export(song, VgmOptions.builder().pcm(PcmMode.WRITES));
    Player player = Player.once(file);
    assertFalse(player.opcodes().stream().anyMatch(opcode -> opcode >= 0x90 && opcode <= 0x95));
    long sent =
        player.writes().stream().filter(w -> w.time() > 0 && w.register() == register).count();
    assertTrue(sent > FRAMES / 3, sent + " writes");
    assertEquals(List.of(), VgmReport.of(file).problems());
  }

  @Test
  void aVersionWithoutChipVolumesWarnsOfTheMixer() {
    Chip quiet = Chip.of(ChipType.SMS).withVolume(0.5f);
    Song song = Song.builder(List.of(Chip.of(ChipType.YM2612), quiet)).build();
    export(song, VgmOptions.builder().version(0x170));
    assertEquals(List.of(), warnings);
    export(song, VgmOptions.builder().version(0x161));
    assertEquals(List.of("chip 2 loses its mixer volume, which needs VGM 1.70"), warnings);
  }

  @Test
  void aVersionWithoutChipVolumesWarnsOfTheBalance() {
    export(Tune.on(ChipType.YM2612, ChipType.SMS).song(), VgmOptions.builder().version(0x161));
    assertEquals(
        List.of(
            "the balance of the chips is off by about 8 dB in a player, since their volumes need VGM 1.70"),
        warnings);
  }

  @Test
  void aVrc7BesideAYm2413HasItsOwnClockField() {
    Song song = Tune.on(ChipType.OPLL, ChipType.VRC7).song();
    List<VgmReport.Chip> chips = VgmReport.of(export(song, VgmOptions.builder())).chips();
    assertEquals(List.of("YM2413", "VRC7"), chips.stream().map(VgmReport.Chip::name).toList());
    assertEquals(List.of(), warnings);
    export(song, VgmOptions.builder().version(0x161));
    assertEquals(
        List.of("a YM2413 beside a VRC7 needs VGM 1.70, so players take both for a VRC7"),
        warnings);
  }

  @ParameterizedTest
  @CsvSource({"PCE, 4000000", "SEGAPCM, 3500000", "SCC, 2000000", "C140, 20000", "OPL3, 16000000"})
  void theHeaderHasTheClockThatWasAskedFor(ChipType type, int hertz) {
    byte[] file = export(Tune.on(type).song(), VgmOptions.builder().clock(0, hertz));
    assertEquals(hertz, VgmReport.of(file).chips().get(0).clock());
  }

  private byte[] export(Song song, VgmOptions.Builder options) {
    return VgmExporter.export(song, options.build(), warnings::add);
  }
}
