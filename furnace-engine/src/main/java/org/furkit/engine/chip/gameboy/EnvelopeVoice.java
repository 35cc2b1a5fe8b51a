package org.furkit.engine.chip.gameboy;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.MacroTarget;

/**
 * A pulse channel, and the base of the noise channel. Its volume is the start of a hardware
 * envelope, and so is normally heard only from the next note on.
 */
class EnvelopeVoice extends GameBoyVoice {
  private static final int SWEEP_EFFECT = 0x13;
  private static final int SWEEP_DIRECTION_EFFECT = 0x14;

  private final ZombieVolume zombie;
  private int envelopeVolume;
  private boolean envelopeRises;
  private int envelopePeriod;
  private int sweep;
  private boolean sweepChanged;

  /** Whether the pattern has set a volume in this tick, which then outranks the instrument's. */
  private boolean volumeSet;

  /** Whether a software envelope has changed the volume of a sounding note in this tick. */
  private boolean volumeMoves;

  EnvelopeVoice(GameBoy chip, int channel) {
    super(chip, channel);
    zombie = new ZombieVolume(registers, channel);
  }

  @Override
  public void selectInstrument(int number) {
    boolean changes = number != instrumentNumber();
    super.selectInstrument(number);
    GameBoyPatch patch = instrument().gameBoy();
    if (changes && !patch.softwareEnvelope()) {
      loadEnvelope(patch, true);
      if (context.has(CompatFlag.GB_INS_AFFECTS_ENVELOPE)) {
        writeEnvelope();
      }
    }
  }

  @Override
  public void setVolume(int level) {
    volume = level;
    outVolume = level;
    if (softwareEnvelope) {
      if (macros.isPresent(MacroTarget.VOLUME) && !macros.hasJustEnded(MacroTarget.VOLUME)) {
        outVolume = scaleVolume(macros.value(MacroTarget.VOLUME));
      }
      volumeMoves |= active && !keyOn;
      pitch.setChanged(true);
    } else {
      volumeSet = true;
    }
    envelopeVolume = outVolume;
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case NOISE_LENGTH_EFFECT, DUTY_EFFECT -> {
        duty = value;
        pitch.setChanged(true);
        registers.dutyAndLength(channel, duty, instrument().gameBoy().soundLength());
      }
      case SWEEP_EFFECT ->
          setSweep((sweep & Registers.SWEEP_DOWN) | (value & Registers.SWEEP_PERIOD_AND_SHIFT));
      case SWEEP_DIRECTION_EFFECT ->
          setSweep((sweep & ~Registers.SWEEP_DOWN) | (value & 1) * Registers.SWEEP_DOWN);
      default -> {}
    }
  }

  @Override
  void setSweep(int value) {
    sweep = value;
    sweepChanged = channel == Registers.SWEEPING;
  }

  @Override
  protected void restoreVolume() {
    if (softwareEnvelope && startsAtChannelVolume()) {
      outVolume = volume;
      envelopeVolume = volume;
    }
  }

  @Override
  protected void setEnvelope(int startVolume, boolean rising, int period) {
    envelopeVolume = startVolume;
    envelopeRises = rising;
    envelopePeriod = period;
  }

  @Override
  protected void loadEnvelope(GameBoyPatch patch) {
    loadEnvelope(patch, !volumeSet);
  }

  private void loadEnvelope(GameBoyPatch patch, boolean withVolume) {
    super.loadEnvelope(patch);
    setEnvelope(withVolume ? patch.volume() : envelopeVolume, patch.rising(), patch.period());
    if (withVolume) {
      volume = patch.volume();
      outVolume = volume;
    }
  }

  @Override
  protected void holdEnvelope() {
    super.holdEnvelope();
    setEnvelope(envelopeVolume, true, 0);
  }

  @Override
  protected void outVolumeChanged() {
    if (softwareEnvelope) {
      envelopeVolume = outVolume;
      holdEnvelope();
      volumeMoves |= !keyOn;
    }
  }

  @Override
  protected void dutyStepped() {
    registers.dutyAndLength(channel, duty, soundLength);
  }

  @Override
  protected void writeChanges() {
    super.writeChanges();
    if (volumeMoves) {
      zombie.moveTo(outVolume, envelopeVolume);
    }
    volumeMoves = false;
    volumeSet = false;
  }

  @Override
  protected void writeSweep() {
    if (sweepChanged) {
      sweepChanged = false;
      registers.sweep(sweep);
    }
  }

  @Override
  protected void writeNote() {
    if (keyOn) {
      registers.dutyAndLength(channel, duty, soundLength);
      writeEnvelope();
      zombie.triggeredAt(envelopeVolume);
    }
    if (keyOff) {
      // Rising keeps the channel's DAC on, which avoids a click.
      registers.envelope(channel, 0, true, 0);
    }
    writeFrequency(keyOn || keyOff);
  }

  protected void writeFrequency(boolean trigger) {
    writeTone(trigger);
  }

  private void writeEnvelope() {
    registers.envelope(channel, envelopeVolume, envelopeRises, envelopePeriod);
  }
}
