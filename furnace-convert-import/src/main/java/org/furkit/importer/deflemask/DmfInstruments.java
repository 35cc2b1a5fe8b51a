package org.furkit.importer.deflemask;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.importer.source.Names;

/** The instruments of a module. Each is either an FM patch or a standard one, made of macros. */
final class DmfInstruments {
  private static final int FIXED_COUNT = 16;

  private DmfInstruments() {}

  static List<Instrument> read(DmfInput dmf) {
    BlockReader in = dmf.in();
    boolean listed = dmf.has(DmfChange.INSTRUMENT_LIST);
    StandardInstrument.Layout layout =
        new StandardInstrument.Layout(
            dmf.has(DmfChange.WIDE_VALUES),
            dmf.has(DmfChange.FIXED_ARPEGGIOS),
            dmf.has(DmfChange.GAME_BOY_ENVELOPES),
            dmf.has(DmfChange.SHORTER_INSTRUMENTS),
            false);
    StandardInstrument standard = new StandardInstrument(dmf.source(), in, layout);
    List<Instrument> instruments = new ArrayList<>();
    for (int left = listed ? in.u8() : FIXED_COUNT; left > 0; left--) {
      String name = listed ? Names.counted(in) : "";
      if (!dmf.has(DmfChange.STANDARD_INSTRUMENTS) || in.bool()) {
        instruments.add(DmfPatch.read(dmf).toInstrument(dmf.system().fmType, name));
      } else {
        instruments.add(standard.read(dmf.system().standardType, name));
      }
    }
    return instruments;
  }

  /** The file does not say which chip an instrument is for; only the channels that play it do. */
  static List<Instrument> fitToChannels(
      DmfSystem system, List<Instrument> instruments, Subsong subsong) {
    List<Instrument> fitted = new ArrayList<>();
    Set<Integer> onSecondChip = playedOnSecondChip(system, subsong);
    for (Instrument instrument : instruments) {
      boolean second = onSecondChip.contains(fitted.size());
      fitted.add(
          switch (system) {
            case NES_FDS -> second ? retype(instrument, InstrumentType.FDS) : instrument;
            case MSX -> second ? retype(instrument, InstrumentType.SCC) : forMsxPsg(instrument);
            case NEO_GEO, NEO_GEO_EXTENDED -> StandardInstrument.forNeoGeoSsg(instrument);
            default -> instrument;
          });
    }
    return fitted;
  }

  private static Set<Integer> playedOnSecondChip(DmfSystem system, Subsong subsong) {
    Set<Integer> played = new HashSet<>();
    for (int channel = 0; channel < subsong.channels().size(); channel++) {
      if (system.chipOf(channel) != system.chipOf(0)) {
        for (Pattern pattern : subsong.channels().get(channel).patterns().values()) {
          for (int row = 0; row < pattern.length(); row++) {
            played.add(pattern.row(row).instrument());
          }
        }
      }
    }
    return played;
  }

  private static Instrument retype(Instrument instrument, InstrumentType type) {
    return instrument.toBuilder().type(type).build();
  }

  /** On the MSX, the duty macro chooses between tone and noise. */
  private static Instrument forMsxPsg(Instrument instrument) {
    return instrument.toBuilder()
        .macro(MacroTarget.WAVE, StandardInstrument.asAyMixer(instrument.macro(MacroTarget.DUTY)))
        .macro(MacroTarget.DUTY, Macro.NONE)
        .build();
  }
}
