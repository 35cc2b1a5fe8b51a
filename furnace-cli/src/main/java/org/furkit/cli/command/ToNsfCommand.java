package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.syntax.Syntax;
import org.furkit.hardware.HardwareFormat;

/** {@code furkit to-nsf}: plays modules into NSF files, for the NES. */
final class ToNsfCommand extends HardwareCommand {
  ToNsfCommand() {
    super(HardwareFormat.NSF);
  }

  @Override
  public Syntax syntax() {
    return syntax(
        """
        Plays modules into files for the NES and its flash carts: song.fur becomes song.nsf. It \
        holds the NES's own chip with DPCM, and one each of VRC6, VRC7, FDS, MMC5, Namco 163 and \
        Sunsoft 5B. Other chips and PCM samples are left out, with a warning.""",
        List.of(),
        List.of("furkit to-nsf song.fur --report", "furkit to-nsf songs/ -d album/ --no-loop"));
  }
}
