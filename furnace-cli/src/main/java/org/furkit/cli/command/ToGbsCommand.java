package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.syntax.Syntax;
import org.furkit.hardware.HardwareFormat;

/** {@code furkit to-gbs}: plays modules into GBS files, for the Game Boy. */
final class ToGbsCommand extends HardwareCommand {
  ToGbsCommand() {
    super(HardwareFormat.GBS);
  }

  @Override
  public Syntax syntax() {
    return syntax(
        """
        Plays modules into files for the Game Boy and its players: song.fur becomes song.gbs. It \
        holds one Game Boy. Other chips are left out, with a warning.""",
        List.of(),
        List.of("furkit to-gbs song.fur --report", "furkit to-gbs songs/ -d album/ --no-loop"));
  }
}
