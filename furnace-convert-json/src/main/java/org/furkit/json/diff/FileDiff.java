package org.furkit.json.diff;

import java.util.List;
import java.util.StringJoiner;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Song;
import org.furkit.core.model.WavetableFile;
import org.furkit.json.align.AssetKind;
import org.furkit.json.align.ChipAlignment;
import org.furkit.json.align.Place;
import org.furkit.json.form.FileKind;
import org.furkit.json.form.InstrumentForm;
import org.furkit.json.form.SampleForm;
import org.jspecify.annotations.Nullable;

/** Compares files of any kind. */
public final class FileDiff {
  private FileDiff() {}

  /** What changed. Null stands for a file that did not exist. */
  public static List<Finding> compare(@Nullable FurnaceFile before, @Nullable FurnaceFile after) {
    Findings findings = new Findings();
    if (before != null && after != null) {
      FileKind.requireSame(before, after);
      ValueDiff values = new ValueDiff(findings, before.formatVersion(), after.formatVersion());
      if (before instanceof Song old && after instanceof Song now) {
        new SongDiff(old, now, findings, values).compare();
      } else {
        values.compare(Place.of(after), FileKind.of(after).shape(), before, after);
      }
    } else if (after != null) {
      findings.added(Place.of(after), summary(after));
    } else if (before != null) {
      findings.removed(Place.of(before), summary(before));
    }
    return findings.all();
  }

  private static String summary(FurnaceFile file) {
    if (file instanceof InstrumentFile content) {
      return InstrumentForm.summary(content.instrument());
    }
    if (file instanceof WavetableFile content) {
      return SampleForm.summary(content.wavetable());
    }
    Song song = (Song) file;
    StringJoiner parts = new StringJoiner(", ");
    parts.add(Place.named("module", song.title()) + " for " + ChipAlignment.layout(song));
    parts.add(Words.count(song.subsongs().size(), "subsong"));
    for (AssetKind<?> kind : AssetKind.ALL) {
      if (!kind.of(song).isEmpty()) {
        parts.add(Words.count(kind.of(song).size(), kind.noun()));
      }
    }
    return parts.toString();
  }
}
