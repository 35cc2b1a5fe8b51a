package org.furkit.vgm.file.read;

import java.util.OptionalLong;
import org.furkit.vgm.file.Header;

/** The length and the loop point that a file's commands give, checked against its header. */
final class Timeline {
  private long samples;
  private OptionalLong loopStart = OptionalLong.empty();

  Timeline(CommandCursor command, FileHeader header, Problems problems) {
    long loopOffset = header.follow(Header.LOOP_OFFSET);
    boolean more;
    do {
      more = command.next();
      if (command.offset() == loopOffset) {
        loopStart = OptionalLong.of(samples);
      }
      samples += more ? command.waitSamples() : 0;
    } while (more);
    // After damage the counts are bound to differ, and saying so would only hide the cause.
    if (command.isAtEnd()) {
      compare("length", header.field(Header.TOTAL_SAMPLES), samples, problems);
      checkLoop(loopOffset, header.field(Header.LOOP_SAMPLES), problems);
    }
  }

  private void checkLoop(long loopOffset, long statedLength, Problems problems) {
    if (loopStart.isPresent()) {
      compare("loop", statedLength, samples - loopStart.getAsLong(), problems);
      if (loopStart.getAsLong() == samples) {
        problems.add("no time passes in the loop, which can hang a player");
      }
    } else if (loopOffset != FileHeader.NOWHERE) {
      problems.add(
          "the loop offset leads to " + Problems.hex(loopOffset) + ", where no command starts");
    } else if (statedLength != 0) {
      problems.add("the header gives a loop of " + statedLength + " samples, but no loop offset");
    }
  }

  /** Loggers round their waits, and Furnace's own files can be a sample out. */
  private static void compare(String what, long stated, long played, Problems problems) {
    String mismatch =
        "the header gives a "
            + what
            + " of "
            + stated
            + " samples, but the commands play "
            + played;
    if (Math.abs(stated - played) > 1) {
      problems.add(mismatch);
    } else if (stated != played) {
      problems.warn(mismatch);
    }
  }

  long samples() {
    return samples;
  }

  OptionalLong loopStart() {
    return loopStart;
  }
}
