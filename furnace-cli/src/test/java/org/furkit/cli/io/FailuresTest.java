package org.furkit.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.InvalidPathException;
import org.junit.jupiter.api.Test;

/** The reasons are those that Java gives on Windows. */
class FailuresTest {
  @Test
  void questionMarkInANameIsTracedToTheCodePage() {
    String message = Failures.describe(new InvalidPathException("?.fur", "Illegal char <?>", 0));
    assertTrue(message.contains("code page") && message.contains("folder"), message);
  }

  @Test
  void otherForbiddenCharactersAreNamed() {
    assertEquals(
        "not a valid file name: Illegal char <|>",
        Failures.describe(new InvalidPathException("|.fur", "Illegal char <|>", 0)));
  }
}
