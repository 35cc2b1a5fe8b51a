package org.furkit.cli.io;

import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileSystem;

/** Makes file names from the names of assets, which can hold any text. */
public final class AssetNames {
  /** At four bytes each, these leave room in the 255 bytes that file systems allow. */
  private static final int MAX_CHARACTERS = 48;

  /** In ascending order. */
  private static final int[] RESERVED = FileSystem.WINDOWS.getIllegalFileNameCodePoints();

  private AssetNames() {}

  /**
   * Returns one file name, such as {@code 0A-bass.fui}, that is valid on Windows too. The number in
   * front keeps equal names apart, and keeps {@code ..} and {@code CON} from meaning anything.
   */
  public static String fileName(String number, String assetName, String suffix) {
    String title = FileNames.without(assetName.strip(), List.of(suffix));
    String name = join(number, clean(title, Character.MAX_CODE_POINT), suffix);
    try {
      return FileSystems.getDefault().getPath(name).toString();
    } catch (InvalidPathException e) {
      // The locale's encoding, such as the C locale's ASCII, lacks one of the characters.
      return join(number, clean(title, '~'), suffix);
    }
  }

  private static String join(String number, String title, String suffix) {
    return title.isEmpty() ? number + suffix : number + "-" + title + suffix;
  }

  private static String clean(String title, int highest) {
    StringBuilder clean = new StringBuilder();
    for (int at = 0, count = 0; at < title.length() && count < MAX_CHARACTERS; count++) {
      int character = title.codePointAt(at);
      clean.appendCodePoint(character <= highest && isAllowed(character) ? character : '_');
      at += Character.charCount(character);
    }
    return clean.toString().strip();
  }

  private static boolean isAllowed(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> Arrays.binarySearch(RESERVED, character) < 0;
    };
  }
}
