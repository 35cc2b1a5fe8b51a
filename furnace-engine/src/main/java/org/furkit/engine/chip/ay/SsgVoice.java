package org.furkit.engine.chip.ay;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.engine.math.Digits;
import org.furkit.engine.state.ChipContext;

/** A channel of the AY-3-8910, with the samples and timer effects that a CPU can add to it. */
final class SsgVoice extends AyVoice {
  private static final Size SIZE = new Size(15, 0xFFF);
  private static final int TIMER_OFFSET_EFFECT = 0x2C;
  private static final int MAX_NOISE_PERIOD = 31;
  private static final int AY8914_ENVELOPE_BITS = 0x0C;

  /** Furnace's factor for a legacy sample, which makes it a burst of noise in an export. */
  private static final int LEGACY_RATE_FACTOR = 2048;

  private final Ssg ssg;
  private final Timer timer;
  private final LevelDac dac = new LevelDac(choice);

  SsgVoice(ChipContext context, Ssg ssg, int index) {
    super(context, ssg.scale(), SIZE, ssg.registers(), ssg.envelope(), index, ssg.stream(index));
    this.ssg = ssg;
    choice.useBank(ssg.bank());
    timer = ssg.newTimer();
  }

  @Override
  public void effectAfterNote(int code, int value) {
    if (code == TIMER_OFFSET_EFFECT) {
      timer.setOffset((byte) value);
    }
    super.effectAfterNote(code, value);
  }

  @Override
  public void setSampleBank(int bank) {
    ssg.bank().select(bank);
  }

  @Override
  public void setSampleOffset(int frames) {
    super.setSampleOffset(frames);
    dac.seek(frames);
  }

  @Override
  public void refresh() {
    super.refresh();
    pitch.setChanged(true);
  }

  @Override
  protected void outVolumeChanged() {
    if ((mode & (SAMPLE | TIMER)) != (SAMPLE | TIMER)) {
      setLevel(outVolume);
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    mode |= macros.stepped(Timer.EFFECT_MACRO) ? TIMER : 0;
    if (timer.follow(macros)) {
      pitch.setChanged(true);
    }
  }

  @Override
  protected void writeChanges() {
    super.writeChanges();
    if (playsSample()) {
      ssg.bus().needsRendering("samples on the PSG");
    } else if (runsTimer() && timer.effect() != Timer.Effect.IDLE) {
      ssg.bus().needsTimer("timer effects");
    }
  }

  @Override
  void modeEffect(int value) {
    if ((mode & SAMPLE) == 0) {
      timer.setEffect(Digits.x(value) & 3);
    }
    super.modeEffect(value);
  }

  @Override
  void resetPhase() {
    super.resetPhase();
    timer.restart();
  }

  /** The AY-3-8914 scales its envelope by two bits, which Furnace takes from the volume. */
  @Override
  int levelBits(int level, boolean enveloped) {
    return enveloped && ssg.isAy8914()
        ? (level & AY8914_ENVELOPE_BITS) << 2
        : super.levelBits(level, enveloped);
  }

  @Override
  boolean wantsSample() {
    return super.wantsSample() && !context.has(CompatFlag.DISABLE_SAMPLE_MACRO);
  }

  @Override
  void setNoise(int value) {
    registers.set(Registers.NOISE_PERIOD, MAX_NOISE_PERIOD - value);
  }

  @Override
  void sampleStarted(boolean pitched) {
    dac.start(context.samples().pcm8(choice.number()));
    if (!pitched) {
      dac.setRate(choice.sample().compatibilityRate() * LEGACY_RATE_FACTOR);
    }
  }

  @Override
  void rewindSample() {
    dac.rewind();
  }

  @Override
  void tuneSample(double tonePeriod) {
    dac.setRate(Numbers.truncate(ssg.sampleClock() / tonePeriod));
  }

  void render(int samples) {
    for (int at = 0; at < samples && playsSample(); at++) {
      int level = dac.step(outVolume);
      if (level != LevelDac.UNCHANGED) {
        ssg.renderLevel(at, index, level);
      }
    }
    boolean running = runsTimer();
    // An idle period settles within as many samples as it has bits.
    for (int at = 0; at < (running ? samples : Math.min(samples, Integer.SIZE)); at++) {
      if (running && timer.step()) {
        timerRanOut(at);
      }
      timer.retune(period);
    }
  }

  private void timerRanOut(int at) {
    if (timer.effect() == Timer.Effect.PULSE_WIDTH) {
      ssg.renderLevel(
          at, index, super.levelBits(timer.flip(outVolume), (liveMode & ENVELOPE) != 0));
    } else if (timer.effect() == Timer.Effect.SYNC_BUZZER) {
      ssg.renderEnvelopeRestart(at);
    }
  }

  private boolean playsSample() {
    return active && (liveMode & SAMPLE) != 0 && choice.exists();
  }

  private boolean runsTimer() {
    return active && (liveMode & (SAMPLE | TIMER)) == TIMER && timer.effect() != Timer.Effect.OFF;
  }
}
