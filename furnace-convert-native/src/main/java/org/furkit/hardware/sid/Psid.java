package org.furkit.hardware.sid;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Metadata;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.program.HeaderText;

/** A SID file: PSID of version 2, 3 or 4, for one, two or three chips. */
record Psid(Export export, boolean pal) implements Container {
  private static final int SIZE = 0x7C;
  private static final int TEXT_SIZE = 32;
  private static final int ALL_ON_THE_TIMER = -1;
  private static final int PAL = 1;
  private static final int NTSC = 2;
  private static final int MOS_6581 = 1;
  private static final int MOS_8580 = 2;
  private static final int CLOCK_SHIFT = 2;
  private static final int MODEL_SHIFT = 4;

  @Override
  public boolean isProgram() {
    return false;
  }

  @Override
  public byte[] message() {
    return new byte[0];
  }

  @Override
  public byte[] header(Assembly player, int tracks) {
    int sids = export.chips().size();
    Metadata.Credits credits = export.song().metadata().credits();
    ByteBuffer header = ByteBuffer.allocate(SIZE).put("PSID".getBytes(StandardCharsets.UTF_8));
    // The load address is 0, which says that the data starts with it. The first track is 1.
    for (int number :
        List.of(sids + 1, SIZE, 0, player.symbol("init"), player.symbol("play"), tracks, 1)) {
      header.putShort((short) number);
    }
    header.putInt(ALL_ON_THE_TIMER);
    header.put(text("title", credits.title()));
    header.put(text("author", credits.author()));
    header.put(text("album", credits.album()));
    header.putShort((short) flags());
    // No range of free pages is given: the player keeps to the memory that the file loads.
    header.putShort((short) 0);
    for (int sid = 1; sid < sids; sid++) {
      header.put((byte) (SidWiring.address(sid) >> 4));
    }
    return header.array();
  }

  private byte[] text(String what, String text) {
    return HeaderText.field(export, what, text, TEXT_SIZE, HeaderText.LATIN_1);
  }

  private int flags() {
    int flags = (pal ? PAL : NTSC) << CLOCK_SHIFT;
    for (int sid = 0; sid < export.chips().size(); sid++) {
      ChipType type = export.song().chips().get(export.chips().get(sid)).type();
      flags |= (type == ChipType.C64_8580 ? MOS_8580 : MOS_6581) << (MODEL_SHIFT + 2 * sid);
    }
    return flags;
  }
}
