package org.furkit.engine.chip.opl;

import static org.furkit.engine.voice.Quirk.PORTAMENTO_KEEPS_MACROS;

import java.util.List;
import org.furkit.core.chip.OplChips;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.adpcm.AdpcmUnit;
import org.furkit.engine.chip.adpcm.AdpcmVoice;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;

/** The Y8950 of MSX-Audio: a YM3526 and an ADPCM-B unit. */
public final class Y8950 extends ChipDriver {
  private static final int ADPCM_DIVIDER = 72;

  private final ChipContext context;
  private final FmSection fm;
  private final AdpcmUnit unit;
  private final int outputRate;
  private Adpcm adpcm;

  public Y8950(ChipContext context) {
    this.context = context;
    Bus bus = context.connect();
    fm =
        new FmSection(
            context,
            bus,
            OplModel.Y8950,
            context.type() == ChipType.Y8950_DRUMS,
            FmSection.Host.NONE);
    int clock = bus.clock();
    outputRate = OplModel.Y8950.outputRate(clock);
    // Old songs were tuned with the YM2610's divider, and so play their samples an octave higher.
    int divider = OplChips.OLD_ADPCM_PITCH.get(context.flags()) ? 2 * ADPCM_DIVIDER : ADPCM_DIVIDER;
    unit = new AdpcmUnit(context, bus, AdpcmUnit.Host.Y8950, (double) clock / divider);
    adpcm = new Adpcm();
  }

  @Override
  protected List<Voice> reset() {
    List<Voice> voices = fm.reset();
    adpcm = new Adpcm();
    voices.add(adpcm);
    return voices;
  }

  @Override
  protected void tick() {
    fm.beginTick();
    adpcm.tick();
    fm.writeChanges();
    fm.endTick();
  }

  @Override
  protected void refresh() {
    fm.refresh();
  }

  /** The sample channel, which slides and goes legato as the FM channels do. */
  private final class Adpcm extends AdpcmVoice {
    /** The FM voice that Furnace takes this channel for. See {@link Wiring#STRAY}. */
    private final OplVoice asFm;

    private int bankRate;

    Adpcm() {
      super(Y8950.this.context, Y8950.this.unit);
      int number = context.type().channelCount() - 1;
      addQuirks(OplFamilyVoice.quirksOf(number));
      addQuirks(PORTAMENTO_KEEPS_MACROS);
      asFm = fm.newVoice(number);
    }

    @Override
    public void noteOn(int note) {
      super.noteOn(note);
      bankRate = isPitched() ? 0 : bankRate;
    }

    @Override
    public void legato(int note) {
      if (instrumentChanged) {
        instrumentChanged = false;
        asFm.load(instrument(), outVolume);
      }
      pitch.play(note);
    }

    @Override
    public boolean slide(int step, int targetNote) {
      return asFm.scale.slideTo(pitch, step, pitch.scale().base(targetNote));
    }

    @Override
    public void effectBeforeNote(int code, int value) {
      fm.effectBeforeNote(code, value);
    }

    /** Furnace does not apply this macro here. */
    @Override
    protected void applyPitchMacro() {}

    @Override
    protected double bankRateBase() {
      return outputRate;
    }

    @Override
    protected void bankSampleStarted(int rate) {
      bankRate = rate;
    }

    @Override
    protected int wantedRate(int previous) {
      return bankRate > 0 ? bankRate : pitch.register();
    }
  }
}
