package org.furkit.core.reference;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.AssetType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;

/** Which fields of an instrument name a wavetable or a sample. That differs by its type. */
public final class InstrumentAssets {
  private InstrumentAssets() {}

  /** The macros whose values are numbers of wavetables. */
  public static List<MacroTarget> wavetableMacros(Instrument instrument) {
    List<MacroTarget> wave = List.of(MacroTarget.WAVE);
    return switch (instrument.type()) {
      case GAME_BOY, PC_ENGINE, FDS, VIRTUAL_BOY, N163, SCC, WONDERSWAN, NAMCO_WSG, SM8521 -> wave;
      case SAMPLE, SNES, GBA_DMA, GBA_MINMOD -> wave;
      case X1_010 -> List.of(MacroTarget.WAVE, MacroTarget.EX2);
      case SID3 -> instrument.sid3().useWavetable() ? wave : List.of();
      default -> List.of();
    };
  }

  /** Whether it plays wavetables. Some types do so only in place of a sample. */
  public static boolean playsWavetables(Instrument instrument) {
    return playsOneOrTheOther(instrument)
        ? instrument.sample().useWave()
        : !wavetableMacros(instrument).isEmpty();
  }

  /**
   * Whether it plays samples, or would on the right channel. Every instrument names a sample, 0
   * unless told otherwise, but only for these is that number a reference.
   */
  public static boolean mayPlaySamples(Instrument instrument) {
    return playsSamplesAnywhere(instrument) || dependsOnChannel(instrument.type());
  }

  /** The numbers of one type that an instrument holds, in a fixed order and with repeats. */
  public static List<Integer> numbers(Instrument instrument, boolean playsSamples, AssetType type) {
    List<Integer> numbers = new ArrayList<>();
    Renumbering collector =
        (found, number) -> {
          if (found == type) {
            numbers.add(number);
          }
          return number;
        };
    new References(collector).instrument(instrument, playsSamples);
    return numbers;
  }

  static boolean playsSamplesAnywhere(Instrument instrument) {
    return switch (instrument.type()) {
      case ES5506, MULTIPCM, MSM6258, MSM6295, ADPCM_A, ADPCM_B, SEGA_PCM, QSOUND -> true;
      case YMZ280B, RF5C68, K007232, GA20, K053260, C140, C219 -> true;
      default ->
          playsOneOrTheOther(instrument)
              ? !instrument.sample().useWave()
              : instrument.sample().useSample();
    };
  }

  /** These types serve a chip's tone channels and its sample channels alike. */
  static boolean dependsOnChannel(InstrumentType type) {
    return type == InstrumentType.NES || type == InstrumentType.NDS;
  }

  private static boolean playsOneOrTheOther(Instrument instrument) {
    return switch (instrument.type()) {
      case SAMPLE, SNES, GBA_DMA, GBA_MINMOD -> true;
      default -> false;
    };
  }
}
