package org.furkit.engine.chip.opn;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_SLIDE;
import static org.furkit.engine.voice.Quirk.SLIDE_STOPS_AT_C1;

import java.util.List;
import org.furkit.core.model.CompatFlag;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.Quirk;

/** The Mega Drive's YM2612: six FM channels, the last of which can give way to a DAC. */
@SuppressWarnings("NullAway.Init") // The voices are made by reset(), before the first tick.
public final class Ym2612 extends ChipDriver {
  private final ChipContext context;
  private final Wiring wiring;
  private final Dac dac;
  private Registers registers;
  private DacVoice sixth;
  private DacVoice secondPcm;
  private FmSection fm;

  private Ym2612(ChipContext context, Layout layout, boolean dualPcm) {
    this.context = context;
    wiring = Wiring.connect(context, Model.YM2612, layout);
    dac = new Dac(wiring, dualPcm);
  }

  /** The chip with one channel of samples. */
  public static Ym2612 plainDac(ChipContext context, Layout layout) {
    return new Ym2612(context, layout, false);
  }

  /** The chip with two channels of samples, which software mixes. */
  public static Ym2612 dualPcm(ChipContext context, Layout layout) {
    return new Ym2612(context, layout, true);
  }

  @Override
  protected List<? extends Voice> reset() {
    registers = wiring.newRegisters();
    registers.silence(Model.YM2612);
    registers.writeDacOff();
    dac.reset();
    sixth = new DacVoice(wiring, registers, dac);
    secondPcm = new DacVoice(sixth, dac.mixes(), dac.mixes() ? 1 : 0);
    fm = new FmSection(wiring, registers, sixth);
    boolean operatorsReachDac = !context.has(CompatFlag.IGNORE_DAC_MODE_OUTSIDE_INTENDED_CHANNEL);
    List<Voice> routes =
        fm.routes(
            new DacControls(sixth, true),
            operatorsReachDac ? new DacControls(sixth, false) : Voice.SILENT);
    if (dac.mixes()) {
      routes.add(new ExtraRoute(secondPcm, secondPcm));
    }
    if (wiring.layout() == Layout.CSM) {
      routes.add(new TimerRoute(new DacVoice(sixth, false, 0)));
    }
    return routes;
  }

  @Override
  protected void tick() {
    if (!context.ticks().rateChanged()) {
      dac.interrupt();
    }
    fm.runMacros();
    secondPcm.runMacros();
    sixth.feedVolume();
    secondPcm.feedVolume();
    if (registers.isDacComingOn() && !context.has(CompatFlag.BROKEN_DAC_MODE)) {
      sixth.silenceOperators();
    }
    fm.writeChanges();
    secondPcm.writeChanges();
    fm.endTick(0);
    if (!context.rendersPcm()) {
      sixth.sampler.followStream();
      secondPcm.sampler.followStream();
    }
  }

  /** Without a split channel, Furnace's export has no rendered samples after a seek. */
  @Override
  protected void refresh() {
    fm.refresh();
    if (sixth.isSampling()) {
      sixth.sampler.drop();
      secondPcm.sampler.drop();
    }
    if (!wiring.isSplit()) {
      registers.writeDacOff();
      if (context.asFurnaceExports()) {
        dac.mute();
      }
    } else if (sixth.isSampling()) {
      registers.dac(1);
    }
  }

  @Override
  protected void render(int samples) {
    dac.render(samples, sixth, secondPcm);
  }

  private List<Quirk> extraQuirks() {
    return wiring.isSplit()
        ? List.of(NOTE_OFF_ENDS_ARPEGGIO, NOTE_OFF_ENDS_SLIDE, SLIDE_STOPS_AT_C1)
        : List.of(NOTE_OFF_ENDS_ARPEGGIO, NOTE_OFF_ENDS_SLIDE);
  }

  /** A channel after the sixth. */
  private class ExtraRoute extends FmSection.SwitchingRoute {
    ExtraRoute(Voice voice, DacVoice samples) {
      fm.super(voice, new DacControls(samples, true), extraQuirks());
    }
  }

  /** In Furnace the timer's channel also plays samples, with the notes that it turns down. */
  private final class TimerRoute extends ExtraRoute {
    private final DacVoice samples;

    TimerRoute(DacVoice samples) {
      super(fm.timer(), samples);
      this.samples = samples;
    }

    @Override
    public void selectInstrument(int instrument) {
      samples.selectInstrument(instrument);
    }

    @Override
    public void noteOn(int note) {
      if (fm.timer().takesNotes()) {
        super.noteOn(note);
      } else {
        samples.noteOn(note);
        samples.handNoteTo(fm.timer());
      }
    }

    @Override
    public void releaseNote() {
      super.releaseNote();
      samples.releaseNote();
    }

    @Override
    public void setPanning(int left, int right) {
      sixth.setPanning(left, right);
    }
  }

  /** The sample effects. An operator's channel has only the mode and the bank. */
  private static final class DacControls extends Voice {
    private static final int SAMPLE_MODE_EFFECT = 0x17;
    private static final int DIRECTION_EFFECT = 0xDF;

    private final DacVoice voice;
    private final boolean complete;

    DacControls(DacVoice voice, boolean complete) {
      this.voice = voice;
      this.complete = complete;
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      if (code == SAMPLE_MODE_EFFECT) {
        voice.setSampling(value);
      } else if (code == DIRECTION_EFFECT && complete) {
        voice.sampler.setReversed(value != 0);
      }
    }

    @Override
    public void setSampleBank(int bank) {
      voice.sampler.setBank(bank);
    }

    @Override
    public void setSampleOffset(int frames) {
      if (complete) {
        voice.sampler.seek(frames);
      }
    }
  }
}
