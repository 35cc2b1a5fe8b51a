package org.furkit.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.form.FileKind;
import org.furkit.json.io.JsonDocument;
import org.furkit.json.io.JsonOutput;
import org.furkit.json.io.JsonText;

/**
 * Writes and reads the JSON form of modules, instruments and wavetables.
 *
 * <p>The form is made for version control: one line for each row, order, operator and macro, in a
 * fixed order, with defaults left out. Reading what was written gives an equal file, except that a
 * chip flag like {@code clockSel=PAL} becomes the number that Furnace needs.
 */
public final class FurnaceJson {
  /** The size of the largest JSON that {@link #read(byte[])} accepts: 64 MiB. */
  public static final int DEFAULT_SIZE_LIMIT = 64 << 20;

  private FurnaceJson() {}

  /** Tells JSON from a binary file by its first bytes. It says nothing of whether it is valid. */
  public static boolean isJson(byte[] content) {
    return new JsonText(content).looksLikeJson();
  }

  /** Streams a file's JSON as UTF-8. The stream is flushed and left open. */
  public static void write(FurnaceFile file, OutputStream out) throws IOException {
    JsonOutput json = new JsonOutput(out);
    FileKind.of(file).shape().write(file, json);
    json.finish();
  }

  /** Returns a file's JSON as UTF-8. */
  public static byte[] write(FurnaceFile file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(file, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }

  /**
   * Reads JSON in UTF-8, UTF-16 or UTF-32, with its keys in any order and letter case.
   *
   * @throws FurnaceException with the line and the path of the first fault
   */
  public static FurnaceFile read(byte[] content) {
    return read(content, DEFAULT_SIZE_LIMIT);
  }

  /**
   * Like {@link #read(byte[])}, with another limit on the size. The limit also bounds the memory
   * that the result takes: the JSON may hold one key, value or bracket for every 16 bytes of it.
   */
  public static FurnaceFile read(byte[] content, int sizeLimit) {
    return read(content, sizeLimit, warning -> {});
  }

  /**
   * Like {@link #read(byte[], int)}, and tells {@code warnings} of each chip flag that has an
   * unknown key or a bad value. Such a flag is kept as it was written.
   */
  public static FurnaceFile read(byte[] content, int sizeLimit, Consumer<String> warnings) {
    if (content.length > sizeLimit) {
      throw new FurnaceException(
          "the JSON has " + content.length + " bytes, more than the limit of " + sizeLimit);
    }
    try {
      JsonDocument document = new JsonDocument(new JsonText(content), sizeLimit);
      FileKind kind = document.walk(FileKind::find);
      FurnaceFile read =
          document.walk(
              in -> {
                FurnaceFile file = kind.shape().read(in);
                in.endDocument();
                return file;
              });
      document.warnings().forEach(warnings);
      return read;
    } catch (IOException fault) {
      throw new FurnaceException(String.valueOf(fault.getMessage()), fault);
    }
  }

  /** Streams the JSON Schema (2020-12) of the form as UTF-8. The stream is left open. */
  public static void writeSchema(OutputStream out) throws IOException {
    JsonOutput json = new JsonOutput(out);
    FileKind.schema(json);
    json.finish();
  }
}
