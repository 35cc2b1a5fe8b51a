package org.furkit.hardware.spc;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.RandomSong;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.testing.Exported;

class SpcProperties {
  @Property(tries = 40)
  void theFileReplaysTheEngine(@ForAll long seed) {
    replay(RandomSong.usual(seed, ChipType.SNES));
  }

  @Property(tries = 10)
  void soDoesOneThatResetsItsChipAtTheLoop(@ForAll long seed) {
    replay(RandomSong.restarting(seed, ChipType.SNES));
  }

  private static void replay(Song song) {
    Exported spc = Exported.ofRandom(song, HardwareFormat.SPC);
    spc.replayOn(new Snes(spc));
  }
}
