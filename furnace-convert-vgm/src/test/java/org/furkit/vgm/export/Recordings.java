package org.furkit.vgm.export;

import org.furkit.core.model.Song;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.chip.Recording;
import org.furkit.vgm.export.tool.Plan;

/** Records songs for the tests that look at a log and not at a file. */
public final class Recordings {
  private Recordings() {}

  public static Recording of(Song song, VgmOptions options) {
    return Recorder.record(Plan.of(song, options, warning -> {}));
  }
}
