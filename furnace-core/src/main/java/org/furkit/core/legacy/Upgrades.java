package org.furkit.core.legacy;

import java.util.List;
import org.furkit.core.format.InstrumentBlock;
import org.furkit.core.format.ModuleDraft;
import org.furkit.core.format.ReadLog;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;

/** Brings what an old file holds up to the release's format, and logs each step. */
public final class Upgrades {
  private Upgrades() {}

  /** Corrects a module that has been read in full, and retypes its instruments. */
  public static void applyTo(ModuleDraft module, List<Instrument> instruments) {
    if (module.version < FormatVersion.RELEASE) {
      SongSteps.apply(module, instruments);
      PlaybackStep.applyAll(module);
      ChipStep.applyAll(module);
    }
  }

  /** Returns an instrument file as the release would save it. A newer one stays as it is. */
  public static InstrumentFile applyTo(InstrumentFile file, ReadLog log) {
    return file.formatVersion() > FormatVersion.RELEASE
        ? file
        : InstrumentFileSteps.apply(file, log);
  }

  /** Corrects an instrument that was stored as features. */
  public static Instrument applyTo(InstrumentBlock.Stored stored, int version, ReadLog log) {
    Instrument instrument = stored.instrument();
    return version >= InstrumentStep.NONE_SINCE
        ? instrument
        : correct(
            new InstrumentDraft(instrument, stored.volumeIsCutoff(), instrument.type()),
            version,
            log);
  }

  static Instrument correct(InstrumentDraft draft, int version, ReadLog log) {
    for (InstrumentStep step : InstrumentStep.values()) {
      if (step.apply(draft, version)) {
        log.step(step.id(), step.description());
      }
    }
    return draft.finish();
  }
}
