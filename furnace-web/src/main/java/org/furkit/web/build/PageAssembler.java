package org.furkit.web.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Makes one file of the page's parts. In the template, <code>{{text NAME}}</code> stands for a file
 * as it is, and <code>{{gzip NAME}}</code> for a file compressed and in Base64.
 */
public final class PageAssembler {
  private static final Pattern PART = Pattern.compile("\\{\\{(text|gzip) ([^}]+)}}");

  /** Inside a script or a style, HTML would take these for markup. */
  private static final Pattern MARKUP = Pattern.compile("(?i)</(script|style)|<!--");

  private PageAssembler() {}

  /** Takes the template, the page to write, and the folders that hold the parts. */
  public static void main(String[] args) throws IOException {
    List<Path> folders = Arrays.stream(args).skip(2).map(Path::of).toList();
    Matcher part = PART.matcher(Files.readString(Path.of(args[0])));
    StringBuilder page = new StringBuilder();
    while (part.find()) {
      Path file = find(part.group(2), folders);
      part.appendReplacement(page, "");
      page.append(part.group(1).equals("text") ? text(file) : packed(file));
    }
    Files.writeString(Path.of(args[1]), part.appendTail(page));
  }

  private static Path find(String name, List<Path> folders) throws NoSuchFileException {
    return folders.stream()
        .map(folder -> folder.resolve(name))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(() -> new NoSuchFileException(name));
  }

  private static String text(Path file) throws IOException {
    String text = Files.readString(file);
    if (MARKUP.matcher(text).find()) {
      throw new IOException(file + " has text that would end its element early");
    }
    return text;
  }

  private static String packed(Path file) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      Files.copy(file, gzip);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }
}
