package org.furkit.core.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.furkit.core.FurnaceException;
import org.furkit.core.Text;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;

/**
 * Reads little-endian fields from one stretch of a file, and never past its end.
 *
 * <p>Every failure names the block and the offset in the uncompressed file. Readers share the
 * file's bytes, so making one costs nothing.
 *
 * <p>They also share an allowance of little more than the file's size. Pointers that lead to the
 * same bytes again and again use it up, and so cannot multiply memory or time.
 *
 * <p>Furnace checks little of what it reads, and other programs' files rely on that. So a value
 * that it lets by is replaced with a {@linkplain #warn warning}, and not refused.
 */
public final class BlockReader {
  private static final int TAG_LENGTH = 4;

  /** How many bytes may be read twice, which lets a file share a few small blocks. */
  private static final int SHARING = 4 << 20;

  /** The longest text, in bytes. Printing one can take many times its size. */
  private static final int MAX_TEXT = 4 << 20;

  /** What the readers of one file share. */
  private static final class Source {
    private final ReadLog log;
    private long allowance;

    Source(ReadLog log, long allowance) {
      this.log = log;
      this.allowance = allowance;
    }
  }

  private final byte[] file;
  private final Source source;
  private final String name;
  private final int end;
  private int position;

  private BlockReader(byte[] file, Source source, String name, int position, int end) {
    this.file = file;
    this.source = source;
    this.name = name;
    this.position = position;
    this.end = end;
  }

  /** Returns a reader over a whole uncompressed file; {@code name} is its place in errors. */
  public static BlockReader of(byte[] file, String name) {
    return of(file, name, new ReadLog());
  }

  /** Like {@link #of(byte[], String)}, for a caller that passes on the warnings. */
  public static BlockReader of(byte[] file, String name, ReadLog log) {
    return new BlockReader(
        file, new Source(log, (long) file.length + SHARING), name, 0, file.length);
  }

  /** Follows a pointer: returns a reader from that offset to the end of the file. */
  public BlockReader at(long pointer, String what) {
    if (pointer < 0 || pointer >= file.length) {
      throw new FurnaceException(
          "the pointer to "
              + what
              + " leads to offset "
              + pointer
              + ", past the end of the file ("
              + file.length
              + " bytes); the file is cut short or damaged");
    }
    return new BlockReader(file, source, what, (int) pointer, file.length);
  }

