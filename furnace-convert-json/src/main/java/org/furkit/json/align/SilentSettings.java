package org.furkit.json.align;

import static org.furkit.core.model.InstrumentType.C64;
import static org.furkit.core.model.InstrumentType.ES5506;
import static org.furkit.core.model.InstrumentType.ESFM;
import static org.furkit.core.model.InstrumentType.FDS;
import static org.furkit.core.model.InstrumentType.GAME_BOY;
import static org.furkit.core.model.InstrumentType.MULTIPCM;
import static org.furkit.core.model.InstrumentType.N163;
import static org.furkit.core.model.InstrumentType.OPL;
import static org.furkit.core.model.InstrumentType.OPLL;
import static org.furkit.core.model.InstrumentType.OPL_DRUMS;
import static org.furkit.core.model.InstrumentType.OPM;
import static org.furkit.core.model.InstrumentType.OPN;
import static org.furkit.core.model.InstrumentType.OPZ;
import static org.furkit.core.model.InstrumentType.SID2;
import static org.furkit.core.model.InstrumentType.SID3;
import static org.furkit.core.model.InstrumentType.SNES;
import static org.furkit.core.model.InstrumentType.SOUND_UNIT;
import static org.furkit.core.model.InstrumentType.VIRTUAL_BOY;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Sample;
import org.furkit.core.reference.InstrumentAssets;
import org.furkit.json.shape.Member;

/** Knows the settings that make no sound, so that they do not bury the ones that do. */
public final class SilentSettings {
  private static final Set<String> EDITOR_KEYS =
      Set.of("open", "view", "effectColumns", "spare", "spareSpeeds", "automaticSystem");

  private static final Set<InstrumentType> FM_TYPES =
      EnumSet.of(OPN, OPM, OPZ, OPLL, OPL, OPL_DRUMS, ESFM);

  /** An instrument keeps the settings of the types that it once had. These say whose they are. */
  private static final Map<String, Set<InstrumentType>> OWNERS =
      Map.ofEntries(
          Map.entry("fm", FM_TYPES),
          Map.entry("operators", FM_TYPES),
          Map.entry("operatorMacros", FM_TYPES),
          Map.entry("drums", EnumSet.of(OPLL, OPL, OPL_DRUMS)),
          Map.entry("gameBoy", EnumSet.of(GAME_BOY)),
          Map.entry("c64", EnumSet.of(C64, SID2)),
          Map.entry("snes", EnumSet.of(SNES)),
          Map.entry("n163", EnumSet.of(N163)),
          Map.entry("fds", EnumSet.of(FDS, VIRTUAL_BOY)),
          Map.entry("multiPcm", EnumSet.of(MULTIPCM)),
          Map.entry("soundUnit", EnumSet.of(SOUND_UNIT)),
          Map.entry("es5506", EnumSet.of(ES5506)),
          Map.entry("esfm", EnumSet.of(ESFM)),
          Map.entry("sid2", EnumSet.of(SID2)),
          Map.entry("sid3", EnumSet.of(SID3)));

  private SilentSettings() {}

  /** Whether a member of a value makes no sound. */
  public static boolean isSilent(Object value, Member<?> member) {
    return isSilent(value, value, member.key().toString(), FormatVersion.RELEASE);
  }

  /** Whether the field {@code key} of a record, which was {@code before}, makes no sound. */
  public static boolean isSilent(Object before, Object record, String key, int formatVersion) {
    // Moving or removing a sample in Furnace renumbers it in all instruments, whatever they play.
    if (before instanceof Instrument old
        && record instanceof Instrument now
        && key.equals("sample")) {
      return !InstrumentAssets.mayPlaySamples(old)
          && !InstrumentAssets.mayPlaySamples(now)
          && old.sample().withSample(now.sample().sample()).equals(now.sample());
    }
    if (record instanceof Instrument instrument && OWNERS.containsKey(key)) {
      return !OWNERS.get(key).contains(instrument.type());
    }
    // Development builds overwrite this rate with the other one.
    if (record instanceof Sample sample && key.equals("compatibilityRate")) {
      return formatVersion > FormatVersion.RELEASE
          && sample.compatibilityRate() == sample.centerRate();
    }
    return EDITOR_KEYS.contains(key);
  }
}
