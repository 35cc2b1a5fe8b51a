package org.furkit.cli.io;

import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.FurnaceJson;

/** Reads inputs, binary or JSON, within the size limit of the command line. */
public final class Loader {
  private static final int DEFAULT_MIB = Furnace.DEFAULT_SIZE_LIMIT >> 20;

  /** The largest array that Java can make is just short of 2,048 MiB. */
  private static final int MAX_MIB = 2047;

  public static final Option MAX_SIZE =
      Option.valued(
          "max-size",
          "MIB",
          "refuse a file that is larger, once inflated (default: "
              + DEFAULT_MIB
              + ", or "
              + (FurnaceJson.DEFAULT_SIZE_LIMIT >> 20)
              + " for JSON)");

  private final Terminal terminal;
  private final Decoder decoder;

  public Loader(Arguments arguments, Terminal terminal) {
    this.terminal = terminal;
    int limit = arguments.number(MAX_SIZE, 1, MAX_MIB, DEFAULT_MIB) << 20;
    this.decoder = arguments.has(MAX_SIZE) ? new Decoder(limit, limit) : Decoder.DEFAULT;
  }

  public Decoder decoder() {
    return decoder;
  }

  /** Reads an input as it is stored. */
  public byte[] bytes(Input input) {
    return input.bytes(terminal, decoder.limit(), decoder.jsonLimit());
  }

  /**
   * Reads the file that an operand names, and prints the warnings that this raises.
   *
   * @throws FurnaceException with a message that starts with the file's name
   */
  public FurnaceFile read(String operand) {
    return read(Input.named(operand));
  }

  /** Like {@link #read(String)}, for an input that messages may know by another name. */
  public FurnaceFile read(Input input) {
    try {
      ReadResult result = decoder.decode(bytes(input));
      for (String warning : result.warnings()) {
        terminal.message(input.label() + ": warning: " + warning);
      }
      return result.file();
    } catch (FurnaceException e) {
      throw e.within(input.label());
    } catch (OutOfMemoryError e) {
      throw new FurnaceException(input.label() + ": " + Failures.describe(e), e);
    }
  }
}
