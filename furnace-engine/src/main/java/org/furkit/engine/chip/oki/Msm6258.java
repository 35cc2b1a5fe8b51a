package org.furkit.engine.chip.oki;

import java.util.List;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.math.Balance;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * The MSM6258 of the X68000, which is fed its sample byte by byte. 8 and C stand for pins that the
 * board sets.
 *
 * <pre>
 * 0  ------ps  play, stop
 * 1  dddddddd  two frames of the sample
 * 2  ------lr  sides that are off
 * 8  -------h  half clock
 * C  ------dd  divider
 * </pre>
 */
public final class Msm6258 extends ChipDriver {
  private static final int COMMAND = 0;
  private static final int DATA = 1;
  private static final int MUTES = 2;
  private static final int HALF_CLOCK = 8;
  private static final int DIVIDER = 12;
  private static final int STOP = 1;
  private static final int PLAY = 2;
  private static final int LEFT = 2;
  private static final int RIGHT = 1;
  private static final int BOTH_SIDES = LEFT | RIGHT;

  private static final int DIVIDER_EFFECT = 0x20;
  private static final int HALF_CLOCK_EFFECT = 0x21;
  private static final MacroTarget DIVIDER_MACRO = MacroTarget.DUTY;
  private static final MacroTarget HALF_CLOCK_MACRO = MacroTarget.EX1;

  /** The clock's cycles in each byte, which is two frames. */
  private static final int[] CYCLES_PER_BYTE = {2048, 1536, 1024, 1024};

  private static final int FIRST_DIVIDER = 2;

  private final ChipContext context;
  private final Bus bus;
  private final SampleStream stream;

  public Msm6258(ChipContext context) {
    this.context = context;
    bus = context.connect();

    stream = bus.openStream(new DacPort(0, DATA, DacFormat.OKI_ADPCM));
    bus.write(MUTES, 0);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    bus.write(COMMAND, STOP);
    return List.of(new Channel());
  }

  private final class Channel extends OkiVoice {
    private int divider = FIRST_DIVIDER;
    private int halfClock;
    private int sides = BOTH_SIDES;
    private boolean rateChanged = true;

    Channel() {
      super(Msm6258.this.context, InstrumentType.MSM6258);
      sendRate();
    }

    @Override
    public void setPanning(int left, int right) {
      pan(Balance.switches(left, right, LEFT, RIGHT));
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == DIVIDER_EFFECT) {
        setDivider(value & 3);
      } else if (code == HALF_CLOCK_EFFECT) {
        setHalfClock(value & 1);
      }
    }

    @Override
    public void refresh() {
      bus.write(DIVIDER, divider);
      bus.write(HALF_CLOCK, halfClock);
      pan(sides);
    }

    @Override
    protected void applyMacros() {
      super.applyMacros();
      int newDivider = macros.valueOr(DIVIDER_MACRO, divider) & 3;
      int newSides = macros.valueOr(MacroTarget.PAN_LEFT, sides) & BOTH_SIDES;
      int newHalfClock = macros.valueOr(HALF_CLOCK_MACRO, halfClock) & 1;
      if (newDivider != divider) {
        setDivider(newDivider);
      }
      if (newSides != sides) {
        pan(newSides);
      }
      if (newHalfClock != halfClock) {
        setHalfClock(newHalfClock);
      }
    }

    @Override
    protected void writeChanges() {
      if (rateChanged) {
        rateChanged = false;
        sendRate();
      }
      super.writeChanges();
    }

    @Override
    void playFromBank(int note) {
      if (context.samples().has(context.legacyBank().sampleFor(note))) {
        choice.pickFromBank(note);
        strike();
      }
    }

    @Override
    void startSample() {
      bus.write(COMMAND, PLAY);
      stream.play(choice.number());
      sendRate();
    }

    @Override
    void stopSample() {
      stream.stop();
      bus.write(COMMAND, STOP);
    }

    private void setDivider(int choice) {
      divider = choice;
      bus.write(DIVIDER, divider);
      rateChanged = true;
    }

    private void setHalfClock(int bit) {
      halfClock = bit;
      bus.write(HALF_CLOCK, halfClock);
      rateChanged = true;
    }

    private void pan(int newSides) {
      sides = newSides;
      bus.write(MUTES, ~sides & BOTH_SIDES);
    }

    private void sendRate() {
      stream.setRate(bus.clock() / (CYCLES_PER_BYTE[divider] << halfClock));
    }
  }
}
