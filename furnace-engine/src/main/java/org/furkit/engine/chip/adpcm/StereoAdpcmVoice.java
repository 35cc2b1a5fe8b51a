package org.furkit.engine.chip.adpcm;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.OLD_NOTE_OFF_ENDS_MACROS;
import static org.furkit.engine.voice.Quirk.SLIDE_STARTS_FROM_ARPEGGIO;

import org.furkit.core.model.MacroTarget;
import org.furkit.engine.math.Balance;
import org.furkit.engine.state.ChipContext;

/** The ADPCM-B channel of the YM2608 and the YM2610. A driver adds the chip's own effects. */
public class StereoAdpcmVoice extends AdpcmVoice {
  private static final int LEFT = 2;
  private static final int RIGHT = 1;

  private int sides = LEFT | RIGHT;

  public StereoAdpcmVoice(ChipContext context, AdpcmUnit unit) {
    super(context, unit);
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO, OLD_NOTE_OFF_ENDS_MACROS, SLIDE_STARTS_FROM_ARPEGGIO);
    pitch.setMacroLimit(AdpcmUnit.MAX_RATE);
    if (unit.host() == AdpcmUnit.Host.YM2608) {
      outVolume = 0;
    }
  }

  @Override
  public void legato(int note) {
    if (isPitched()) {
      pitch.sound(note + pitch.transposition());
    }
  }

  @Override
  public void setPanning(int left, int right) {
    pan(Balance.switches(left, right, LEFT, RIGHT));
  }

  @Override
  protected int sides() {
    return sides;
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    int wanted = macros.valueOr(MacroTarget.PAN_LEFT, sides) & (LEFT | RIGHT);
    if (wanted != sides) {
      pan(wanted);
    }
  }

  private void pan(int switches) {
    sides = switches;
    unit.output(sides);
  }
}
