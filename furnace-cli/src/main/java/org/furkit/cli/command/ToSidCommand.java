package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.hardware.HardwareFormat;

/** {@code furkit to-sid}: plays modules into SID files or programs, for the Commodore 64. */
final class ToSidCommand extends HardwareCommand {
  private static final Option PRG =
      Option.flag("prg", "write a program that plays one subsong, as -o NAME.prg also does");

  ToSidCommand() {
    super(HardwareFormat.SID);
  }

  @Override
  public Syntax syntax() {
    return syntax(
        """
        Plays modules into files for the Commodore 64: song.fur becomes song.sid. It holds up to \
        three SIDs. Other chips and PCM samples are left out, with a warning.""",
        List.of(PRG),
        List.of("furkit to-sid song.fur --report", "furkit to-sid song.fur -o song.prg"));
  }

  @Override
  HardwareFormat format(Arguments arguments) {
    String output = arguments.value(Destination.OUTPUT);
    boolean named = output != null && FileNames.endsWith(output, HardwareFormat.PRG.suffix());
    return arguments.has(PRG) || named ? HardwareFormat.PRG : HardwareFormat.SID;
  }
}
