package org.furkit.web.jdk;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Int8Array;

/** Stands in for the importer's use of the JDK's Shift-JIS, with the browser's. */
public final class Windows31j {
  private Windows31j() {}

  public static Optional<String> decode(byte[] bytes) {
    return Optional.ofNullable(decodeOrNull(Int8Array.copyFromJavaArray(bytes)));
  }

  @JSBody(
      params = "bytes",
      script =
          "try { return new TextDecoder('shift_jis', {fatal: true}).decode(bytes); }"
              + " catch (notShiftJis) { return null; }")
  private static native @Nullable String decodeOrNull(Int8Array bytes);
}
