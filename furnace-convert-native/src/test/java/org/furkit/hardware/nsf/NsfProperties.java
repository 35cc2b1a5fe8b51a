package org.furkit.hardware.nsf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.RandomSong;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.testing.Exported;

class NsfProperties {
  @Provide
  Arbitrary<Set<NsfChip>> chips() {
    return Arbitraries.of(NsfChip.class).set().ofMinSize(1);
  }

  @Property(tries = 30, maxDiscardRatio = 2)
  void theFileReplaysTheEngine(@ForAll long seed, @ForAll("chips") Set<NsfChip> chips) {
    replay(RandomSong.usual(seed, chips.stream().map(NsfChip::type).toArray(ChipType[]::new)));
  }

  @Property(tries = 14)
  void soDoesOneThatResetsItsChipsAtTheLoop(@ForAll long seed, @ForAll NsfChip chip) {
    replay(RandomSong.restarting(seed, chip.type()));
  }

  private static void replay(Song song) {
    List<Chip> chips = new ArrayList<>(song.chips());
    chips.replaceAll(chip -> chip.type() == ChipType.AY8910 ? chip.withFlag("chipType", 2) : chip);
    Exported nsf = Exported.ofRandom(song.toBuilder().chips(chips).build(), HardwareFormat.NSF);

    nsf.replayOn(new Famicom(nsf));
    assertEquals(chips.size(), nsf.chips().size());
  }
}
