package org.furkit.engine.chip.opl;

import org.furkit.engine.sequencer.Voice;

/** While the channel before has its operators, an OPL3 channel only notes its instrument. */
final class PairGate extends Gate {
  private final OplVoice own;
  private final OplVoice leader;

  PairGate(OplVoice own, OplVoice leader) {
    super(own);
    this.own = own;
    this.leader = leader;
  }

  @Override
  protected Voice voice() {
    return leader.isPaired() ? Voice.SILENT : own;
  }

  @Override
  public void selectInstrument(int instrument) {
    own.selectInstrument(instrument);
  }
}
