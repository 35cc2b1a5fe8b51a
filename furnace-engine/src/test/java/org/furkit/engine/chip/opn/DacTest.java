package org.furkit.engine.chip.opn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DacTest {
  private static final Instrument SAMPLED = Instrument.builder(InstrumentType.SAMPLE).build();
  private static final byte[] RAMP = {16, 32, 48, 64};

  /** At C-4 it has a frame for each sample of time. */
  private static final Sample FAST = Sample.ofPcm8("fast", 44_100, RAMP);

  @Test
  void sampleInstrumentTakesOverTheSixthChannel() {
    Take take = sampled(FAST).instrument(Instrument.DEFAULT).rows(5, "C-4 00", "C-4 01").play();
    assertEquals(List.of(0x80, 0), take.values(2, 0x2B));
    assertEquals(List.of(0x06, 0xF6), take.values(2, 0x28));
  }

  @Test
  void streamFollowsNotesDirectionAndOffset() {
    Take take =
        sampled(FAST).rows(5, "C-3 00", "OFF", "... .. .. DF01", "C-2 .. .. 9001", "===").play();
    assertEquals("play 4, rate 22073", take.feeds(0));
    assertEquals("stop", take.feeds(1));
    assertEquals("seek 1, play 4 reversed, rate 11036", take.feeds(3));
    assertEquals("stop", take.feeds(4));
  }

  @Test
  void streamHasTheChannelsVolume() {
    Take take = sampled(FAST).rows(5, "C-3 00", "... .. 77").play();
    assertEquals("volume 50%", take.feeds(1));
  }

  @Test
  void legacyModePlaysABankAtEachSamplesOwnRate() {
    Tune tune = Tune.on(ChipType.YM2612);
    for (int i = 0; i < 14; i++) {
      tune.sample(Sample.ofPcm8("", 8000 + i, RAMP));
    }
    Take take = tune.rows(0, "... .. .. 1701 EB01").rows(5, "C#7", "D-7").play();
    assertEquals("play 4, rate 8013", take.feeds(0));
    assertEquals("stop", take.feeds(1));
  }

  @ParameterizedTest
  @CsvSource({"false, 0x80", "true, 0"})
  void oldSongsIgnoreTheModeEffectOnAnOperator(boolean ignored, int dacSwitch) {
    Tune tune = Tune.on(ChipType.YM2612_EXT).rows(2, "... .. .. 1701");
    tune.compat(CompatFlag.IGNORE_DAC_MODE_OUTSIDE_INTENDED_CHANNEL, ignored);
    assertEquals(dacSwitch, tune.play().value(0, 0x2B));
  }

  @ParameterizedTest
  @CsvSource({"false, 0x80", "true, 0"})
  void oldSongsSwitchTheDacOffWithTheNote(boolean broken, int dacSwitch) {
    Tune tune = sampled(FAST).compat(CompatFlag.BROKEN_DAC_MODE, broken);
    assertEquals(dacSwitch, tune.rows(5, "C-4 00", "OFF").play().value(1, 0x2B));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "C-4 00, 2A=90 2A=A0 2A=B0 2A=C0",
    "C-4 00 77, 2A=88 2A=90 2A=98 2A=A0",
    "C-4 00 .. DF01, 2A=C0 2A=B0 2A=A0 2A=90",
    "C-4 00 .. 9002, 2A=B0 2A=C0"
  })
  void plainWritesPlayEachFrame(String row, String writes) {
    assertEquals(writes, levels(rendered(FAST).rows(5, row)).writes(0));
  }

  @Test
  void oldSongsHaveNoSampleVolume() {
    Tune tune = rendered(FAST).compat(CompatFlag.NO_OPN2_VOL, true).rows(5, "C-4 00 10");
    assertEquals("2A=90 2A=A0 2A=B0 2A=C0", levels(tune).writes(0));
  }

  @Test
  void macrosOfASampleInstrumentHaveTheirOwnRanges() {
    Tune tune = rendered(FAST).macro(MacroTarget.VOLUME, 56).macro(MacroTarget.PAN_RIGHT, 0);
    Take take = tune.rows(5, "C-4 00").play();
    assertEquals(List.of(0x88, 0x90, 0x98, 0xA0), take.written(0, 0x2A));
    assertEquals(0x80, take.value(0, 0x1B6));
  }

  @Test
  void plainWritesLoop() {
    Take take = levels(rendered(FAST.withLoop(Sample.Loop.of(1, 3))).rows(5, "C-4 00"));
    assertEquals(List.of(0x90, 0xA0, 0xB0, 0xA0, 0xB0), take.written(0, 0x2A).subList(0, 5));
  }

  @Test
  void simulatedInterruptDelaysATicksFirstFrame() {
    Take take = levels(rendered(FAST).flag("interruptSimCycles", 5).rows(5, "C-4 00"));
    assertEquals(20, take.writes().get(0).time());
  }

  @Test
  void legatoOnTheSecondPcmChannelLoadsTheFourthAsInFurnace() {
    Take take = Tune.on(ChipType.YM2612_DUALPCM).rows(6, "", "C-4 .. .. EA01").play();
    assertEquals(List.of(Take.UNWRITTEN, 0x20), take.values(2, 0x1B0));
  }

  @Test
  void dualPcmMixesAndClipsAtAFixedRate() {
    Sample slow = Sample.ofPcm8("slow", 13_316, (byte) 10, (byte) -20, (byte) 100);
    Tune tune = Tune.on(ChipType.YM2612_DUALPCM).rendered().instrument(SAMPLED).sample(slow);
    Take take = levels(tune.rows(5, "C-4 00").rows(6, "C-4 00"));
    assertEquals(List.of(0x94, 0x58, 0xFF, 0x80), take.written(0, 0x2A).subList(0, 4));
    assertEquals(13_316 / 60, take.written(0, 0x2A).size());
  }

  private static Take levels(Tune tune) {
    return tune.play().only(write -> write.register() == 0x2A);
  }

  private static Tune sampled(Sample sample) {
    return Tune.on(ChipType.YM2612).instrument(SAMPLED).sample(sample);
  }

  private static Tune rendered(Sample sample) {
    return sampled(sample).rendered();
  }
}
