package org.furkit.engine.chip.opl;

import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.voice.ForwardingVoice;

/**
 * Stands between the sequencer and a channel that a mode of the chip can take away, such as a drum
 * outside the rhythm mode. Its {@link #voice} is then {@link Voice#SILENT}, and what the pattern
 * says meanwhile is lost.
 */
abstract class Gate extends ForwardingVoice {
  private final Voice own;

  Gate(Voice own) {
    this.own = own;
  }

  @Override
  public final int maxVolume() {
    return own.maxVolume();
  }

  @Override
  public final int slideFloor() {
    return own.slideFloor();
  }

  @Override
  public final boolean alwaysSetsVolume() {
    return own.alwaysSetsVolume();
  }

  @Override
  public final void setRearPanning(int left, int right) {
    voice().setRearPanning(left, right);
  }
}
