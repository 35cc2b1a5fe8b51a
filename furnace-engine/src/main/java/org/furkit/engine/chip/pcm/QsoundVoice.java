package org.furkit.engine.chip.pcm;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.OFFSET_NEEDS_NOTE;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.math.Balance;
import org.furkit.engine.math.Digits;

/** What the QSound's two kinds of channel share: volume, panning and echo. */
abstract class QsoundVoice extends PcmVoice {
  private static final int ECHO_FEEDBACK_EFFECT = 0x10;
  private static final int ECHO_LEVEL_EFFECT = 0x11;
  private static final int SURROUND_EFFECT = 0x12;
  private static final int ECHO_DELAY_EFFECT = 0x30;
  private static final MacroTarget ECHO_LEVEL_MACRO = MacroTarget.DUTY;
  private static final MacroTarget ECHO_FEEDBACK_MACRO = MacroTarget.EX1;
  private static final MacroTarget ECHO_DELAY_MACRO = MacroTarget.EX2;
  private static final MacroTarget SURROUND_MACRO = MacroTarget.PAN_RIGHT;

  private static final int MAX_VOLUME = 255;
  private static final int MAX_LEVEL = QsoundRegisters.MAX_LEVEL;
  private static final int CENTRE = QsoundRegisters.PAN_RANGE / 2;
  private static final int ROM_BANK = 0x8000;

  final QsoundRegisters registers;
  final QsoundRom rom;
  final int channel;
  private int position = CENTRE;
  private boolean surround = true;
  private boolean ownInstrument;

  QsoundVoice(Qsound chip, int channel) {
    super(chip.context, chip.scale, MAX_VOLUME);
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO, OFFSET_NEEDS_NOTE);
    registers = chip.registers;
    rom = chip.rom;
    this.channel = channel;
  }

  @Override
  public void noteOn(int note) {
    ownInstrument = instrument().type() == InstrumentType.QSOUND;
    super.noteOn(note);
    keyOff = false;
  }

  @Override
  public void setVolume(int level) {
    if (level != volume && active && !macros.isRunning(MacroTarget.VOLUME)) {
      writeLevel(levelOf(level));
    }
    super.setVolume(level);
  }

  @Override
  public void setPanning(int left, int right) {
    pan(Balance.position(left, right, QsoundRegisters.PAN_RANGE), surround);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case ECHO_FEEDBACK_EFFECT -> registers.coarseEchoFeedback(value);
      case ECHO_LEVEL_EFFECT -> registers.echoLevel(channel, value << 7);
      case SURROUND_EFFECT -> pan(position, value != 0);
      default -> {
        if (Digits.isWideEffect(code, ECHO_DELAY_EFFECT)) {
          registers.echoDelay(Digits.wideValue(code, value));
        }
      }
    }
  }

  @Override
  public void refresh() {
    pitch.setChanged(true);
    keyOff = true;
  }

  /** The chip's own instruments have a volume macro as fine as its register. */
  @Override
  protected int scaleVolume(int macroValue) {
    int fine = volumeForMacro() * Math.min(MAX_LEVEL, macroValue);
    int scaled = ownInstrument ? fine / MAX_LEVEL : (volumeForMacro() * macroValue) >> 6;
    if (active) {
      writeLevel(ownInstrument ? fine / MAX_VOLUME : levelOf(scaled));
    }
    return scaled;
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (ownInstrument) {
      applyEchoMacros();
    }
    if (macros.stepped(MacroTarget.PAN_LEFT) || macros.stepped(SURROUND_MACRO)) {
      pan(
          CENTRE + macros.valueOr(MacroTarget.PAN_LEFT, position - CENTRE),
          macros.valueOr(SURROUND_MACRO, surround ? 1 : 0) != 0);
    }
  }

  @Override
  protected void resetPhase() {
    keyOn |= choice.exists();
  }

  @Override
  protected final void start(int offset) {
    Sample sample = choice.sample();
    int frames =
        Math.min(
            sample.loops() ? sample.loop().end() : sample.frames(), QsoundRom.BANK - QsoundRom.GAP);
    if (!macros.stepped(MacroTarget.VOLUME)) {
      writeLevel(levelOf(volume));
    }
    play(offset, frames, choice.exists() && !sample.loops() ? QsoundRom.GAP - 1 : 0);
  }

  /** Starts a sample that plays {@code frames}, and then {@code tail} bytes of silence. */
  abstract void play(int offset, int frames, int tail);

  abstract void writeLevel(int level);

  final int bankOf(int address) {
    return choice.exists() ? ROM_BANK | address / QsoundRom.BANK : 0;
  }

  private int levelOf(int steps) {
    return ownInstrument ? steps * MAX_LEVEL / MAX_VOLUME : steps << 4;
  }

  private void applyEchoMacros() {
    if (macros.stepped(ECHO_LEVEL_MACRO)) {
      registers.echoLevel(
          channel, Numbers.clamp(macros.value(ECHO_LEVEL_MACRO), 0, Short.MAX_VALUE));
    }
    if (macros.stepped(ECHO_FEEDBACK_MACRO)) {
      registers.echoFeedback(macros.value(ECHO_FEEDBACK_MACRO) & MAX_LEVEL);
    }
    if (macros.stepped(ECHO_DELAY_MACRO)) {
      registers.echoDelay(macros.value(ECHO_DELAY_MACRO) & QsoundRegisters.ECHO_ADDRESS_MASK);
    }
  }

  private void pan(int newPosition, boolean newSurround) {
    position = newPosition;
    surround = newSurround;
    registers.panning(channel, position, surround);
  }
}
