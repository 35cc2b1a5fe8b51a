package org.furkit.vgm.export;

import java.util.function.Consumer;
import org.furkit.core.model.Song;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.chip.Recording;
import org.furkit.vgm.export.tool.Plan;
import org.furkit.vgm.file.DramWidth;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.write.EncodingOptions;
import org.furkit.vgm.file.write.VgmEncoder;

/** Takes a song of format 232 to its file: plan, retune, record, encode. */
public final class Export {
  private Export() {}

  /**
   * Returns the file, and tells {@code warnings} of each thing that is left out or approximated.
   */
  public static byte[] run(Song song, VgmOptions options, Consumer<String> warnings) {
    Plan plan = Retuner.retune(Plan.of(song, options, warnings), warnings);
    if (plan.isEffect()) {
      plan = Recorder.asEffect(plan);
    }
    Recording recording = Recorder.record(plan);
    recording.warnings().forEach(warnings);
    VgmLog log = recording.log();
    byte[] file = VgmEncoder.encode(log, log.events(), encoding(plan, recording), warnings);
    plan.tool().checkSize(file.length, warnings);
    return file;
  }

  private static EncodingOptions encoding(Plan plan, Recording recording) {
    VgmOptions options = plan.options();
    Economy economy = options.smallest() ? Economy.SMALLEST : Economy.CAUTIOUS;
    return new EncodingOptions(
        options.version().orElse(EncodingOptions.AUTOMATIC_VERSION),
        options.optimize() ? economy : Economy.NONE,
        plan.frameRate(),
        recording.style().rescalingFor(options.playerRate()),
        plan.bankLayout(),
        options.plainWaits(),
        plan.tool().skipsLoopsFirstByte(),
        options.pcm() == PcmMode.WRITES,
        options.gzip(),
        switch (options.adpcmRam()) {
          case AS_RECORDED -> DramWidth.AS_LOGGED;
          case EIGHT_BIT -> DramWidth.EIGHT_BITS;
          case ONE_BIT -> DramWidth.ONE_BIT;
        },
        options.copyDpcm());
  }
}