  /** Tells whether the next bytes are these ASCII characters, without consuming them. */
  public boolean startsWith(String tag) {
    if (remaining() < tag.length()) {
      return false;
    }
    for (int i = 0; i < tag.length(); i++) {
      if (file[position + i] != tag.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads a block's tag and size, and returns a reader that starts at its content. Furnace ignores
   * the size of most blocks, so that reader goes on to this one's end.
   */
  public BlockReader unsizedBlock(String tag) {
    blockSize(tag);
    return slice(remaining(), name + ", " + tag + " block");
  }

  /** Reads a block's tag, and returns the size that it claims. */
  public long blockSize(String tag) {
    require(TAG_LENGTH);
    if (!startsWith(tag)) {
      throw error("expected a " + tag + " block but found other data; the file is damaged");
    }
    position += TAG_LENGTH;
    return u32();
  }

  /** Returns a reader that starts here, under another name. This one does not move. */
  public BlockReader fork(String what) {
    return new BlockReader(file, source, what, position, end);
  }

  /** Returns a reader over the next {@code length} bytes, and moves past them. */
  public BlockReader slice(long length, String what) {
    require(length);
    int start = position;
    position += (int) length;
    return new BlockReader(file, source, what, start, position);
  }

  /** Reads an unsigned byte. */
  public int u8() {
    return file[take(1)] & 0xFF;
  }

  /** Reads a signed byte. */
  public int s8() {
    return (byte) u8();
  }

  /** Reads a byte that is true unless it is 0. */
  public boolean bool() {
    return u8() != 0;
  }

  /** Reads an unsigned 16-bit number. */
  public int u16() {
    int at = take(2);
    return (file[at] & 0xFF) | (file[at + 1] & 0xFF) << 8;
  }

  /** Reads a signed 16-bit number. */
  public int s16() {
    return (short) u16();
  }

  /** Reads a signed 32-bit number. */
  public int s32() {
    require(4);
    int low = u16();
    return low | u16() << 16;
  }

  /** Reads an unsigned 32-bit number. */
  public long u32() {
    return Integer.toUnsignedLong(s32());
  }

  /** Reads a 32-bit float. */
  public float f32() {
    return Float.intBitsToFloat(s32());
  }

  /** Reads a 32-bit float, and gives {@code otherwise} with a warning if it is infinite or NaN. */
  public float finiteOr(float otherwise, String what) {
    float value = f32();
    if (Float.isFinite(value)) {
      return value;
    }
    warn("changed " + what + " from " + value + " to " + otherwise);
    return otherwise;
  }

  /** Reads zero-terminated text, keeping bytes that are not UTF-8 as {@link Text} describes. */
  public String text() {
    int start = position;
    int terminator = start;
    while (terminator < end && file[terminator] != 0) {
      terminator++;
    }
    if (terminator - start > MAX_TEXT) {
      throw error("a text is longer than the limit of " + MAX_TEXT + " bytes");
    }
    take(terminator - start + 1L);
    return terminator == start ? "" : Text.decode(file, start, terminator - start);
  }

  /** Reads a code of {@code length} characters, one a byte. */
  public String tag(int length) {
    return new String(file, take(length), length, StandardCharsets.ISO_8859_1);
  }

  /** Reads bytes into a new array, after checking that they are there. */
  public byte[] bytes(long length) {
    int start = take(length);
    return Arrays.copyOfRange(file, start, position);
  }

  /** Reads signed 16-bit numbers. */
  public short[] shorts(int count) {
    int start = take(2L * count);
    short[] numbers = new short[count];
    ByteBuffer.wrap(file, start, 2 * count)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asShortBuffer()
        .get(numbers);
    return numbers;
  }

  /** Like {@link #bytes}, without a second copy for data that stays as it is. */
  public Bytes data(long length) {
    return Bytes.of(file, take(length), (int) length);
  }

  /** Moves past reserved or unused bytes. */
  public void skip(long length) {
    require(length);
    position += (int) length;
  }

  /**
   * Checks a count from the file before anything is allocated for it.
   *
   * @param bytesEach the least that one item takes in the rest of this block
   * @param what the items, in the plural
   */
  public int count(long count, int bytesEach, String what) {
    if (count < 0 || count > remaining() / bytesEach) {
      throw error(
          "it claims "
              + count
              + " "
              + what
              + ", too many for the "
              + remaining()
              + " bytes left; the file is cut short or damaged");
    }
    return (int) count;
  }

  /** Returns {@code value} if it lies from {@code min} to {@code max}, else fails at this place. */
  public int inRange(long value, int min, int max, String what) {
    if (value < min || value > max) {
      throw error(what + " is " + value + " but must be from " + min + " to " + max);
    }
    return (int) value;
  }

  /** Returns the nearest value from {@code min} to {@code max}, and warns if that is another. */
  public int clamp(int value, int min, int max, String what) {
    int nearest = Numbers.clamp(value, min, max);
    if (nearest != value) {
      warn("changed " + what + " from " + value + " to " + nearest);
    }
    return nearest;
  }

  /** Records that something at this place was dropped or replaced. */
  public void warn(String message) {
    source.log.warn(name + ": " + message);
  }

  /** Returns the offset of the next byte in the file. */
  public int position() {
    return position;
  }

  /** Returns the number of bytes left. */
  public int remaining() {
    return end - position;
  }

  /** Tells whether any byte is left. */
  public boolean hasRemaining() {
    return position < end;
  }

  /** Returns the place that errors name, such as "instrument 03, INS2 block". */
  public String name() {
    return name;
  }

  /** Returns an exception, for the caller to throw, that adds this place to {@code cause}. */
  public FurnaceException error(String cause) {
    return new FurnaceException(name + " at offset " + position + ": " + cause);
  }

  /** Moves past bytes that are about to be read, and returns their offset. */
  private int take(long length) {
    require(length);
    source.allowance -= length;
    if (source.allowance < 0) {
      throw error("the file's pointers lead to the same data again and again; it is damaged");
    }
    position += (int) length;
    return position - (int) length;
  }

  private void require(long length) {
    if (length < 0 || length > end - position) {
      throw endsEarly(length);
    }
  }

  private FurnaceException endsEarly(long length) {
    String need = "a length of " + length + " is needed but " + remaining() + " bytes are left";
    return error(
        end == file.length
            ? "the file ends early (" + need + "); it is truncated or damaged, so get another copy"
            : "the block ends early (" + need + "); the file is damaged");
  }
}
