package org.furkit.hardware.gbs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Metadata;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.program.HeaderText;
import org.furkit.hardware.program.Take;

/** What a GBS file says before its code. */
final class GbsHeader {
  private static final int SIZE = 0x70;
  private static final int VERSION = 1;
  private static final int FIRST_TRACK = 1;
  private static final int TEXT_SIZE = 32;

  /** The player is called by the timer, which counts at 4096 Hz. */
  private static final int TIMER_CONTROL = 0x04;

  private final int tracks;
  private final int timerCounts;
  private final List<byte[]> texts;

  /** Warns of text that the header cannot hold. */
  GbsHeader(Export export, List<Take> takes) {
    tracks = takes.size();
    // The player sets the timer in every call. This is for the time until it does.
    timerCounts = Math.round((float) GbsLinker.TIMER.period(takes.get(0), 1) / GbsLinker.COUNT);
    Metadata.Credits credits = export.song().metadata().credits();
    texts =
        List.of(
            text(export, "title", credits.title()),
            text(export, "author", credits.author()),
            text(export, "album", credits.album()));
  }

  /** Returns the file for a ROM, whose bytes before the player are left out. */
  Bytes wrap(Assembly player, byte[] rom) {
    int size = rom.length - player.origin();
    ByteBuffer file = ByteBuffer.allocate(SIZE + size).order(ByteOrder.LITTLE_ENDIAN);
    file.put("GBS".getBytes(StandardCharsets.UTF_8)).put((byte) VERSION);
    file.put((byte) tracks).put((byte) FIRST_TRACK).putShort((short) player.origin());
    file.putShort((short) player.symbol("init")).putShort((short) player.symbol("play"));
    file.putShort((short) GbsMemory.STACK).put((byte) -timerCounts).put((byte) TIMER_CONTROL);
    texts.forEach(file::put);
    return Bytes.of(file.put(rom, player.origin(), size).array());
  }

  private static byte[] text(Export export, String what, String text) {
    return HeaderText.field(export, what, text, TEXT_SIZE, HeaderText.ASCII);
  }
}
