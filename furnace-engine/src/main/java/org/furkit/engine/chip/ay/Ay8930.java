package org.furkit.engine.chip.ay;

import java.util.List;
import org.furkit.core.chip.PsgChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.math.Digits;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Microchip's AY8930 in its expanded mode, where the high bits of register 0D switch to a second
 * bank. That bank is numbered from 10 here.
 *
 * <pre>
 * 10-13  envelope periods of channels B and C
 * 14-15  their shapes
 * 16-18  duty cycles
 * 19     the mask that the noise is ANDed with
 * 1A     the mask that it is ORed with
 * 1F     test register
 * </pre>
 */
public final class Ay8930 extends ChipDriver {
  private static final AyVoice.Size SIZE = new AyVoice.Size(31, 0xFFFF);
  private static final int DIVIDER = 4;
  private static final int EXPANDED_MODE = 0xA0;
  private static final int BANK_B = 0x10;
  private static final int SHAPE_BITS = 0x0F;
  private static final int MAX_NOISE_PERIOD = 255;
  private static final int[] ENVELOPE_PERIODS = {Registers.ENVELOPE_PERIOD, 0x10, 0x12};
  private static final int[] ENVELOPE_SHAPES = {Registers.ENVELOPE_SHAPE, 0x14, 0x15};
  private static final int DUTY = 0x16;
  private static final int NOISE_AND = 0x19;
  private static final int NOISE_OR = 0x1A;
  private static final int TEST = 0x1F;
  private static final int SQUARE_DUTY = 4;
  private static final int FIRST_NOISE_AND = 2;

  private static final int DUTY_EFFECT = 0x12;
  private static final int NOISE_AND_EFFECT = 0x27;
  private static final int NOISE_OR_EFFECT = 0x28;
  private static final int AUTO_NOISE_EFFECT = 0x2C;
  private static final int TEST_EFFECT = 0x2D;
  private static final int AUTO_NOISE_PERIOD = 1;
  private static final int AUTO_NOISE_PERIOD_AND_MASK = 2;

  private final ChipContext context;
  private final Bus bus;
  private final PeriodScale scale;
  private Registers registers;
  private List<Channel> channels = List.of();
  private int bank;

  public Ay8930(ChipContext context) {
    this.context = context;
    boolean halved = PsgChips.HALF_CLOCK.get(context.flags());
    bus = context.connect();
    scale = new PeriodScale(context.tuning(), bus.clock(), halved ? 2 * DIVIDER : DIVIDER);
    registers = new Registers(context, this::write);
  }

  /** A change of mode clears every register. */
  @Override
  protected List<? extends ChipVoice> reset() {
    registers = new Registers(context, this::write);
    channels = List.of(new Channel(0), new Channel(1), new Channel(2));
    bank = 0;

    bus.write(Registers.ENVELOPE_SHAPE, 0);
    bus.write(Registers.ENVELOPE_SHAPE, EXPANDED_MODE);
    write(Registers.ENVELOPE_SHAPE, 0);
    write(NOISE_AND, FIRST_NOISE_AND);
    write(NOISE_OR, 0);
    return channels;
  }

  @Override
  protected void tick() {
    super.tick();
    registers.endTick();
    for (int i = 0; i < channels.size(); i++) {
      if (channels.get(i).feedsSample() && !context.asFurnaceExports()) {
        selectBankOf(Registers.LEVEL);
      }
    }
  }

  private void selectBankOf(int register) {
    if ((register & BANK_B) != bank) {
      bank = register & BANK_B;
      bus.write(Registers.ENVELOPE_SHAPE, EXPANDED_MODE | bank | channels.get(0).envelope.shape());
    }
  }

  private void write(int register, int value) {
    selectBankOf(register);
    boolean holdsMode = register == Registers.ENVELOPE_SHAPE;
    bus.write(register & ~BANK_B, holdsMode ? EXPANDED_MODE | (value & SHAPE_BITS) : value);
  }

