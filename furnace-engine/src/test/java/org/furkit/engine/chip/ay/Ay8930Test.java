package org.furkit.engine.chip.ay;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ay8930Test {
  @Test
  void newInstrumentSetsItsDutyInTheSecondBank() {
    Take take = Tune.on(ChipType.AY8930).rows(0, "", "A-4 .. 1C").play();
    assertEquals("0D=B0 06=04 0D=A0 00=FC 01=01 07=3E 08=1C", take.writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1207, 0D=B0 07=07", "2180, 06=80", "22C1, 09=3F 0D=B0 04=0C", "2334, 0D=B0 00=34 01=00",
    "2711, 0D=B0 09=11", "2822, 0D=B0 0A=22", "2D01, 0D=B0 0F=01", "2C1F, 06=FF",
    "2C21, 0D=B0 0A=02 0D=A0 06=FF"
  })
  void effectsOnTheSecondChannel(String effect, String writes) {
    Take take = Tune.on(ChipType.AY8930).rows(1, "A-4", "... .. .. " + effect).play();
    assertEquals(writes, take.writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"EX1, 06=05", "FEEDBACK, 09=05", "FMS, 0A=05"})
  void macrosOfTheSecondBank(MacroTarget target, String write) {
    Take take = Tune.on(ChipType.AY8930).rows(0, "A-4 00").macro(target, 1, 5).play();
    assertEquals("0D=B0 " + write, take.writes(1));
  }

  @Test
  void samplesAreFedToTheVolume() {
    Tune tune =
        Tune.on(ChipType.AY8930).instrument(Instrument.builder(InstrumentType.SAMPLE).build());
    Take take = tune.sample(Sample.ofPcm8("", 8363, new byte[8])).rows(0, "C-4 00").play();
    assertEquals("play 8, rate 8373", take.feeds(0));
  }
}
