package org.furkit.engine.chip.opn;

import java.util.List;
import org.furkit.engine.chip.adpcm.AdpcmMemory;
import org.furkit.engine.chip.adpcm.AdpcmUnit;
import org.furkit.engine.chip.adpcm.AdpcmVoice;
import org.furkit.engine.chip.adpcm.StereoAdpcmVoice;
import org.furkit.engine.chip.ay.Ssg;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.jspecify.annotations.Nullable;

/** The chips that have it all: stereo FM, the SSG, six fixed-rate sample channels and ADPCM-B. */
@SuppressWarnings("NullAway.Init") // The sections are made by reset(), before the first tick.
public final class AdpcmOpn extends ChipDriver {
  private static final double CLOCKS_PER_FRAME = 144;

  private final Wiring wiring;
  private final boolean ym2608;
  private final @Nullable AdpcmMemory memoryA;
  private final AdpcmUnit unitB;
  private FmSection fm;
  private SsgSection ssg;
  private AdpcmA adpcmA;
  private AdpcmVoice adpcmB;

  private AdpcmOpn(ChipContext context, Model model, Layout layout) {
    ym2608 = model == Model.YM2608;
    int clock = context.clock();
    wiring = Wiring.connect(context, model, layout);

    memoryA = ym2608 ? null : new AdpcmMemory(context, wiring.bus(), AdpcmMemory.Kind.ADPCM_A_ROM);
    AdpcmUnit.Host host = ym2608 ? AdpcmUnit.Host.YM2608 : AdpcmUnit.Host.YM2610;
    unitB = new AdpcmUnit(context, wiring.bus(), host, clock / CLOCKS_PER_FRAME);
    AdpcmA.stopAll(wiring.bus(), ym2608);
  }

  /** The PC-98's chip, whose fixed-rate channels are built-in drums. */
  public static AdpcmOpn ym2608(ChipContext context, Layout layout) {
    return new AdpcmOpn(context, Model.YM2608, layout);
  }

  /** The Neo Geo's chip, with four FM channels. A song for the Neo Geo CD leaves out ADPCM-B. */
  public static AdpcmOpn ym2610(ChipContext context, Layout layout) {
    return new AdpcmOpn(context, Model.YM2610, layout);
  }

  /** The YM2610 with all six FM channels. */
  public static AdpcmOpn ym2610b(ChipContext context, Layout layout) {
    return new AdpcmOpn(context, Model.YM2610B, layout);
  }

  @Override
  protected List<? extends Voice> reset() {
    Registers registers = wiring.newRegisters();
    if (ym2608) {
      registers.writeSixChannels();
      registers.writePrescaler(wiring.prescaler());
    } else {
      registers.silence(Model.YM2610);
      Ssg.silence(wiring.bus());
      AdpcmA.stopAll(wiring.bus(), false);
    }
    fm = new FmSection(wiring, registers, null);
    ssg = new SsgSection(wiring);
    adpcmB = new StereoAdpcmVoice(wiring.context(), unitB);
    adpcmA = new AdpcmA(wiring, memoryA, adpcmB);
    adpcmA.rewriteTotalLevel();
    return routes();
  }

  @Override
  protected void tick() {
    fm.runMacros();
    fm.writeChanges();
    adpcmA.tick();
    adpcmB.tick();
    fm.endTick(ssg.tick());
  }

  @Override
  protected void refresh() {
    fm.refresh();
    if (!wiring.isSplit()) {
      adpcmA.rewriteTotalLevel();
    }
    for (AdpcmAVoice voice : adpcmA.voices()) {
      voice.refresh();
    }
    adpcmB.refresh();
    ssg.refresh();
  }

  @Override
  protected void render(int samples) {
    ssg.render(samples);
  }

  private List<Voice> routes() {
    Voice controls = new SampleControls(adpcmA);
    List<Voice> routes = fm.routes(controls, Voice.SILENT);
    if (wiring.layout() == Layout.CSM) {
      routes.add(fm.new SwitchingRoute(fm.timer(), controls, Route.FM_QUIRKS));
    }
    ssg.addRoutes(routes, Route.OTHER_QUIRKS);
    for (AdpcmAVoice voice : adpcmA.voices()) {
      routes.add(fm.new SwitchingRoute(voice, controls, Route.OTHER_QUIRKS));
    }
    routes.add(fm.new SwitchingRoute(adpcmB, controls, Route.OTHER_QUIRKS));
    return routes;
  }

  private static final class SampleControls extends Voice {
    private static final int TOTAL_LEVEL_EFFECT = 0x1F;

    private final AdpcmA adpcmA;

    SampleControls(AdpcmA adpcmA) {
      this.adpcmA = adpcmA;
    }

    @Override
    public void effectAfterNote(int code, int value) {
      if (code == TOTAL_LEVEL_EFFECT) {
        adpcmA.setTotalLevel(value);
      }
    }
  }
}
