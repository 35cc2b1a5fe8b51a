package org.furkit.vgm.file.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.furkit.core.FurnaceException;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.DramWidth;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.VgmVersion;
import org.furkit.vgm.file.optimize.Optimizer;

/** Makes a VGM file from a log. The same log and options always give the same bytes. */
public final class VgmEncoder {
  private static final int GZIP_SYSTEM_OFFSET = 9;
  private static final byte UNKNOWN_SYSTEM = (byte) 0xFF;

  private VgmEncoder() {}

  /**
   * Returns the file.
   *
   * @param recorded the log's events, which this uses up
   * @param warnings is told of whatever the version makes the file get wrong
   * @throws FurnaceException if a chip needs a newer version, or the file would be too large
   */
  public static byte[] encode(
      VgmLog log, Events recorded, EncodingOptions options, Consumer<String> warnings) {
    byte[] file = write(log, recorded, options, warnings).toArray();
    return options.gzip() ? gzip(file) : file;
  }

  private static ByteSink write(
      VgmLog log, Events recorded, EncodingOptions options, Consumer<String> warnings) {
    int version = chooseVersion(log, options.version());
    Events events = recorded;
    if (options.frameRate() != EncodingOptions.NO_FRAMES) {
      events = new FrameAligner(events, options.frameRate()).rewrite(log, events);
    }
    if (options.rendersStreams() && !log.streams().isEmpty()) {
      events = new StreamRenderer(log).rewrite(log, events);
    }
    if (options.playerRate() != VgmLog.SAMPLE_RATE) {
      events = new RateScaler(options.playerRate()).rewrite(log, events);
    }
    if (options.adpcmRam() != DramWidth.AS_LOGGED && !log.chips(VgmChip.YM2608).isEmpty()) {
      events = new AdpcmRamRewriter(log, options.adpcmRam()).rewrite(log, events);
    }
    boolean[] dropped = Optimizer.needlessEvents(log, events, options.economy());

    ByteSink out = new ByteSink();
    new HeaderWriter(out, log, version).write(warnings);
    new BodyWriter(out, log, events, dropped, options).write();
    Gd3Writer.write(out, log);
    out.pointHere(Header.END_OFFSET);
    return out;
  }

  private static int chooseVersion(VgmLog log, int wanted) {
    int needed = VgmVersion.V1_50;
    String reason = "";
    for (ChipPort port : log.chips()) {
      // Both flags of the clock field came with version 1.51.
      boolean flagged = port.isSecond() || port.isVariant();
      int first = Math.max(port.chip().firstVersion(), flagged ? VgmVersion.V1_51 : 0);
      if (first > needed) {
        needed = first;
        reason =
            port.isVariant()
                ? "the " + port.chip().variantTitle()
                : (port.isSecond() ? "a second " : "the ") + port.chip().title();
      }
    }
    if (wanted == EncodingOptions.AUTOMATIC_VERSION) {
      return Math.max(needed, VgmVersion.V1_71);
    }
    if (wanted < needed) {
      throw new FurnaceException(
          reason
              + " needs VGM "
              + VgmVersion.name(needed)
              + " or later, not "
              + VgmVersion.name(wanted));
    }
    return wanted;
  }

  /** The header holds no time or name. Runtimes differ in the system that they put there. */
  private static byte[] gzip(byte[] file) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(file.length / 8);
    try (GZIPOutputStream out = new GZIPOutputStream(packed, 1 << 16)) {
      out.write(file);
    } catch (IOException e) {
      throw new UncheckedIOException("writing to memory cannot fail", e);
    }
    byte[] bytes = packed.toByteArray();
    bytes[GZIP_SYSTEM_OFFSET] = UNKNOWN_SYSTEM;
    return bytes;
  }
}
