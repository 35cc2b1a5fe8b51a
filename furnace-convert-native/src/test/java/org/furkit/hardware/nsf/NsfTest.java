package org.furkit.hardware.nsf;

import static org.furkit.hardware.HardwareFormat.NSF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.hardware.HardwareOptions;
import org.furkit.hardware.testing.Corpus;
import org.furkit.hardware.testing.Exported;
import org.furkit.hardware.testing.Machine.Write;
import org.furkit.hardware.testing.Songs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NsfTest {
  private static final int DPCM = 4;

  private static Tune melody() {
    return Tune.on(ChipType.NES).rows(0, "C-4 .. 0F", "E-4", "G-4 .. .. 0444");
  }

  private static Exported replayed(Song song) {
    Exported nsf = Exported.of(song, NSF);
    nsf.replayOn(new Famicom(nsf));
    return nsf;
  }

  @TestFactory
  @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
  Stream<DynamicTest> realSongsReplay() {
    return Corpus.replays(NSF, Famicom::new);
  }

  @Test
  void subsongsAreTracksWithNamesAndLengths() {
    Subsong loop = melody().speeds(6).song().subsongs().get(0).toBuilder().name("Café").build();
    Subsong jingle =
        Subsong.builder(5)
            .name("Jingle")
            .speeds(30)
            .pattern(0, 0, Pattern.parse("C-5", "... .. .. FF00"))
            .build();
    Metadata tags = Metadata.EMPTY.withCredits(new Metadata.Credits("Été", "Ann", "Game", ""));

    Exported nsf =
        replayed(Song.builder(ChipType.NES).metadata(tags).subsongs(List.of(loop, jingle)).build());

    String file = nsf.text();
    assertTrue(file.startsWith("NESM\u001A\1\2\1"));
    assertEquals("?t?\0", file.substring(0x0E, 0x12));
    assertEquals(16_666, nsf.wordAt(0x6E));
    int chunks = 0x80 + nsf.wordAt(0x7D);
    assertEquals(chunks + 4, file.indexOf("auth\303\211t\303\251\0Ann\0Game\0furkit\0"));
    assertTrue(file.contains("tlblCaf\303\251\0Jingle\0"));
    assertEquals(1600, nsf.wordAt(file.indexOf("time", chunks) + 4));
    assertEquals(1000, nsf.wordAt(file.indexOf("time", chunks) + 8), 17);
    assertTrue(file.endsWith("NEND"));
    assertEquals(List.of(), nsf.warnings());
  }

  @Test
  void theFirstChipDecidesTheRegionAndTheOthersAreRetuned() {
    Exported nsf = replayed(Tune.on(ChipType.NES, ChipType.FDS).flag("clockSel", 1).song());

    assertEquals(1, nsf.byteAt(0x7A));
    assertEquals(1, nsf.warnings().size());
    assertTrue(nsf.warnings().get(0).contains("runs at the machine's 1662607 Hz, not at 1789772"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C03D", "C0F0", "C003", "F07D"})
  void theTempoFollowsAChangeOfTickRate(String effect) {
    Song song = melody().speeds(9).rows(1, "... .. .. C03C", "", "... .. .. " + effect).song();

    assertEquals(List.of(), replayed(song).warnings());
  }

  @Test
  void aRateTooSlowForTheHeaderTakesSeveralCalls() {
    Exported nsf = replayed(melody().timing(timing -> timing.withTickRate(4)).song());

    assertEquals(62_500, nsf.wordAt(0x6E));
  }

  @Test
  void ratesTooFarApartAreRefused() {
    Song song = melody().rows(1, "... .. .. C1FF", "... .. .. C001").song();

    String message =
        assertThrows(FurnaceException.class, () -> Exported.of(song, NSF)).getMessage();
    assertTrue(message.contains("255 times as long as the fastest"), message);
  }

  @Test
  void withoutTheLoopTheSongEndsInSilence() {
    Famicom famicom =
        new Famicom(Exported.of(melody().song(), NSF, HardwareOptions.DEFAULT.withLoop(false)));
    famicom.start(0);
    IntStream.range(0, 16).forEach(tick -> famicom.nextTick());

    assertEquals(List.of(new Write(0, 0x4015, 0)), famicom.nextTick().writes());
    IntStream.range(0, 600).forEach(tick -> assertEquals(List.of(), famicom.nextTick().writes()));
  }

  private static Song drums(int samples) {
    Tune tune = melody();
    String[] rows = new String[samples];
    for (int i = 0; i < samples; i++) {
      byte[] noise = new byte[30_000];
      new Random(i).nextBytes(noise);
      tune.sample(Sample.ofPcm8("", 33_144, noise)).instrument(Kit.sampler(i));
      rows[i] = String.format("C-4 %02X", samples - 1 - i);
    }
    return tune.rows(DPCM, rows).song();
  }

  @Test
  void samplesBeyondSixteenKibibytesAreSwitchedIn() {
    Exported nsf = replayed(drums(10));

    assertEquals("DPCM samples", nsf.file().parts().get(0).name());
    assertTrue(nsf.file().parts().get(0).size() > 0x8000);
  }

  @Test
  void aMutedChannelLeavesItsSamplesOut() {
    Exported nsf = Exported.of(drums(3), NSF, HardwareOptions.DEFAULT.withChannels(Set.of(0)));

    assertFalse(nsf.file().parts().stream().anyMatch(part -> part.name().equals("DPCM samples")));
    assertTrue(nsf.file().bytes().size() < 2000);
  }

  @Test
  void pcmIsLeftOutWithAWarning() {
    Song song = drums(1);
    List<Chip> chips = List.of(song.chips().get(0).withFlag("dpcmMode", false));

    assertEquals(
        List.of("chip 1 (NES (Ricoh 2A03)) loses its PCM samples, which software must feed"),
        replayed(song.toBuilder().chips(chips).build()).warnings());
  }

  @Test
  void longStreamsAreSwitchedIn() {
    assertTrue(replayed(Songs.noise(16, ChipType.NES)).file().bytes().size() > 0x8000);
  }

  @Test
  void allChipsAtOnceFitTheConsolesRamAndSpareTheFdss() {
    Song song =
        Songs.noise(2, Arrays.stream(NsfChip.values()).map(NsfChip::type).toArray(ChipType[]::new));
    List<Chip> chips = new ArrayList<>(song.chips());
    chips.replaceAll(chip -> chip.type() == ChipType.AY8910 ? chip.withFlag("chipType", 2) : chip);

    Exported nsf = replayed(song.toBuilder().chips(chips).build());

    assertEquals(0x3F, nsf.byteAt(0x7B));
    assertTrue(nsf.file().bytes().size() > 0x3000);
  }

  @Test
  void onlyTheSunsoftVariantOfTheAyHasASocket() {
    assertEquals(List.of(), NSF.exportableChips(Tune.on(ChipType.AY8910).song()));
    assertEquals(
        List.of(0), NSF.exportableChips(Tune.on(ChipType.AY8910).flag("chipType", 2).song()));
  }

  @Test
  void theHeaderCannotCount256Tracks() {
    Song song = melody().song();
    Song many = song.toBuilder().subsongs(Collections.nCopies(256, song.subsongs().get(0))).build();

    assertThrows(FurnaceException.class, () -> Exported.of(many, NSF));
    assertEquals(1, Exported.of(many, NSF, HardwareOptions.DEFAULT.withSubsong(255)).byteAt(6));
  }
}
