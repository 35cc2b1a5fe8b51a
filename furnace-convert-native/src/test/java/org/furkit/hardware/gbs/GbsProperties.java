package org.furkit.hardware.gbs;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.RandomSong;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.testing.Exported;

class GbsProperties {
  @Property(tries = 60)
  void theFileReplaysTheEngine(@ForAll long seed) {
    replay(RandomSong.usual(seed, ChipType.GB));
  }

  @Property(tries = 20)
  void soDoesOneThatResetsItsChipAtTheLoop(@ForAll long seed) {
    replay(RandomSong.restarting(seed, ChipType.GB));
  }

  private static void replay(Song song) {
    Exported gbs = Exported.ofRandom(song, HardwareFormat.GBS);
    gbs.replayOn(new GameBoy(gbs));
  }
}