  private final class Channel extends AyVoice {
    private static final MacroTarget DUTY_MACRO = MacroTarget.EX1;
    private static final MacroTarget NOISE_AND_MACRO = MacroTarget.FEEDBACK;
    private static final MacroTarget NOISE_OR_MACRO = MacroTarget.FMS;

    private int duty = SQUARE_DUTY;
    private int autoNoise;
    private int autoNoiseOffset;

    Channel(int index) {
      super(
          Ay8930.this.context,
          scale,
          SIZE,
          Ay8930.this.registers,
          new Envelope(Ay8930.this.registers, ENVELOPE_PERIODS[index], ENVELOPE_SHAPES[index]),
          index,
          bus.openStream(new DacPort(index, Registers.LEVEL + index, DacFormat.VOLUME_5)));
      pitch.setMacroLimit(SIZE.maxPeriod());
    }

    @Override
    public void effectAfterNote(int code, int value) {
      switch (code) {
        case DUTY_EFFECT -> setDuty(value);
        case NOISE_AND_EFFECT -> registers.write(NOISE_AND, value);
        case NOISE_OR_EFFECT -> registers.write(NOISE_OR, value);
        case TEST_EFFECT -> registers.write(TEST, value);
        case AUTO_NOISE_EFFECT -> {
          autoNoise = Digits.x(value);
          autoNoiseOffset = (byte) (value << 4) >> 4;
          pitch.setChanged(true);
        }
        default -> super.effectAfterNote(code, value);
      }
    }

    @Override
    public void refresh() {
      super.refresh();
      envelope.refresh();
    }

    @Override
    protected void outVolumeChanged() {
      if ((mode & SAMPLE) == 0) {
        setLevel(outVolume);
      }
    }

    @Override
    protected void applyMacros() {
      writeMacro(DUTY_MACRO, DUTY + index);
      // A switch of banks restates channel A's shape, so the new shape must be known first.
      if (macros.stepped(ENVELOPE_SHAPE_MACRO)) {
        envelope.setShape(macros.value(ENVELOPE_SHAPE_MACRO));
      }
      writeMacro(NOISE_AND_MACRO, NOISE_AND);
      writeMacro(NOISE_OR_MACRO, NOISE_OR);
      super.applyMacros();
    }

    @Override
    protected void writeChanges() {
      if (keyOn && instrumentChanged) {
        instrumentChanged = false;
        if (!macros.isPresent(DUTY_MACRO)) {
          setDuty(duty);
        }
      }
      super.writeChanges();
      envelope.tick();
    }

    @Override
    void followPeriod() {
      super.followPeriod();
      int noisePeriod = period;
      if (autoNoise == AUTO_NOISE_PERIOD_AND_MASK) {
        int repeats = (period >> 8) + 1;
        noisePeriod /= repeats;
        registers.write(NOISE_OR, repeats);
      }
      if (autoNoise == AUTO_NOISE_PERIOD || autoNoise == AUTO_NOISE_PERIOD_AND_MASK) {
        setNoise(Numbers.clamp(noisePeriod + autoNoiseOffset, 0, MAX_NOISE_PERIOD));
      }
    }

    @Override
    void modeEffect(int value) {
      if (Digits.x(value) != 0) {
        setDuty(value);
      } else {
        super.modeEffect(value);
      }
    }

    @Override
    void setNoise(int value) {
      registers.set(Registers.NOISE_PERIOD, value);
    }

    /** Whether a stream needs to reach the level's register between two ticks. */
    private boolean feedsSample() {
      return active && (liveMode & SAMPLE) != 0;
    }

    private void setDuty(int value) {
      duty = Digits.y(value);
      registers.write(DUTY + index, duty);
    }

    private void writeMacro(MacroTarget macro, int register) {
      if (macros.stepped(macro)) {
        registers.write(register, macros.value(macro));
      }
    }
  }
}
