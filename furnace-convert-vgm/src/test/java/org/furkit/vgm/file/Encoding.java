package org.furkit.vgm.file;

import java.util.ArrayList;
import java.util.List;
import org.furkit.vgm.VgmTag;
import org.furkit.vgm.file.write.EncodingOptions;
import org.furkit.vgm.file.write.VgmEncoder;

/** Encodes logs for tests, with the default options but for those that are set. */
public final class Encoding {
  public final List<String> warnings = new ArrayList<>();
  public int version = EncodingOptions.AUTOMATIC_VERSION;
  public Economy economy = Economy.CAUTIOUS;
  public int frameRate = EncodingOptions.NO_FRAMES;
  public BankLayout bankLayout = BankLayout.BLOCK_PER_SAMPLE;
  public boolean plainWaits;
  public boolean streamsAsWrites;
  public boolean gzip;
  public DramWidth adpcmRam = DramWidth.AS_LOGGED;
  public boolean copyDpcm;

  public static byte[] optimized(VgmLog log) {
    return new Encoding().encode(log);
  }

  public static byte[] verbatim(VgmLog log) {
    return with(Economy.NONE, log);
  }

  public static byte[] smallest(VgmLog log) {
    return with(Economy.SMALLEST, log);
  }

  private static byte[] with(Economy economy, VgmLog log) {
    Encoding encoding = new Encoding();
    encoding.economy = economy;
    return encoding.encode(log);
  }

  public byte[] encode(VgmLog log) {
    EncodingOptions options =
        new EncodingOptions(
            version,
            economy,
            frameRate,
            VgmLog.SAMPLE_RATE,
            bankLayout,
            plainWaits,
            false,
            streamsAsWrites,
            gzip,
            adpcmRam,
            copyDpcm);
    return VgmEncoder.encode(log, copyOf(log.events()), options, warnings::add);
  }

  /** The encoder uses its events up, and tests encode one log in several ways. */
  private static Events copyOf(Events events) {
    Events copy = new Events();
    for (int position = 0; position < events.size(); position++) {
      int event = events.get(position);
      if (Events.isWrite(event)) {
        copy.addWrite(event);
      } else if (Events.isWait(event)) {
        copy.addWait(Events.samples(event), Events.endsTick(event));
      } else {
        copy.add(events.command(event));
      }
    }
    if (events.loopPosition() != Events.NO_LOOP) {
      copy.loopFrom(events.loopPosition());
    }
    return copy;
  }

  public static void setTag(VgmLog log, VgmTag tag, String text) {
    List<String> texts = new ArrayList<>(log.texts());
    texts.set(List.of(VgmTag.values()).indexOf(tag), text);
    log.setTexts(texts);
  }
}
