package org.furkit.hardware.sid;

import java.nio.ByteBuffer;
import org.furkit.hardware.asm.Assembly;

/** What wraps the C64's memory in a file: a SID file's header, or a program's. */
interface Container {
  /** Returns whether the file starts itself, as a program does. */
  boolean isProgram();

  /** Returns what a program prints when it starts, in PETSCII. */
  byte[] message();

  /** Returns what precedes the load address. */
  byte[] header(Assembly player, int tracks);

  /** Returns the file for a stretch of memory that starts with the player. */
  default byte[] wrap(Assembly player, int tracks, byte[] memory, int end) {
    byte[] header = header(player, tracks);
    int start = player.origin();
    ByteBuffer file = ByteBuffer.allocate(header.length + Short.BYTES + end - start);
    file.put(header).put((byte) start).put((byte) (start >> 8));
    return file.put(memory, start, end - start).array();
  }
}
