package org.furkit.hardware.sid;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.RandomSong;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.testing.Exported;

class SidProperties {
  @Provide
  Arbitrary<List<ChipType>> sids() {
    return Arbitraries.of(ChipType.C64_6581, ChipType.C64_8580).list().ofMinSize(1).ofMaxSize(3);
  }

  @Property(tries = 30, maxDiscardRatio = 2)
  void theFileReplaysTheEngine(@ForAll long seed, @ForAll("sids") List<ChipType> sids) {
    replay(RandomSong.usual(seed, sids.toArray(ChipType[]::new)));
  }

  @Property(tries = 10)
  void soDoesOneThatResetsItsChipAtTheLoop(@ForAll long seed) {
    replay(RandomSong.restarting(seed, ChipType.C64_8580));
  }

  private static void replay(Song song) {
    Exported sid = Exported.ofRandom(song, HardwareFormat.SID);
    sid.replayOn(new Commodore64(sid));
  }
}
