package org.furkit.hardware.spc;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Metadata;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.program.HeaderText;
import org.furkit.hardware.program.Take;

/**
 * The container: the processor's registers, an ID666 tag in its text form, the memory and the DSP's
 * registers. Text that is too long for the tag follows whole, in an extended tag.
 */
final class SpcFile {
  private static final String SIGNATURE = "SNES-SPC700 Sound File Data v0.30\u001A\u001A";
  private static final int HAS_TAG = 26;
  private static final int VERSION = 30;
  private static final int STACK_POINTER = 0x2B;
  private static final int DUMPER = 0x6E;
  private static final int SECONDS = 0xA9;
  private static final int MEMORY = 0x100;
  private static final int DSP = 0x10100;

  /** The memory that the boot ROM can hide is stored once more, at the end. */
  private static final int HIDDEN_SIZE = 64;

  private static final int SIZE = 0x10200;

  /** Where the boot ROM leaves it. Loaders for the real machine use the bytes below. */
  private static final int STACK_TOP = 0xEF;

  private static final int FIELD_SIZE = 32;
  private static final int MAX_SECONDS = 959;
  private static final int FADE_MILLISECONDS = 8000;

  private static final int EXTENDED_TEXT = 1;
  private static final int MAX_EXTENDED_SIZE = 255;
  private static final int ALIGNMENT = 4;

  /** A text, with its place in the tag and its number in the extended one. */
  private record Field(int offset, int id, Bytes text) {
    /** Returns the bytes of text in the extended tag, with their closing zero and padding. */
    int extendedSize() {
      return (text.size() / ALIGNMENT + 1) * ALIGNMENT;
    }
  }

  private final Take take;
  private final List<Field> fields;

  SpcFile(Export export, Take take) {
    this.take = take;
    Metadata.Credits credits = export.song().metadata().credits();
    String subsong = export.song().subsongs().get(take.subsong()).name();
    boolean named = export.song().subsongs().size() > 1 && !subsong.isEmpty();
    String title = named ? join(credits.title(), subsong) : credits.title();
    // A comment is no part of the music, and often a page of text: its first line will do.
    String comment = export.song().metadata().comment().strip().lines().findFirst().orElse("");
    fields =
        List.of(
            new Field(0x2E, 1, checked(export, "title", title)),
            new Field(0x4E, 2, checked(export, "album", credits.album())),
            new Field(0xB1, 3, checked(export, "author", credits.author())),
            new Field(0x7E, 7, encoded(comment)));
  }

  /** Returns a file whose processor starts at an address, with a DSP that is quiet until then. */
  Bytes wrap(byte[] memory, int start, byte[] registers) {
    List<Field> extended = fields.stream().filter(field -> field.text.size() > FIELD_SIZE).toList();
    int chunkSize = extended.stream().mapToInt(field -> ALIGNMENT + field.extendedSize()).sum();
    byte[] bytes = new byte[SIZE + (extended.isEmpty() ? 0 : 2 * Integer.BYTES + chunkSize)];
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii(SIGNATURE)).put((byte) HAS_TAG).put((byte) VERSION).putShort((short) start);
    file.put(STACK_POINTER, (byte) STACK_TOP);
    for (Field field : fields) {
      file.position(field.offset)
          .put(field.text.toArray(), 0, Math.min(field.text.size(), FIELD_SIZE));
    }
    file.position(DUMPER).put(ascii("furkit"));
    file.position(SECONDS).put(digits(seconds(), 3));
    file.put(digits(take.loops() ? FADE_MILLISECONDS : 0, 5));
    file.position(MEMORY).put(memory);
    for (int register : List.of(Dsp.DIRECTORY, Dsp.ECHO_START, Dsp.ECHO_DELAY)) {
      file.put(DSP + register, registers[register]);
    }
    file.put(DSP + Dsp.FLAGS, (byte) SnesPlayer.QUIET);
    file.position(SIZE - HIDDEN_SIZE).put(memory, memory.length - HIDDEN_SIZE, HIDDEN_SIZE);
    if (!extended.isEmpty()) {
      file.put(ascii("xid6")).putInt(chunkSize);
      extended.forEach(field -> extend(file, field));
    }
    return Bytes.of(bytes);
  }

  private static void extend(ByteBuffer file, Field field) {
    file.put((byte) field.id).put((byte) EXTENDED_TEXT).putShort((short) (field.text.size() + 1));
    file.put(field.text.toArray()).put(new byte[field.extendedSize() - field.text.size()]);
  }

  /** Returns the time before the fade: the loop twice, or a second for the start and the echo. */
  private int seconds() {
    double seconds = take.loops() ? 0 : 1;
    for (double rate : take.rates().subList(1, take.ticks())) {
      seconds += 1 / rate;
    }
    return (int) Math.min(Math.ceil(seconds), MAX_SECONDS);
  }

  private static String join(String title, String subsong) {
    return title.isEmpty() ? subsong : title + ": " + subsong;
  }

  private static Bytes checked(Export export, String what, String text) {
    return Bytes.of(HeaderText.field(export, what, text, sizeOf(text), HeaderText.ASCII));
  }

  private static Bytes encoded(String text) {
    return Bytes.of(HeaderText.field(text, sizeOf(text), HeaderText.ASCII));
  }

  private static int sizeOf(String text) {
    return Math.min(text.codePointCount(0, text.length()), MAX_EXTENDED_SIZE);
  }

  /** Leading zeros keep a reader from taking one digit for the tag's binary form. */
  private static byte[] digits(int number, int count) {
    String digits = Integer.toString(number);
    return ascii("0".repeat(count - digits.length()) + digits);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
