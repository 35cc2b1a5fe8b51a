package org.furkit.importer.deflemask;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.SidWaveforms;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Source;

/** Reads an instrument that is not FM: four macros, and the settings of the C64 or Game Boy. */
final class StandardInstrument {
  /** The step of an arpeggio, or of the C64's duty macro, that changes nothing. */
  private static final int CENTRE = 12;

  /** The same for the C64's cutoff macro, which runs the other way. */
  private static final int CUTOFF_CENTRE = 18;

  private static final int MAX_DUTY = 4095;
  private static final int MAX_CUTOFF = 2047;

  private final Source source;
  private final BlockReader in;
  private final Layout layout;

  /**
   * Modules and instrument files share the layout, but changed it at versions of their own.
   *
   * @param wideSteps whether a macro's step has 32 bits rather than 8
   * @param arpeggioModes whether an arpeggio says if its notes are fixed
   * @param gameBoyEnvelopes whether the Game Boy has an envelope in place of a volume macro
   * @param shortCutoffSwitch whether the C64's "volume is cutoff" has 8 bits rather than 32
   * @param ownFile whether it is an instrument file, whose arpeggio Furnace fails to convert
   */
  record Layout(
      boolean wideSteps,
      boolean arpeggioModes,
      boolean gameBoyEnvelopes,
      boolean shortCutoffSwitch,
      boolean ownFile) {}

  StandardInstrument(Source source, BlockReader in, Layout layout) {
    this.source = source;
    this.in = in;
    this.layout = layout;
  }

  Instrument read(InstrumentType type, String name) {
    boolean gameBoy = type == InstrumentType.GAME_BOY;
    Macro volume = gameBoy && layout.gameBoyEnvelopes ? Macro.NONE : readMacro();
    Macro arpeggio = readArpeggio();
    Macro duty = readMacro();
    Instrument.Builder instrument =
        Instrument.builder(type)
            .name(name)
            .macro(MacroTarget.VOLUME, volume)
            .macro(MacroTarget.ARPEGGIO, arpeggio)
            .macro(MacroTarget.DUTY, duty)
            .macro(MacroTarget.WAVE, readMacro());
    if (gameBoy) {
      instrument.gameBoy(layout.gameBoyEnvelopes ? readEnvelope() : envelopeLike(volume));
    } else if (type == InstrumentType.C64) {
      instrument.macro(MacroTarget.DUTY, map(duty, step -> step - CENTRE));
      readC64(instrument, volume);
    }
    return instrument.build();
  }

  /**
   * Returns the instrument with its wave macro, which chooses tone and noise, in Furnace's terms.
   */
  static Instrument forNeoGeoSsg(Instrument instrument) {
    Macro mixer = asAyMixer(instrument.macro(MacroTarget.WAVE));
    return instrument.toBuilder().macro(MacroTarget.WAVE, mixer).build();
  }

  /** DefleMask counts tone, noise and both from 0; for Furnace, 0 is silence. */
  static Macro asAyMixer(Macro macro) {
    return map(macro, step -> step + 1);
  }

  private static Macro map(Macro macro, IntUnaryOperator change) {
    return macro.withValues(macro.values().map(change));
  }

  private Macro readMacro() {
    int[] steps = new int[in.u8()];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = layout.wideSteps ? in.s32() : in.s8();
    }
    return steps.length == 0 ? Macro.NONE : Macro.sequence(steps).withLoop(in.u8());
  }

  private Macro readArpeggio() {
    Macro stored = readMacro();
    int mode = layout.arpeggioModes ? in.u8() : 0;
    Macro converted = mode == 0 ? map(stored, step -> step - CENTRE) : asFixedNotes(stored);
    if (!layout.ownFile) {
      return converted;
    }
    return stored.isEmpty()
        ? stored
        : source.choose(Misreading.ARPEGGIO, stored.withMode(mode), converted);
  }

  private static Macro asFixedNotes(Macro stored) {
    Macro fixed = map(stored, note -> note ^ Macro.FIXED_NOTE);
    int length = fixed.values().size();
    if (fixed.loop() != Macro.NO_POINT || length == Macro.MAX_LENGTH) {
      return fixed;
    }
    // After its last fixed note, DefleMask returns to the note of the row.
    return Macro.sequence(Arrays.copyOf(fixed.values().toArray(), length + 1)).withOpen(length > 0);
  }

  private GameBoyPatch readEnvelope() {
    return GameBoyPatch.DEFAULT.withEnvelope(
        source.fit(in.u8(), 15, "the envelope's volume"),
        in.bool(),
        source.fit(in.u8(), 7, "the envelope's length"),
        in.u8());
  }

  /** The macro is what plays. The envelope is only a start for a user who switches to it. */
  private static GameBoyPatch envelopeLike(Macro volume) {
    GameBoyPatch patch = GameBoyPatch.DEFAULT.withSoftwareEnvelope(true);
    if (volume.isEmpty()) {
      return patch;
    }
    int length = volume.values().size();
    return patch.withEnvelope(
        volume.value(0) & 15,
        volume.value(0) < volume.value(1),
        patch.period(),
        volume.value(length - 1) == 0 ? (2 * length) & 0xFF : patch.soundLength());
  }

  private void readC64(Instrument.Builder instrument, Macro volume) {
    SidWaveforms waveforms = new SidWaveforms(in.bool(), in.bool(), in.bool(), in.bool());
    int attack = readNibble();
    int decay = readNibble();
    int sustain = readNibble();
    int release = readNibble();
    int duty = readPercentOf(MAX_DUTY);
    boolean ring = in.bool();
    boolean sync = in.bool();
    boolean filtered = in.bool();
    boolean volumeIsCutoff = layout.shortCutoffSwitch ? in.bool() : in.s32() != 0;
    C64Patch usual = C64Patch.DEFAULT;
    instrument.c64(
        new C64Patch(
            waveforms,
            attack,
            decay,
            sustain,
            release,
            duty,
            usual.absoluteDuty(),
            usual.resetDuty(),
            ring,
            sync,
            usual.noTest(),
            readFilter(filtered)));
    if (volumeIsCutoff) {
      Macro cutoff = map(volume, step -> CUTOFF_CENTRE - step).withOpen(false);
      instrument.macro(MacroTarget.VOLUME, Macro.NONE).macro(MacroTarget.ALGORITHM, cutoff);
    }
  }

  private C64Patch.Filter readFilter(boolean enabled) {
    boolean init = in.bool();
    int resonance = readNibble();
    int cutoff = readPercentOf(MAX_CUTOFF);
    boolean highPass = in.bool();
    boolean bandPass = in.bool();
    boolean lowPass = in.bool();
    return new C64Patch.Filter(
        enabled, init, cutoff, false, resonance, lowPass, bandPass, highPass, in.bool());
  }

  private int readNibble() {
    return source.fit(in.u8(), 15, "a SID's setting");
  }

  private int readPercentOf(int whole) {
    int percent = in.u8();
    if (percent > 100) {
      source.warn("lowered a SID's pulse width or cutoff to 100%");
    }
    return Math.min(percent, 100) * whole / 100;
  }
}
