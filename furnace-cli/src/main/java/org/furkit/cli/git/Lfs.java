package org.furkit.cli.git;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.furkit.core.FurnaceException;

/** Git LFS. Git gives a merge driver the pointers that it stores, and expects a pointer back. */
public final class Lfs {
  private static final String POINTER_START = "version https://git-lfs.github.com/spec/";

  private Lfs() {}

  public static boolean isPointer(byte[] blob) {
    return new String(blob, 0, Math.min(blob.length, POINTER_START.length()), US_ASCII)
        .equals(POINTER_START);
  }

  /** Returns the file that a blob stands for, which git may have to fetch. */
  static byte[] content(Git git, byte[] blob, String path) {
    try {
      return isPointer(blob) ? git.pipe(blob, "lfs", "smudge", "--", path) : blob;
    } catch (FurnaceException e) {
      throw new FurnaceException(
          "it is in Git LFS, which cannot supply it; try 'git lfs fetch --all'", e);
    }
  }

  /** Returns the file that one of a driver's inputs stands for. */
  public static byte[] content(byte[] blob, String path) {
    return content(Git.ofDriver(), blob, path);
  }

  /** Stores a driver's result, and returns its pointer. */
  public static byte[] store(byte[] content) {
    // Given a path, Git LFS would take the size from the old file that lies there.
    return Git.ofDriver().pipe(content, "lfs", "clean");
  }
}
