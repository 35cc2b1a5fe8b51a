package org.furkit.cli.merge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.FurnaceMerge;
import org.furkit.json.Side;

/**
 * The merge of several common ancestors, which git uses as the base of a criss-cross merge.
 *
 * <p>Where the ancestors conflict, git leaves markers in a text, so that two branches that settled
 * the conflict differently conflict again. A song has no room for markers, and a base that held one
 * side would silently lose to the other. So this is a bundle of each way to settle the conflicts,
 * and the real merge must come out the same from all of them.
 */
public final class Ancestors {
  private static final byte[] SIGNATURE = "furkit: unsettled ancestors\n".getBytes(US_ASCII);

  /**
   * With more versions than this the base counts as unknown, which makes any difference conflict.
   */
  private static final int MAX_VERSIONS = 16;

  private Ancestors() {}

  /** Merges two ancestors, each given as its versions, and returns the versions of the result. */
  public static List<FurnaceFile> merge(
      List<FurnaceFile> bases, List<FurnaceFile> ones, List<FurnaceFile> others) {
    Set<FurnaceFile> versions = new LinkedHashSet<>();
    for (FurnaceFile one : ones) {
      for (FurnaceFile other : others) {
        for (Side side : Side.values()) {
          for (FurnaceMerge merge : CrissCross.fromEach(bases, one, other, side)) {
            versions.add(merge.file());
          }
        }
        if (versions.size() > MAX_VERSIONS) {
          return List.of();
        }
      }
    }
    return List.copyOf(versions);
  }

  /** Returns one file as it is, several as a bundle, and none as no bytes. */
  public static byte[] pack(List<byte[]> files) {
    if (files.size() <= 1) {
      return files.isEmpty() ? new byte[0] : files.get(0);
    }
    int size = SIGNATURE.length;
    for (byte[] file : files) {
      size += Integer.BYTES + file.length;
    }
    ByteBuffer bundle = ByteBuffer.allocate(size).put(SIGNATURE);
    for (byte[] file : files) {
      bundle.putInt(file.length).put(file);
    }
    return bundle.array();
  }

  /** Returns the files that {@link #pack} was given. */
  public static List<byte[]> unpack(byte[] blob) {
    if (!Arrays.equals(
        blob, 0, Math.min(blob.length, SIGNATURE.length), SIGNATURE, 0, SIGNATURE.length)) {
      return blob.length == 0 ? List.of() : List.of(blob);
    }
    List<byte[]> files = new ArrayList<>();
    ByteBuffer bundle = ByteBuffer.wrap(blob).position(SIGNATURE.length);
    while (bundle.hasRemaining()) {
      int size = bundle.remaining() < Integer.BYTES ? -1 : bundle.getInt();
      if (size < 0 || size > bundle.remaining()) {
        throw new FurnaceException("this bundle of a merge's ancestors is cut short");
      }
      byte[] file = new byte[size];
      bundle.get(file);
      files.add(file);
    }
    return files;
  }
}
