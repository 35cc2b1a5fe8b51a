package org.furkit.hardware.nsf;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Song;
import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.program.HeaderText;
import org.furkit.hardware.program.Take;

/**
 * What an NSF file says besides its banks. The tracks' names and lengths follow the banks as NSFe
 * chunks, which NSF2 allows in a file of version 1. An older player takes them for unused data.
 *
 * @param microseconds the time between calls of the player
 */
record NsfHeader(Song song, List<Take> takes, Set<NsfChip> chips, boolean pal, int microseconds) {
  static final int SIZE = 0x80;
  static final int LOAD_ADDRESS = 0x08;
  static final int FIRST_BANKS = 0x70;

  private static final int VERSION = 1;
  private static final int TEXT_SIZE = 31;
  private static final int DEFAULT_FADE = -1;

  /** Returns the file. The banks start with the player, whose own starts at its first byte. */
  Bytes wrap(Assembly player, byte[] firstBanks, byte[] banks) {
    byte[] chunks = chunks();
    Metadata.Credits credits = song.metadata().credits();
    byte[] bytes = new byte[SIZE + banks.length + chunks.length];
    ByteBuffer file = littleEndian(bytes);
    file.put(utf8("NESM\u001A")).put((byte) VERSION).put((byte) takes.size()).put((byte) 1);
    file.putShort((short) (Banks.START + player.origin() % Banks.SIZE));
    file.putShort((short) player.symbol("init")).putShort((short) player.symbol("play"));
    for (String text : List.of(credits.title(), credits.author(), credits.album())) {
      file.put(HeaderText.field(text, TEXT_SIZE, HeaderText.ASCII)).put((byte) 0);
    }
    file.putShort((short) microseconds).put(firstBanks).putShort((short) microseconds);
    file.put((byte) (pal ? 1 : 0));
    file.put((byte) chips.stream().mapToInt(NsfChip::headerBit).sum());
    // A byte of NSF2's flags, none of them set, and three for the length.
    file.putInt(banks.length << 8).put(banks).put(chunks);
    return Bytes.of(bytes);
  }

  private byte[] chunks() {
    Metadata.Credits credits = song.metadata().credits();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    chunk(
        out,
        "auth",
        strings(List.of(credits.title(), credits.author(), credits.album(), "furkit")));
    chunk(out, "tlbl", strings(takes.stream().map(this::trackName).toList()));
    chunk(out, "time", numbers(take -> (int) Math.round(take.seconds() * 1000)));
    chunk(out, "fade", numbers(take -> take.loops() ? DEFAULT_FADE : 0));
    if (!song.metadata().comment().isEmpty()) {
      chunk(out, "text", strings(List.of(song.metadata().comment())));
    }
    chunk(out, "NEND", new byte[0]);
    return out.toByteArray();
  }

  private String trackName(Take take) {
    String name = song.subsongs().get(take.subsong()).name();
    return name.isEmpty() && takes.size() == 1 ? song.title() : name;
  }

  private byte[] numbers(ToIntFunction<Take> number) {
    byte[] bytes = new byte[Integer.BYTES * takes.size()];
    ByteBuffer numbers = littleEndian(bytes);
    takes.forEach(take -> numbers.putInt(number.applyAsInt(take)));
    return bytes;
  }

  private static byte[] strings(List<String> texts) {
    return utf8(String.join("\0", texts) + "\0");
  }

  private static void chunk(ByteArrayOutputStream out, String id, byte[] data) {
    byte[] head = new byte[2 * Integer.BYTES];
    littleEndian(head).putInt(data.length).put(utf8(id));
    out.write(head, 0, head.length);
    out.write(data, 0, data.length);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
