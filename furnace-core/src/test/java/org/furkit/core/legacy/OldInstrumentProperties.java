package org.furkit.core.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.furkit.core.FurnaceException;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.InstrumentBlock;
import org.furkit.core.format.ReadLog;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.GameBoyStep;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.reader.AssetReader;
import org.furkit.core.testing.Dice;
import org.furkit.core.testing.RandomAssets;

class OldInstrumentProperties {
  private static final int LAST = 126;

  @Property(seed = "1", tries = 200)
  void settingsArriveInTheirFields(@ForAll long seed) {
    Instrument old = instrument(seed);
    Instrument read = read(new OldInstrumentWriter(old, LAST).toBytes(), LAST);
    assertEquals(old.name(), read.name());
    assertEquals(old.fm().withBlock(0), read.fm());
    assertEquals(old.drums(), read.drums());
    assertEquals(old.c64().filter(), read.c64().filter());
    assertEquals(old.fds(), read.fds());
    assertEquals(old.waveSynth(), read.waveSynth());
    assertEquals(old.es5506(), read.es5506());
    assertEquals(old.snes().gain(), read.snes().gain());
    assertEquals(old.sample().sampleFor(48), read.sample().sampleFor(48));
    assertEquals(List.of(new GameBoyStep.Wait(10)), read.gameBoy().sequence());
    for (MacroTarget target : List.of(MacroTarget.PITCH, MacroTarget.AMS, MacroTarget.EX8)) {
      assertEquals(old.macro(target).withActiveRelease(false), read.macro(target));
    }
  }

  @Property(seed = "2", tries = 400)
  void everyFormatIsReadToItsLastByte(
      @ForAll long seed, @ForAll @IntRange(min = FormatVersion.OLDEST, max = LAST) int version) {
    byte[] block = new OldInstrumentWriter(instrument(seed), version).toBytes();
    assertSurvivesSaving(read(block, version));
    assertThrows(
        FurnaceException.class, () -> read(Arrays.copyOf(block, block.length - 1), version));
  }

  @Property(seed = "3", tries = 1000)
  void damageCausesOnlyOurOwnException(@ForAll long seed) {
    Dice dice = new Dice(seed);
    int version = dice.between(FormatVersion.OLDEST, LAST);
    byte[] block = new OldInstrumentWriter(instrument(seed), version).toBytes();
    for (int left = dice.between(1, 8); left > 0; left--) {
      block[dice.between(4, block.length - 1)] = (byte) dice.bits(8);
    }
    Instrument read;
    try {
      read = read(block, version);
    } catch (FurnaceException refusal) {
      assertFalse(refusal.getMessage().isBlank());
      return;
    }
    assertSurvivesSaving(read);
  }

  private static void assertSurvivesSaving(Instrument instrument) {
    BlockWriter out = new BlockWriter();
    InstrumentBlock.write(out, instrument, FormatVersion.RELEASE);
    assertEquals(instrument, read(out.toByteArray(), FormatVersion.RELEASE));
  }

  private static Instrument instrument(long seed) {
    return new RandomAssets(new Dice(seed), FormatVersion.RELEASE).instrument();
  }

  private static Instrument read(byte[] block, int version) {
    return new AssetReader(version, new ReadLog()).instrument(BlockReader.of(block, "file"));
  }
}
