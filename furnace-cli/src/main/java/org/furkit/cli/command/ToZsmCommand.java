package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;

/** {@code furkit to-zsm}: plays modules into ZSM files, for the Commander X16. */
final class ToZsmCommand extends HardwareCommand {
  private static final Option RATE =
      Option.valued("rate", "HZ", "the file's ticks in a second (default: 60)");
  private static final Option AS_FURNACE =
      Option.flag("as-furnace", "loop as Furnace's own export does, even where that is wrong");

  ToZsmCommand() {
    super(HardwareFormat.ZSM);
  }

  @Override
  public Syntax syntax() {
    return syntax(
        """
        Plays modules into files for the Commander X16: song.fur becomes song.zsm. It holds one \
        VERA, with its samples, and one YM2151. Other chips are left out, with a warning.""",
        List.of(RATE, AS_FURNACE),
        List.of("furkit to-zsm song.fur", "furkit to-zsm jingle.fur --no-loop --rate 120"));
  }

  @Override
  HardwareOptions options(Arguments arguments, HardwareOptions shared) {
    String rate = arguments.value(RATE);
    HardwareOptions options = shared.withAsFurnace(arguments.has(AS_FURNACE));
    return rate == null
        ? options
        : options.withRate(Arguments.number(RATE, rate, 1, HardwareOptions.MAX_RATE));
  }
}
