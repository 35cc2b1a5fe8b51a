package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.syntax.Syntax;
import org.furkit.hardware.HardwareFormat;

/** {@code furkit to-spc}: plays modules into SPC files, for the SNES. */
final class ToSpcCommand extends HardwareCommand {
  ToSpcCommand() {
    super(HardwareFormat.SPC);
  }

  @Override
  public Syntax syntax() {
    return syntax(
        """
        Plays modules into files for the SNES: song.fur becomes song.spc. Samples, echo and notes \
        share 64 KiB, and a song that needs more is refused. Other chips are left out, with a \
        warning.""",
        List.of(),
        List.of("furkit to-spc song.fur --report", "furkit to-spc song.fur --subsong all -d out"));
  }
}
