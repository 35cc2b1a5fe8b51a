package org.furkit.core.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furkit.core.chip.EffectDescription.Operand;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ChipDescriptionTest {
  @ParameterizedTest
  @EnumSource(ChipType.class)
  void describesEveryChannelAndEachKeyOnce(ChipType type) {
    ChipDescription chip = ChipDescription.of(type);

    assertEquals(type.channelCount(), chip.channels().size());
    assertTrue(chip.clock(Flags.EMPTY) > 0);
    List<Flag> flags = new ArrayList<>(chip.flags());
    flags.addAll(chip.developmentFlags());
    assertEquals(flags.size(), flags.stream().map(Flag::key).distinct().count());
    for (Flag flag : flags) {
      assertEquals(Optional.of(flag.defaultText()), flag.parse(flag.defaultText()), flag.key());
      for (String name : flag.valueNames()) {
        assertEquals(Optional.of(name), flag.parse(name).map(flag::show), flag.key());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(ChipType.class)
  void kindsAgreeWithTheNamesOfChannels(ChipType type) {
    for (int channel = 0; channel < type.channelCount(); channel++) {
      String name = type.channelName(channel);
      ChannelKind kind = ChipDescription.of(type).channel(channel).kind();

      assertEquals(name.contains(" OP"), kind == ChannelKind.OPERATOR, name);
      assertEquals(name.equals("CSM Timer"), kind == ChannelKind.TIMER, name);
      assertEquals(name.matches("Kick.*|Snare|Tom|Top|HiHat|Rim"), kind == ChannelKind.DRUM, name);
    }
  }

  @ParameterizedTest
  @EnumSource(ChipType.class)
  void noEffectHidesACommonOne(ChipType type) {
    for (EffectDescription common : CommonEffects.all()) {
      assertEquals(Optional.of(common), ChipDescription.of(type).effect(common.code()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SMS, clockSel, 1, 3546895",
    "SMS, clockSel, 99, 3579545",
    "PCE, clockSel, 99, 7093790",
    "C64_6581, clockSel, 1, 985248",
    "SMS, customClock, 5, 100000",
    "C219, customClock, 60000000, 60000000",
    "QSOUND, customClock, 2000000, 60000000",
    "PCM_DAC, rate, 8000, 8000"
  })
  void flagsSetTheClock(ChipType type, String key, int value, int hertz) {
    assertEquals(hertz, ChipDescription.of(type).clock(Flags.EMPTY.with(key, value)));
  }

  @Test
  void twoChipsTakeTheirTopVolumeFromAFlag() {
    Flags flags = Flags.EMPTY.with("volMax", 31).with("amigaVol", true);

    assertEquals(31, ChipDescription.of(ChipType.PCM_DAC).maxVolume(flags, 0));
    assertEquals(64, ChipDescription.of(ChipType.ES5506).maxVolume(flags, 0));
    assertEquals(63, ChipDescription.of(ChipType.VRC6).maxVolume(flags, 2));
  }

  @Test
  void namesEffectsAndWhatTheirValuesStandFor() {
    ChipDescription sid = ChipDescription.of(ChipType.C64_8580);
    ChipDescription opn = ChipDescription.of(ChipType.YM2612);

    assertEquals(Optional.of("3xxx"), sid.effect(0x37).map(EffectDescription::notation));
    assertEquals(Optional.of("40xx-47xx"), sid.effect(0x47).map(EffectDescription::notation));
    assertEquals(Optional.empty(), sid.effect(0x48));
    assertEquals(Optional.of("level of operator 3"), opn.effect(0x14).map(EffectDescription::name));
    assertEquals(Operand.GROOVE, opn.operand(0x09));
    assertEquals(Operand.SAMPLE_MODE, opn.operand(0x17));
    assertEquals(Operand.NUMBER, opn.operand(Row.NONE));
    assertEquals(
        Optional.of(new EffectDescription(0x13, 0x13, "wavetable", Operand.WAVETABLE)),
        ChipDescription.of(ChipType.AMIGA).effect(0x13));
  }

  @ParameterizedTest
  @CsvSource({
    "GB, invertWave, true, true",
    "GB, invertWave, false, false",
    "GB, noAntiClick, 0, true",
    "VERA, chipType, 3, true",
    "VERA, chipType, 0, false",
    "MSM5232, capValue3, 390.000000, true",
    "PCM_DAC, customClock, 0, true",
    "N163, channels, 0, false",
    "YM2612, chipType, 1, false",
    "GB, mystery, 0, false"
  })
  void knowsWhichStoredFlagsOnlyStateADefault(
      ChipType type, String key, String stored, boolean idle) {
    assertEquals(idle, ChipDescription.of(type).statesDefault(key, stored));
  }
}
