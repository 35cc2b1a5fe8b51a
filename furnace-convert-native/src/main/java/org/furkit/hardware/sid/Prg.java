package org.furkit.hardware.sid;

import java.io.ByteArrayOutputStream;
import org.furkit.core.model.Metadata;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.program.HeaderText;

/** A program that shows the song's title and author, and plays it. */
record Prg(Export export) implements Container {
  private static final int COLUMNS = 40;
  private static final int CLEAR_SCREEN = 0x93;
  private static final int MIXED_CASE = 0x0E;
  private static final int RETURN = 0x0D;
  private static final int SHIFT = 0x80;

  @Override
  public boolean isProgram() {
    return true;
  }

  @Override
  public byte[] message() {
    Metadata.Credits credits = export.song().metadata().credits();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(CLEAR_SCREEN);
    out.write(MIXED_CASE);
    printLine(out, "title", credits.title());
    printLine(out, "author", credits.author());
    return out.toByteArray();
  }

  @Override
  public byte[] header(Assembly player, int tracks) {
    return new byte[0];
  }

  private void printLine(ByteArrayOutputStream out, String what, String text) {
    for (byte character : HeaderText.field(export, what, text, 2 * COLUMNS, HeaderText.ASCII)) {
      if (character != 0) {
        out.write(petscii((char) character));
      }
    }
    out.write(RETURN);
  }

  /** PETSCII has its small letters where ASCII has capitals, and its capitals shifted. */
  private static int petscii(char ascii) {
    return Character.isUpperCase(ascii) ? ascii | SHIFT : Character.toUpperCase(ascii);
  }
}
