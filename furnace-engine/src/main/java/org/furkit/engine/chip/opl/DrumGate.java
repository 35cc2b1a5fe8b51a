package org.furkit.engine.chip.opl;

import org.furkit.engine.sequencer.Voice;

/** Outside the rhythm mode, each of the OPLL's last two drums only takes note of its settings. */
final class DrumGate extends Gate {
  private final OpllVoice own;

  DrumGate(OpllVoice own) {
    super(own);
    this.own = own;
  }

  @Override
  protected Voice voice() {
    return own.isMelodic() ? Voice.SILENT : own;
  }

  @Override
  public void selectInstrument(int instrument) {
    own.selectInstrument(instrument);
  }

  @Override
  public int slideVolume() {
    return own.slideVolume();
  }

  @Override
  public void enableMacro(int macroId, boolean enabled) {
    own.enableMacro(macroId, enabled);
  }

  @Override
  public void restartMacro(int macroId) {
    own.restartMacro(macroId);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    own.effectBeforeNote(code, value);
  }
}
