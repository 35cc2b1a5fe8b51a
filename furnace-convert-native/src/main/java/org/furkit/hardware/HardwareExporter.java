package org.furkit.hardware;

import java.util.function.Consumer;
import org.furkit.core.DowngradeResult;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.Loss;
import org.furkit.core.model.Song;
import org.furkit.hardware.export.Export;

/** Turns songs into files for real machines. It may be called from several threads at once. */
public final class HardwareExporter {
  private HardwareExporter() {}

  /**
   * Returns a song's file. The same song and options always give the same bytes. A development
   * build's song is {@linkplain Furnace#downgrade downgraded} first.
   *
   * @param warnings is told of each thing that is left out or approximated
   * @throws FurnaceException if the format holds none of the chips, the options do not suit the
   *     song, or the song needs more memory or time than the machine has
   */
  public static HardwareFile export(
      Song song, HardwareFormat format, HardwareOptions options, Consumer<String> warnings) {
    DowngradeResult<Song> released = Furnace.downgrade(song);
    for (Loss loss : released.losses()) {
      if (loss.audible()) {
        warnings.accept(loss.toString());
      }
    }
    return format.target().export(new Export(released.file(), format.target(), options, warnings));
  }
}
